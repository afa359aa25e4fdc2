"""Plastic stress blocks where each plate and each layer of the slab has its own strength."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from .steel import ISection

SectionPart = Literal["slab", "top", "web", "bottom"]


class ByPlate(NamedTuple):
    """One figure for each plate. The fillets are part of the web."""

    bottom: float
    web: float
    top: float


class ForceBlock(NamedTuple):
    """A depth at one stress, tension positive, with its force and the depth at which that acts.

    Depths run down from the top of the slab.
    """

    part: SectionPart
    start: float
    end: float
    stress: float
    force: float
    depth: float


def filled(layers: Iterable[ForceBlock], N: float) -> list[ForceBlock]:
    """The layers that a compression N fills from the top, the last only as deep as it needs."""
    found = []
    for layer in layers:
        if -layer.force <= N:
            found.append(layer)
            N += layer.force
            continue
        if N > 0:
            end = layer.start - (layer.end - layer.start) * N / layer.force
            found.append(
                ForceBlock("slab", layer.start, end, layer.stress, -N, (layer.start + end) / 2)
            )
        break
    return found


def steel_blocks(
    s: ISection, top: float, strengths: ByPlate, N: float, buckled: tuple[SectionPart, ...] = ()
) -> tuple[float, list[ForceBlock]]:
    """The depth of the axis, and the blocks, of steel at a depth ``top`` under a net tension N.

    A ``buckled`` plate takes no compression.
    """
    foot, A_t, A_b = s.h - s.t_b, s.b_t * s.t_t, s.b_b * s.t_b
    plates: tuple[tuple[SectionPart, float, float, float, float], ...] = (
        ("top", top, top + s.t_t, A_t, strengths.top),
        ("web", top + s.t_t, top + foot, s.A_w, strengths.web),
        ("bottom", top + foot, top + s.h, A_b, strengths.bottom),
    )
    excess = A_t * strengths.top + s.A_w * strengths.web + A_b * strengths.bottom - N
    axis, blocks = top, []
    for part, start, end, area, f in plates:
        middle = top + s.z_w if part == "web" else (start + end) / 2
        if excess < 1e-6:
            blocks.append(ForceBlock(part, start, end, f, f * area, middle))
            continue
        pushed = 0.0 if part in buckled else -f
        if (whole := (f - pushed) * area) <= excess + 1e-6:
            blocks.append(ForceBlock(part, start, end, pushed, pushed * area, middle))
            axis, excess = end, excess - whole
            continue
        above = area * excess / whole
        if part == "web":
            axis = top + s.depth_of(A_t + above)
            centre = top + (s.above(axis - top)[1] - A_t * s.t_t / 2) / above
        else:
            axis = start + (end - start) * above / area
            centre = (start + axis) / 2
        below = (area * middle - above * centre) / (area - above)
        blocks.append(ForceBlock(part, start, axis, pushed, pushed * above, centre))
        blocks.append(ForceBlock(part, axis, end, f, f * (area - above), below))
        excess = 0.0
    return axis, blocks


def moment_of(blocks: Iterable[ForceBlock]) -> float:
    """The sagging moment of forces that balance."""
    return sum([each.force * each.depth for each in blocks])
