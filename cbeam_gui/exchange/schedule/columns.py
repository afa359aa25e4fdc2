"""The schedule's columns."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

from ...engine.inputs import Beam
from ...engine.inputs.spec import Field, Path, field_at
from .export_columns import FOR_FABRICATOR, FOR_FIRE, FOR_FLOOR


@dataclass(frozen=True, eq=False)
class ScheduleColumn:
    """One column of a schedule that sets an input.

    ``path`` leads to the input that lends its type, unit and range.
    """

    key: str
    path: Path

    @cached_property
    def field(self) -> Field:
        """The declaration of that input."""
        return field_at(Beam, self.path)


COLUMNS = {
    column.key: column
    for column in (
        ScheduleColumn("name", ("name",)),
        ScheduleColumn("span_m", ("spans_m",)),
        ScheduleColumn("spacing_m", ("left", "distance_m")),
        ScheduleColumn("section", ("section", "designation")),
        ScheduleColumn("grade", ("section", "grade")),
        ScheduleColumn("slab_depth_mm", ("slab", "depth_mm")),
        ScheduleColumn("concrete", ("slab", "concrete")),
        ScheduleColumn("studs_per_row", ("studs", "zones", "per_row")),
        ScheduleColumn("stud_spacing_mm", ("studs", "zones", "spacing_mm")),
        ScheduleColumn("superimposed_kn_m2", ("loads", "kn_m2")),
        ScheduleColumn("imposed_kn_m2", ("loads", "kn_m2")),
        ScheduleColumn("camber_mm", ("construction", "camber_mm")),
        ScheduleColumn("density_kg_m3", ("slab", "density_kg_m3")),
    )
}

FIGURES = ("stud_count", "steel_kg", "eta", "M_Ed_knm", "M_Rd_knm", "deflection_total_mm")
NOT_CARRIED = "not_carried"
RESULTS = (
    *("verdict", "utilisation", "governing", *FIGURES, "design", NOT_CARRIED),
    *FOR_FABRICATOR,
    *FOR_FLOOR,
    *FOR_FIRE,
)
"""What export adds, and import passes over."""


def plain(text: str) -> str:
    """Lower case, with single spaces in place of underscores, dashes and brackets."""
    text = unicodedata.normalize("NFKC", text[:200]).casefold()
    return " ".join(re.sub(r"[_()\[\],:.*\u200b\ufeff-]", " ", text).split())
