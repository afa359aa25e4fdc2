"""An opening moved or resized by hand, in round steps."""

from typing import NamedTuple

from msgspec.structs import replace

from ..inputs import Opening

SIZE_STEP_MM = 10.0
FINE_STEP_MM = 5.0


class Grip(NamedTuple):
    """The sides by which an opening is held: -1 for the left or top, and 1 for the right or foot.

    With neither, it is held by its middle.
    """

    along: int = 0
    down: int = 0


def _on_step(value: float, step: float) -> float:
    return step * round(value / step) + 0.0


def dragged(opening: Opening, grip: Grip, dx: float, dz: float, step: float | None) -> Opening:
    """An opening after its grip has gone so far to the right and downward, in millimetres.

    A side resizes it about its centre. ``step`` is that of its place, or None for fine steps.
    """
    size_step = SIZE_STEP_MM if step else FINE_STEP_MM

    def sized(size: float, by: float) -> float:
        return max(_on_step(size + 2 * by, size_step), SIZE_STEP_MM) if by else size

    if not any(grip):
        x = _on_step(1e3 * opening.at_m + dx, step or FINE_STEP_MM)
        moved = replace(opening, at_m=x / 1e3) if dx else opening
        if not dz:
            return moved
        if opening.level_mm is not None:
            return replace(moved, level_mm=_on_step(opening.level_mm + dz, size_step))
        return replace(moved, offset_mm=_on_step(opening.offset_mm - dz, size_step))
    longer, deeper = grip.along * dx, grip.down * dz
    if opening.length_mm is None:
        return replace(opening, depth_mm=sized(opening.depth_mm, max(longer, deeper, key=abs)))
    return replace(
        opening,
        length_mm=sized(opening.length_mm, longer),
        depth_mm=sized(opening.depth_mm, deeper),
    )
