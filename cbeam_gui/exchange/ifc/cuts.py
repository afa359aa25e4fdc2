"""Tells an I from other cross-sections, and measures it."""

from typing import Any

import numpy as np
import shapely

from ..model.records import MeasuredI
from .solids import Numbers, pieces

_SKIN = 0.0005
_OFF_CENTRE = 0.002
_AREA_SHARES = (0.95, 1.25)
"""The least and the most area of an I, over that of its three plates. Fillets add to it."""


def measured_i(cut: Any) -> MeasuredI | None:
    """The dimensions of an area in metres, if it is an I whose web is along the second axis."""
    parts = pieces(cut)
    if len(parts) != 1 or parts[0].interiors:
        return None
    ring = shapely.get_coordinates(parts[0])
    left, low, right, high = cut.bounds
    chords = [_chords(ring, 1, z) for z in (high - _SKIN, low + _SKIN, (low + high) / 2)]
    if any(len(chord) != 2 for chord in chords):
        return None
    middle = (left + right) / 2
    if any(abs(chord.mean() - middle) > _OFF_CENTRE for chord in chords):
        return None
    top, bottom, web = (float(chord[1] - chord[0]) for chord in chords)
    if min(top, bottom) < 2.5 * web:
        return None
    t_top, t_bottom = _flange(ring * (1, -1), middle, top), _flange(ring, middle, bottom)
    if not (t_top and t_bottom):
        return None
    depth = high - low
    plates = top * t_top + bottom * t_bottom + web * (depth - t_top - t_bottom)
    if t_top + t_bottom > 0.6 * depth or not _AREA_SHARES[0] < cut.area / plates < _AREA_SHARES[1]:
        return None
    sizes = (depth, top, bottom, t_top, t_bottom, web)
    return MeasuredI(*(round(float(size) * 1000, 2) for size in sizes))


def as_declared(measured: MeasuredI | None, profile: Any, metres: float) -> MeasuredI | None:
    """An I profile's own dimensions, which hold its root radius, if the body is of their size."""
    if not measured or profile.is_a() != "IfcIShapeProfileDef":
        return measured
    b, h, t_w, t_f, r = (round((profile[n] or 0.0) * metres * 1000, 2) for n in range(3, 8))
    if max(abs(h - measured.depth), abs(b - measured.top_width), abs(t_w - measured.web)) > 0.1:
        return measured
    return MeasuredI(h, b, b, t_f, t_f, t_w, r or None)


def on_its_side(cut: Any) -> Any:
    """An area with its two axes exchanged."""
    return shapely.transform(cut, lambda points: points[:, ::-1])


def _flange(ring: Numbers, middle: float, width: float) -> float | None:
    """The bottom flange's thickness at a quarter of its width; None if it is stepped."""
    chords = [_chords(ring, 0, middle + share * width) for share in (0.25, 0.33, 0.41)]
    if any(len(chord) < 2 for chord in chords):
        return None
    quarter, further, furthest = (float(chord[1] - chord[0]) for chord in chords)
    return quarter if abs(quarter - 2 * further + furthest) < _OFF_CENTRE else None


def _chords(ring: Numbers, axis: int, at: float) -> Numbers:
    """Where, in order, an outline crosses the line on which one coordinate has this value."""
    crossed = (ring[:-1, axis] > at) != (ring[1:, axis] > at)
    one, other = ring[:-1][crossed], ring[1:][crossed]
    share = (at - one[:, axis]) / (other[:, axis] - one[:, axis])
    return np.sort((one + share[:, None] * (other - one))[:, 1 - axis])
