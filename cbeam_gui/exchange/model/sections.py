"""Step 6: a beam's section, from its names and its measured dimensions."""

from functools import lru_cache
from typing import NamedTuple

from ...engine.inputs import Dimensions, Plates, Section
from ...engine.inputs.problems import field_problems
from ...engine.working.text import Notation, Text
from ...project import catalogue
from .grades import read_grade
from .names import readable
from .records import MeasuredI, ModelBar
from .section_names import catalogue_name, mentioned_name, model_name, name_parts, names_an_i

_NAME_STANDS_MM = (2.0, 0.5)
_SAME_ROW_MM = (0.5, 0.1)
"""Each is the tolerance on the depth and widths, and that on the thicknesses."""
_NOISE_MM = 1e-3


class SectionMatch(NamedTuple):
    """The section for one that the model calls ``named``, ``how`` it was found, and any doubt."""

    named: str
    section: Section | None
    how: Text
    doubt: Text | None = None

    @property
    def depth_m(self) -> float:
        """Nought where there is no section."""
        return (self.section.depth_mm or 0.0) / 1000 if self.section else 0.0


def match_section(bar: ModelBar) -> SectionMatch:
    """A bar's section, in the grade of its material."""
    measured = bar.measured and MeasuredI(*(round(size, 3) for size in bar.measured[:6]))
    return _match(bar.section_names, measured, read_grade(bar.material).grade)


def section_label(section: Section) -> str:
    """A section's designation, or the sizes of its plates."""
    if cut := section.cellular:
        return f"Cellular {cut.depth_mm:g}"
    if not (plates := section.plates):
        return section.designation or ""
    return f"I {plates.depth_mm:g}x{plates.top_width_mm:g}/{plates.bottom_width_mm:g}"


@lru_cache(maxsize=4096)
def _match(names: tuple[str, ...], measured: MeasuredI | None, grade: str) -> SectionMatch:
    named, parts = readable(model_name(names), 200), list(name_parts(names))
    if measured is None:
        return _by_name(named, parts, grade)
    claimed = [*filter(None, map(catalogue_name, parts)), *filter(None, map(mentioned_name, parts))]
    rows = catalogue.sections()
    standing = next((n for n in claimed if _agrees(rows[n], measured, _NAME_STANDS_MM)), None)
    if row := standing or _only_row(measured):
        section: Section | None = catalogue.rolled(row, grade)
        how = Text("by its name and dimensions") if standing else Text("by its dimensions")
    else:
        section, how = (
            _as_measured(named, measured, grade),
            Text("as measured, with no root radius"),
        )
    if section is None:
        doubt = Text(
            "The section “{name}” measures {sizes}, which no beam can have. Choose a section.",
            name=named,
            sizes=_sizes(measured),
        )
        return SectionMatch(named, None, Text("its dimensions are out of range"), doubt)
    if not claimed or standing == claimed[0]:
        return SectionMatch(named, section, how)
    doubt = Text(
        "The model calls the section {name}, but it measures {sizes}. It is taken as {section}.",
        name=claimed[0],
        sizes=_sizes(measured),
        section=section_label(section),
    )
    return SectionMatch(named, section, how, doubt)


def _by_name(named: str, parts: list[str], grade: str) -> SectionMatch:
    """With no dimensions to confirm it, only a plain name that no other gainsays is sure."""
    exact = list(dict.fromkeys(filter(None, map(catalogue_name, parts))))
    row = next(iter(exact), None) or next(filter(None, map(mentioned_name, parts)), None)
    if row is None:
        doubt = Text(
            "The section “{name}” is not in the catalogue, and the model gives no dimensions. "
            "Choose a section.",
            name=named,
        )
        unnamed = Text("The model gives no section. Choose one.")
        return SectionMatch(
            named, None, Text("it is not in the catalogue"), doubt if named else unnamed
        )
    found = SectionMatch(named, catalogue.rolled(row, grade), Text("by its name alone"))
    designations = [part for part in parts if names_an_i(part) or mentioned_name(part)]
    if (
        exact == [row]
        and (catalogue_name(designations[0]) or mentioned_name(designations[0])) == row
    ):
        return found
    doubt = Text(
        "The model calls the section “{name}”, and gives no dimensions. It is taken as {section}.",
        name=readable(", ".join(dict.fromkeys(designations)), 200),
        section=row,
    )
    return found._replace(doubt=doubt)


def _agrees(row: Dimensions, measured: MeasuredI, within: tuple[float, float]) -> bool:
    size, thickness = (each + _NOISE_MM for each in within)
    return (
        abs(row.depth_mm - measured.depth) <= size
        and abs(row.width_mm - measured.top_width) <= size
        and abs(row.width_mm - measured.bottom_width) <= size
        and abs(row.flange_mm - measured.top_thickness) <= thickness
        and abs(row.flange_mm - measured.bottom_thickness) <= thickness
        and abs(row.web_mm - measured.web) <= thickness
    )


@lru_cache(maxsize=1024)
def _only_row(measured: MeasuredI) -> str | None:
    rows = catalogue.sections().items()
    found = [name for name, row in rows if _agrees(row, measured, _SAME_ROW_MM)]
    return found[0] if len(found) == 1 else None


def _as_measured(named: str, measured: MeasuredI, grade: str) -> Section | None:
    """Unequal flanges make a plate girder. A catalogue name must not pass for the catalogue's."""
    h, b, b_bottom, t_f, t_bottom, t_w = (round(size, 2) for size in measured[:6])
    if abs(b - b_bottom) > _SAME_ROW_MM[0] or abs(t_f - t_bottom) > _SAME_ROW_MM[1]:
        plates = Plates(
            depth_mm=h,
            web_mm=t_w,
            top_width_mm=b,
            top_thickness_mm=t_f,
            bottom_width_mm=b_bottom,
            bottom_thickness_mm=t_bottom,
        )
        section = Section(grade=grade, plates=plates)
    else:
        sizes = f"{h:g}x{b:g}x{t_w:g}x{t_f:g}"
        name = f"{named[:30]} ({sizes})" if catalogue_name(named) else named or f"I {sizes}"
        rolled = Dimensions(depth_mm=h, width_mm=b, web_mm=t_w, flange_mm=t_f, root_mm=0.0)
        section = Section(grade=grade, designation=readable(name), dimensions=rolled)
    return None if next(field_problems(section), None) else section


def _sizes(measured: MeasuredI) -> Text:
    return Notation(
        "{h:.1f} × {b:.1f} × {t_w:.1f} × {t_f:.1f} mm",
        h=measured.depth,
        b=measured.top_width,
        t_w=measured.web,
        t_f=measured.top_thickness,
    )
