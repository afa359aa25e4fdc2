"""The stiffness method for a straight beam on rigid supports, for many load cases at once.

Each span is one element, whose stiffness is integrated exactly over the intervals between
stations. Arrays are [case, station] or [case, interval]. Loads and deflections are positive
downward, moments when sagging, and shear where the moment rises.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .products import product

Array = NDArray[np.float64]


class Response(NamedTuple):
    """The moments, shears, deflections and reactions of some load cases.

    ``shear`` is at the start of each interval; ``reactions`` is [case, support].
    """

    moment: Array
    shear: Array
    deflection: Array
    reactions: Array


def solve(
    x: Array,
    supports: Sequence[int],
    EI: Array | float,
    line: Array,
    point: Array,
    curvature: Array | float = 0.0,
    tilt: Array | None = None,
) -> Response:
    """Analyse a beam held at the given stations; ``curvature`` is imposed, as by shrinkage.

    ``line`` is the mean load on each interval, and ``tilt`` how much it grows along the interval.
    """
    # The arrays are small, so time goes on the number of operations rather than on their size.
    h = x[1:] - x[:-1]
    load = line * h
    carried = point.copy()
    carried[:, 1:] += load
    carried = carried.cumsum(axis=1)
    passed, total = carried[:, :-1], carried[:, -1]
    drops, softness = (load * -0.5 - passed) * h, 1 / EI
    imposed = (curvature, curvature)
    if tilt is not None and tilt.any():
        couple = tilt * (h * h / 12)
        drops += couple
        # The tilt bends its interval into an S, which does the same work as this linear curvature.
        kink = couple * softness / 10
        imposed = (curvature - kink, curvature + kink)
    free = _running_sum(drops)

    if len(supports) == 2 and supports[0] == 0 and supports[1] == len(h):
        return _simple_span(x, h, load, (passed, total, free), softness, imposed)

    # The supports add a moment that is linear between them. First take them all as hinges.
    first, last = supports[0], supports[-1]
    nodes = sorted({0, *supports, len(h)})
    hats = hat_functions(x, nodes)
    inner = slice(nodes.index(first), nodes.index(last) + 1)
    added = -free.take(nodes, axis=1)
    overhangs = np.zeros((len(line), len(supports)))
    if first:
        overhangs[:, 0] = free[:, first]
    if last < len(h):
        overhangs[:, -1] = free[:, last] - free[:, -1] + total * (x[last] - x[-1])
    bulge = load * (h / 8) * softness
    if len(supports) > 2:
        hinged = free + product(added, hats)
        start, end = hinged[:, :-1] * softness + imposed[0], hinged[:, 1:] * softness + imposed[1]
        bending = (start, (start + end) / 2 + bulge, end)
        added[:, inner] += _support_moments(h, hats[inner], softness, bending, overhangs)
    elif len(nodes) > 2:
        added[:, inner] += overhangs
    moment = free + product(added, hats)

    lift = product(added, (hats[:, 1:] - hats[:, :-1]) / h)  # the sum of the reactions passed
    steps = np.zeros((len(line), len(x) + 1))
    steps[:, 1:-1], steps[:, -1] = lift, total
    reactions = (steps[:, 1:] - steps[:, :-1]).take(supports, axis=1)

    start, end = moment[:, :-1] * softness + imposed[0], moment[:, 1:] * softness + imposed[1]
    rise = _rise(h, start, end, bulge)
    along = (x - x[first]) / (x[last] - x[first])
    chord = rise.take((first, last), axis=1) @ np.array((1 - along, along))
    return Response(moment, lift - passed, chord - rise, reactions)


def _simple_span(
    x: Array,
    h: Array,
    load: Array,
    unsupported: tuple[Array, Array, Array],
    softness: Array | float,
    imposed: tuple[Array | float, Array | float],
) -> Response:
    """The commonest case, by statics. ``unsupported``: load passed, total load, its moment.

    ``imposed`` is the curvature that is added at the start and the end of each interval.
    """
    passed, total, free = unsupported
    along, length = x - x[0], x[-1] - x[0]
    left = free[:, -1:] / -length
    moment = free + left * along
    moment[:, -1] = 0.0
    start, end = moment[:, :-1] * softness + imposed[0], moment[:, 1:] * softness + imposed[1]
    rise = _rise(h, start, end, load * (h / 8) * softness)
    reactions = np.concatenate((left, total[:, None] - left), axis=1)
    return Response(moment, left - passed, rise[:, -1:] * (along / length) - rise, reactions)


def _rise(h: Array, start: Array, end: Array, bulge: Array | float) -> Array:
    """The curvature integrated twice from the left end."""
    turn = _running_sum((start + end + bulge * (4 / 3)) * (h / 2))
    return _running_sum((turn[:, :-1] + (start + end / 2 + bulge) * (h / 3)) * h)


def moment_change(x: Array, supports: Sequence[int], moment: Array, shares: Array) -> Array:
    """What is added to the moments when that at each support falls by its share [case, support]."""
    nodes = sorted({0, *supports, len(x) - 1})
    hats = hat_functions(x, nodes)[[nodes.index(each) for each in supports]]
    change: Array = -(shares * moment[:, list(supports)]) @ hats
    return change


def with_hinges(
    x: Array, supports: Sequence[int], EI: Array | float, response: Response, shares: Array
) -> Response:
    """The moments and deflections once inner supports have turned, and shed these shares."""
    change = moment_change(x, supports, response.moment, shares)
    rise = _rise(np.diff(x), change[:, :-1] / EI, change[:, 1:] / EI, 0.0)
    # Each span hangs from its own chord, and an overhang follows that of the span beside it.
    held = np.array(supports)
    span = np.clip(np.searchsorted(held, np.arange(len(x))) - 1, 0, len(held) - 2)
    a, b = held[span], held[span + 1]
    chord = rise[:, a] + (rise[:, b] - rise[:, a]) * (x - x[a]) / (x[b] - x[a])
    return response._replace(
        moment=response.moment + change, deflection=response.deflection + chord - rise
    )


def hat_functions(x: Array, nodes: Sequence[int]) -> Array:
    """The line for each node that is 1 there and 0 at the nodes beside it."""
    hats = np.zeros((len(nodes), len(x)))
    for n, (i, j) in enumerate(pairwise(nodes)):
        hats[n + 1, i : j + 1] = along = (x[i : j + 1] - x[i]) / (x[j] - x[i])
        hats[n, i : j + 1] = 1 - along
    return hats


def _running_sum(steps: Array) -> Array:
    sums = np.zeros((len(steps), steps.shape[1] + 1))
    np.add.accumulate(steps, axis=1, out=sums[:, 1:])
    return sums


def _support_moments(
    h: Array,
    hats: Array,
    softness: Array | float,
    bending: tuple[Array, Array, Array],
    overhangs: Array,
) -> Array:
    """Solve for the rotations at the supports, and give the moments there.

    ``bending`` is the curvature with hinged supports at each interval's start, middle and end,
    for which Simpson's rule is exact. Other arrays are [case, span, end] or follow that order.
    """
    cases, spans = len(overhangs), len(hats) - 1
    middles = (hats[:, :-1] + hats[:, 1:]) / 2
    within = (middles[:-1] > 0) & (middles[1:] > 0)
    flexibility, turns = np.zeros((spans, 2, 2, len(h))), np.zeros((cases, 2 * spans))
    for at, weight, curvature in zip(
        (hats[:, :-1], middles, hats[:, 1:]), (h / 6, h / 1.5, h / 6), bending, strict=True
    ):
        unit = np.array((at[:-1] * within, -at[1:] * within)).swapaxes(0, 1)  # under end couples
        weighted = unit * weight
        flexibility += weighted[:, :, None] * unit[:, None]
        turns += product(curvature, weighted.reshape(-1, len(h)).T)
    softness = softness * np.ones((cases, len(h)))
    elements = np.linalg.inv(
        product(softness, flexibility.reshape(-1, len(h)).T).reshape(cases, spans, 2, 2)
    )
    fixed = elements @ turns.reshape(cases, spans, 2, 1)

    stiffness, loads = np.zeros((cases, spans + 1, spans + 1)), np.zeros((cases, spans + 1, 1))
    loads[:, 0, 0], loads[:, -1, 0] = overhangs[:, 0], -overhangs[:, -1]
    for n in range(spans):
        stiffness[:, n : n + 2, n : n + 2] += elements[:, n]
        loads[:, n : n + 2] += fixed[:, n]
    rotations = np.linalg.solve(stiffness, loads)[:, :, 0]
    moments = overhangs.copy()
    left, right = elements[:, 1:, 0, 0], elements[:, 1:, 0, 1]
    moments[:, 1:-1] = left * rotations[:, 1:-1] + right * rotations[:, 2:] - fixed[:, 1:, 0, 0]
    return moments
