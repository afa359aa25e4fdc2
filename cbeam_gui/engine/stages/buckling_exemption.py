"""The conditions under which a continuous beam needs no calculation of buckling in hogging."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..analysis.actions import CONSTRUCTION_ONLY, Action, AppliedLoad
from ..analysis.situations import Combination
from ..standards.en1994_1_1_2004 import hogging
from ..standards.unconfirmed import Unconfirmed
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from . import site_needs
from .classification import ClassifiedBeam

_FAMILIES = {"IPE": re.compile(r"IPE( (A|AA|O|V))? [\dx]+"), "HE": re.compile(r"HE[ABM] \d+")}
_VARIANTS = re.compile(r"IPE [AOV]")
_SLACK = 1e-6
_SECTION_PARAMETER = hogging.section_parameter.using(b="b_b", t_f="t_b")


def needs_no_calculation(
    w: Work,
    beam: ClassifiedBeam,
    loads: Sequence[AppliedLoad],
    combinations: Sequence[Combination],
    *,
    perforated: bool,
) -> bool:
    """Whether every condition holds. The working names the first that does not."""
    w.part(Text("Buckling in hogging without calculation"))
    web = iter([Text("the web has cells, or an opening where some pattern hogs")] * perforated)
    for conditions in (web, _spans(beam), _loads(beam, loads, combinations), _build(w, beam)):
        if why := next(conditions, None):
            text = Text("The rule does not apply, so buckling is calculated: {why}.", why=why)
            w.remark(text, hogging.NO_CALCULATION)
            return False
    text = Text(
        "The beam meets {clause}, so buckling takes nothing from its resistance in hogging. At "
        "each support the bottom flange is held sideways and the web is stiffened.",
        clause=hogging.NO_CALCULATION,
    )
    w.remark(text, Unconfirmed.BUCKLING_EXEMPTION.cite(hogging.NO_CALCULATION))
    w.assume(text, site_needs.SUPPORT_STIFFENERS, site_needs.BOTTOM_FLANGE_HELD)
    return True


def _spans(beam: ClassifiedBeam) -> Iterator[Text]:
    for pair in pairwise(beam.layout.segments):
        short, long = sorted(pair, key=lambda each: (bool(each.number), each.length))
        if short.cantilever and short.length > hogging.LONGEST_CANTILEVER * long.length + _SLACK:
            yield Text("a cantilever is longer than 15 % of its span")
        if short.number and long.length > hogging.GREATEST_SPAN_RATIO * short.length + _SLACK:
            yield Text("neighbouring spans differ by more than 20 % of the shorter")


def _loads(
    beam: ClassifiedBeam, loads: Sequence[AppliedLoad], combinations: Sequence[Combination]
) -> Iterator[Text]:
    final = [load for load in loads if load.action not in CONSTRUCTION_ONLY]
    for start, end, _ in beam.layout.segments:
        inside = [load for load in final if load.start < end - 1 and load.end > start + 1]
        tips = [load for load in final if load.point and load.start not in beam.layout.supports]
        values = [(load.action, load.uniform_over(start + 1, end - 1)) for load in inside]
        if tips or any(value is None for _, value in values):
            yield Text("a load is not uniform over whole spans")
        Q = sum(value or 0.0 for action, value in values if action is Action.IMPOSED)
        G = sum(value or 0.0 for _, value in values) - Q
        if any(
            g * G <= hogging.LEAST_PERMANENT_SHARE * (g * G + q * Q) for _, g, q in combinations
        ):
            yield Text("the design permanent load is not over 40 % of the whole")


def _build(w: Work, beam: ClassifiedBeam) -> Iterator[Text]:
    slab, section, s = beam.slab, beam.section, beam.steel
    if not slab.transverse_bars_mm2_per_m:
        yield Text("the slab has no transverse bars")
    if not beam.spacings:
        yield Text("the slab reaches no other beam")
    if beam.ribs.skew:
        yield Text("the deck's ribs are skew to the beam")
    if "parallel" in beam.ribs.ways:
        yield Text("the deck's ribs run along the beam")
    if beam.bearings:
        yield Text("the web is not stiffened at a support that is a bearing")
    if not s.rolled:
        yield Text("the section is not rolled")
    name = section.designation or ""
    if family := next((key for key, names in _FAMILIES.items() if names.fullmatch(name)), None):
        if s.h > (most := hogging.DEEPEST_WITHOUT_CALCULATION[family][section.grade]):
            yield Text("the section is deeper than {most} mm", most=most)
    elif not beam.annex.any_rolled_section:
        yield Text("the section is not an IPE, HEA, HEB or HEM")
    # A section that keeps a catalogue name may still have dimensions of its own.
    limit = hogging.GREATEST_SECTION_PARAMETER[section.grade]
    h_s = w.given("h_s", s.h_s, MM, Text("Distance between the centres of the flanges"))
    F = w(_SECTION_PARAMETER, s.t_w, h_s, s.b_b, s.t_b)
    if (round(F, 1) if family and not _VARIANTS.match(name) else F) > limit:
        yield Text("the section parameter F exceeds {most}", most=limit)
