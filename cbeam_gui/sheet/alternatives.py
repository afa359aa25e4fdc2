"""The best design of each kind, for a job that asks for them on its sheets."""

from ..drawings.primitives import Frame
from ..drawings.typeset.strips import Strip, keep_together
from ..drawings.typeset.tables import table
from ..drawings.typeset.working import heading
from ..engine.inputs import Beam, Project
from ..engine.inputs.sizing import OBJECTIVES, Rates
from ..engine.inputs.spec import Input, fields
from ..engine.sizing.buildable import CAMBER_LIMITS, FLANGE_LIMITS, limits_among
from ..engine.sizing.comparison import HEADINGS, LEGEND, compare
from ..engine.sizing.enquiry import Enquiry
from ..engine.sizing.setting import BeamInJob
from ..engine.sizing.shortfalls import best_kind, shortfalls
from ..engine.working.progress import Progress
from ..engine.working.text import Notation, Text
from ..project import catalogue
from .bands import PageBand
from .blocks import bullets, prose
from .input_text import value_text

_LIMITS = ("families", "greatest_depth_mm", "target_utilisation", "greatest_camber_mm")
_STATED_IF_SET = (*FLANGE_LIMITS, *CAMBER_LIMITS)


def alternative_bands(
    project: Project, beam: Beam, frame: Frame, progress: Progress
) -> list[PageBand]:
    """The table of the best design of each kind for a beam."""
    sizing = project.sizing
    if not sizing.comparison_on_sheet:
        return []
    setting = BeamInJob(project.beams, beam.name)
    enquiry = Enquiry([setting], catalogue.sections(), sizing)
    found = compare(setting, enquiry.sections, sizing, progress)
    said = [
        *shortfalls(found, setting, enquiry, progress),
        *best_kind(found, setting, enquiry, progress),
    ]
    rows = list(zip(HEADINGS, *[each.cells for each in found], strict=True))
    basis = Text(
        "For information: the best design of each kind, with this slab and these loads. "
        "Aim: {aim}. {limits}.",
        aim=OBJECTIVES[sizing.objective],
        limits=_stated(
            sizing, tuple(dict.fromkeys((*_LIMITS, *limits_among(_STATED_IF_SET, sizing))))
        ),
    )
    rates = Text("Rates. {rates}.", rates=_stated(sizing.rates, tuple(fields(Rates))))
    strips = [
        *heading(Text("Comparison of designs"), frame, 1),
        *prose(basis, frame),
        Strip(3.0),
        *table((Notation(""), *[each.title for each in found]), rows, frame, stretch=True),
        Strip(3.0),
        *bullets(said, frame),
        *prose(LEGEND, frame),
    ]
    return [PageBand([*keep_together(strips), *prose(rates, frame)])]


def _stated(group: Input, names: tuple[str, ...]) -> tuple[Text, ...]:
    return tuple(
        Text(
            "{field}: {value}",
            field=field.spec.label,
            value=value_text(field, getattr(group, name)),
        )
        for name in names
        for field in (fields(type(group))[name],)
    )
