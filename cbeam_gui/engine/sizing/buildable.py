"""The sections and cambers that can be built, by the limits of a job's sizing."""

import math
from collections.abc import Iterable, Iterator

from ..calculation.result import Result
from ..geometry.layout import steel_of
from ..inputs import Beam, Section, Sizing
from ..inputs.spec import Spec, fields
from ..stages.deflections import Deflections
from ..working.text import Text

FLANGE_LIMITS = ("least_flange_width_mm", "least_flange_thickness_mm")
CAMBER_LIMITS = ("least_camber_span_m", "least_camber_mm", "greatest_camber_mm", "camber_share")
_LEAST_CAMBER, _CAMBER_STEP, _SPAN_OVER_CAMBER = 10, 5, 100


def buildable(section: Section, sizing: Sizing) -> bool:
    """Whether a valid section is within the limits on its depth and its top flange."""
    return not any(broken_by_section(section, sizing))


def ruled_out(section: Section, sizing: Sizing) -> Text | None:
    """Why sizing would not offer a section; None if it is buildable."""
    limits = limit_lines(broken_by_section(section, sizing), sizing)
    return Text("Sizing leaves it out, for {limits}.", limits=limits) if limits else None


def buildable_cambers(result: Result, sizing: Sizing) -> list[int]:
    """The cambers that a checked beam may be given, from none upward."""
    most = most_camber(result, sizing.camber_share)
    return [each for each in cambers(result.beam, sizing) if each <= most]


def broken_by_section(section: Section, sizing: Sizing) -> Iterator[str]:
    """The keys of the limits that a section is outside."""
    if (section.depth_mm or 0) > (sizing.greatest_depth_mm or math.inf):
        yield "greatest_depth_mm"
    width, thickness = sizing.least_flange_width_mm, sizing.least_flange_thickness_mm
    if width or thickness:
        steel = steel_of(section)
        if steel.b_t < (width or 0):
            yield "least_flange_width_mm"
        if steel.t_t < (thickness or 0):
            yield "least_flange_thickness_mm"


def broken_by_camber(result: Result, sizing: Sizing) -> Iterator[str]:
    """The keys of the limits that the camber of a checked beam is outside."""
    if not (camber := result.beam.construction.camber_mm):
        return
    if min(result.beam.spans_m) < (sizing.least_camber_span_m or 0):
        yield "least_camber_span_m"
    if camber < (sizing.least_camber_mm or 0):
        yield "least_camber_mm"
    if sizing.greatest_camber_mm is not None and camber > sizing.greatest_camber_mm:
        yield "greatest_camber_mm"
    if sizing.camber_share is not None and camber > most_camber(result, sizing.camber_share):
        yield "camber_share"


def limits_among(keys: Iterable[str], sizing: Sizing) -> list[str]:
    """Those that are set."""
    return [key for key in keys if getattr(sizing, key) not in (None, ())]


def limit_lines(keys: Iterable[str], sizing: Sizing) -> tuple[Text, ...]:
    """Each limit, by its label and its value."""
    return tuple(_limit_line(fields(Sizing)[key].spec, getattr(sizing, key)) for key in keys)


def _limit_line(spec: Spec, value: float | tuple[str, ...]) -> Text:
    if spec.unit:
        return Text("“{label}” ({n} {unit})", label=spec.label, n=value, unit=spec.unit)
    return Text("“{label}” ({n})", label=spec.label, n=value)


def cambers(beam: Beam, sizing: Sizing) -> list[int]:
    """The cambers that may be tried, from none upward. Every span gets the same one."""
    span = min(beam.spans_m)
    if span < (sizing.least_camber_span_m or 0):
        return [0]
    most = 1e3 * span / _SPAN_OVER_CAMBER
    if sizing.greatest_camber_mm is not None:
        most = min(most, sizing.greatest_camber_mm)
    steps = range(_LEAST_CAMBER, int(most) + 1, _CAMBER_STEP)
    return [0, *(each for each in steps if each >= (sizing.least_camber_mm or 0))]


def most_camber(result: Result, share: float | None) -> float:
    """The permanent deflection, or a ``share`` of that at casting, in the span that sags least."""
    if not (found := result.stages.get(Deflections)):
        return math.inf
    mesh = found.analysis.effects.mesh
    middles = [mesh.index((a + b) / 2) for a, b, number in result.layout.segments if number]
    most = float(found.curves.permanent[middles].min())
    if share is not None:
        most = min(most, share * float(found.curves.steel[middles].min()))
    return max(0.0, most)
