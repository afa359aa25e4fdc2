"""A composite section in fire, by thin strips: it shares no code with the engine."""

import math

import numpy as np

DEGREES = range(100, 1300, 100)
K_Y = [1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0]
K_C = [1, 0.95, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15, 0.08, 0.04, 0.01, 0]


def heated(F, minutes, k_sh=1.0, cover=None):
    """The temperature at every step. ``cover`` is λ, ρ, c and d, all in SI units."""
    step, found = 30 if cover else 5, [20.0]
    for n in range(60 * minutes // step):
        gas, later = (20 + 345 * math.log10(8 * k * step / 60 + 1) for k in (n, n + 1))
        t = found[-1]
        if t < 600:
            c = 425 + 0.773 * t - 1.69e-3 * t**2 + 2.22e-6 * t**3
        else:
            c = 666 + 13002 / (738 - t) if t < 735 else 545 + 17820 / (t - 731) if t < 900 else 650
        if cover:
            conductivity, density, heat, d = cover
            phi = heat * density * d * F / (7850 * c)
            rise = conductivity / d * F / (7850 * c) * (gas - t) * step / (1 + phi / 3)
            found.append(t + max(0, rise - (math.exp(phi / 10) - 1) * (later - gas)))
        else:
            flux = 25 * (gas - t) + 0.7 * 5.67e-8 * ((gas + 273) ** 4 - (t + 273) ** 4)
            found.append(t + k_sh * F / (7850 * c) * flux * step)
    return found


def strips(s, count=20_000):
    """The depth and area of each strip of a steel section, and its plate: 0 is the bottom one."""
    z = (np.arange(count) + 0.5) * s.h / count
    plate = np.where(z < s.t_t, 2, np.where(z > s.h - s.t_b, 0, 1))
    into = np.clip(s.r - np.minimum(z - s.t_t, s.h - s.t_b - z), 0, s.r)
    web = s.t_w + 2 * (s.r - np.sqrt(s.r**2 - into**2))
    return z, np.choose(plate, [s.b_b, web, s.b_t]) * s.h / count, plate


def plastic_moment(s, strengths, N=0.0, height=0.0, buckled=()):
    """With a slab force N at a height over the steel. ``buckled`` plates take no compression."""
    z, area, plate = strips(s)
    pull = area * np.array(strengths)[plate]
    push = np.where(np.isin(plate, buckled), 0.0, pull)
    lost = np.cumsum(pull + push)
    moments = pull @ z - np.cumsum((pull + push) * z)
    return N * height + np.interp(pull.sum() - N, [0, *lost], [pull @ z, *moments])
