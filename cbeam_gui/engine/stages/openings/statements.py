"""What the sheet says of a beam's openings: the limits that they break, and what is assumed."""

from collections.abc import Iterable, Iterator, Sequence

from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...standards.unconfirmed import Unconfirmed
from ...working.dimension_limits import DimensionLimit
from ...working.lines import Cell, NoteKind
from ...working.text import Notation, Text
from ...working.work import OutsideScope, Work
from .limits import WebBeside, misplaced, practical_limits, real_limits, web_beside
from .opening import AtOpening
from .post import AtPost
from .situation import OpeningSituations

Runs = Sequence[Sequence[PlacedOpening]]
_Found = tuple[PlacedOpening, DimensionLimit]

_HEADINGS = (
    Text("Rule"),
    Text("Tightest at (m)"),
    Text("Provided (mm)"),
    Notation(""),
    Text("Limit (mm)"),
    Text("Met"),
)
_YES, _NO = Text("yes"), Text("NO")


def with_surroundings(
    web: OpeningSituations, runs: Runs
) -> Iterator[tuple[PlacedOpening, WebBeside]]:
    """Each opening, with the web round it."""
    for run in runs:
        for left, opening, right in zip([None, *run], run, [*run[1:], None], strict=False):
            yield opening, web_beside(web, left, opening, right)


def refuse_beyond_limits(w: Work, web: OpeningSituations, runs: Runs) -> None:
    """List the real limits. Raises OutsideScope where the method does not cover the openings."""
    stage = web.finished
    if not all(span.studs.ductile for span in stage.spans):
        raise OutsideScope(Text("The method for openings needs ductile studs. Use taller ones."))
    for run in runs:
        for opening in run:
            if why := misplaced(stage, opening):
                raise OutsideScope(why)
    found = [
        (opening, limit)
        for opening, beside in with_surroundings(web, runs)
        for limit in real_limits(stage.beam, opening, beside)
    ]
    tightest = _tightest(found, by_input=False)
    rows: list[tuple[Cell, ...]] = [
        (
            limit.title,
            opening.x / 1e3,
            limit.provided,
            "≥" if limit.at_least else "≤",
            limit.limit,
            _YES if limit.ratio <= 1 else _NO,
        )
        for opening, limit in tightest
    ]
    w.part(Text("Size and place of the openings"))
    w.table(_HEADINGS, rows, p355.P355)
    w.remark(
        Text("The limits on end posts, on posts between circles and to loads are our own."),
        Unconfirmed.OPENING_LIMITS.cite(),
    )
    reasons = [
        Text(
            "The opening at {x:.2f} m is beyond the method's limits: {fault}. {advice}",
            x=opening.x / 1e3,
            fault=_fault(limit),
            advice=limit.advice,
        )
        for opening, limit in tightest
        if limit.ratio > 1
    ]
    for reason in reasons[:-1]:
        w.remark(reason)
        w.note(NoteKind.OUTSIDE_SCOPE, reason)
    if reasons:
        raise OutsideScope(reasons[-1])


def warn_beyond_guidance(
    w: Work, web: OpeningSituations, runs: Runs, finished: Sequence[AtOpening]
) -> None:
    """Warn of each practical limit that an opening or a run of cells is beyond."""
    stage = web.finished
    high = p355.HIGH_SHEAR * max(float(each.shear.max()) for each in stage.effects)
    found = [
        (opening, limit)
        for (opening, beside), at in zip(with_surroundings(web, runs), finished, strict=True)
        for limit in practical_limits(stage.beam, opening, beside, at.V_Ed > high)
        if limit.ratio > 1
    ]
    for opening, limit in _tightest(found, by_input=True):
        text = Text(
            "The opening at {x:.2f} m is beyond a practical limit of SCI P355, and is calculated: "
            "{fault}.",
            x=opening.x / 1e3,
            fault=_fault(limit),
        )
        w.remark(text)
        w.warn(text)


def _tightest(found: Iterable[_Found], *, by_input: bool) -> list[_Found]:
    """The worst of each kind of limit: in the beam, or in each opening and run of cells."""
    kept: dict[object, tuple[float, _Found]] = {}
    for opening, limit in found:
        key, ratio = (limit.title.template, opening.path if by_input else ()), limit.ratio
        if key not in kept or ratio > kept[key][0] + 1e-9:
            kept[key] = ratio, (opening, limit)
    return [each for _, each in kept.values()]


def _fault(limit: DimensionLimit) -> Text:
    values = {"rule": limit.title, "a": round(limit.provided, 1), "b": round(limit.limit, 1)}
    if limit.at_least:
        return Text("the {rule} is {a:g} mm, and the least is {b:g} mm", **values)
    return Text("the {rule} is {a:g} mm, and the most is {b:g} mm", **values)


def state_method(
    w: Work, web: OpeningSituations, openings: Sequence[AtOpening], posts: Sequence[AtPost]
) -> None:
    """What the method rests on, and what it leaves to the engineer in this finished beam."""
    layout = web.finished.beam.layout
    w.warn(
        Text(
            "No published example checks a composite opening or a web post. One checks the tees "
            "and the bare section."
        )
    )
    w.assume(
        Text(
            "At openings the slab takes no vertical shear, and both tees are classified as if "
            "compressed."
        )
    )
    weak = [at for at in openings if at.N_c_Rd < p355.LEAST_CONNECTION * at.forces[2]]
    if layout.composite and weak:
        at = min(weak, key=lambda each: each.N_c_Rd / each.forces[2])
        w.warn(
            Text(
                "At the opening at {x:.2f} m the slab can take {N_c:.0f} kN, which is under 0.4 "
                "of the bottom tee's {N_b:.0f} kN. Add studs between it and the support.",
                x=at.x / 1e3,
                N_c=at.N_c_Rd / 1e3,
                N_b=at.forces[2] / 1e3,
            )
        )
    ends = [each.width for each in posts if each.start == 0 or each.end == layout.length]
    if ends and min(ends) < layout.steel.h:
        if layout.setback is None:
            w.warn(
                Text(
                    "An end post is only {s_o:.0f} mm wide, and its web is taken to reach the "
                    "support's centre. If the steel stops short of that, enter the end setback.",
                    s_o=min(ends),
                )
            )
        subject = Text("The connection, any notch and the web under the reaction, at an end post")
        w.note(NoteKind.NOT_CHECKED, subject)
