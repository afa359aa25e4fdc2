"""Where a check governs, and the stage and the figure that show it. No Qt."""

from enum import Enum, auto
from typing import NamedTuple

from ...drawings.gallery import FIGURES
from ...engine.calculation.result import Result
from ...engine.diagrams.fire import checked_in_fire
from ...engine.stages.construction import ConstructionStage
from ...engine.working.lines import CheckResult


class SectionStage(Enum):
    """What the cross-section is drawn for."""

    PLASTIC = auto()
    ELASTIC = auto()
    FIRE = auto()
    CONSTRUCTION = auto()


class CheckView(NamedTuple):
    """How to show a check. With no ``x`` it is at the design section; ``hogging`` may be open."""

    x: float | None
    stage: SectionStage
    hogging: bool | None


_PLASTIC, _ELASTIC, _FIRE, _CONSTRUCTION = SectionStage
VIEWS: dict[str, tuple[SectionStage, str]] = {
    "construction_bending": (_CONSTRUCTION, "casting"),
    "construction_buckling": (_CONSTRUCTION, "casting"),
    "construction_shear": (_CONSTRUCTION, "shear"),
    "construction_deflection": (_CONSTRUCTION, "deflection"),
    "stud_detailing": (_PLASTIC, "moment"),
    "bending": (_PLASTIC, "moment"),
    "buckling": (_PLASTIC, "moment"),
    "hogging_bending": (_PLASTIC, "moment"),
    "hogging_buckling": (_PLASTIC, "moment"),
    "hogging_connection": (_PLASTIC, "moment"),
    "cracking": (_ELASTIC, "moment"),
    "degree_of_connection": (_PLASTIC, "connection degree moment"),
    "longitudinal_shear": (_PLASTIC, "shear"),
    "shear": (_PLASTIC, "shear"),
    "opening": (_PLASTIC, "openings"),
    "web_post": (_PLASTIC, "openings"),
    "stiffener": (_PLASTIC, "openings"),
    "deflection_imposed": (_ELASTIC, "deflection"),
    "deflection_total": (_ELASTIC, "deflection"),
    "deflection_after_hardening": (_ELASTIC, "deflection"),
    "frequency": (_ELASTIC, "deflection"),
    "vibration": (_ELASTIC, "vibration"),
    "service_stress": (_ELASTIC, "moment"),
    "web_bearing": (_PLASTIC, "web"),
    "web_interaction": (_PLASTIC, "web"),
    "notch": (_PLASTIC, "web"),
    "deck_bending": (_CONSTRUCTION, ""),
    "deck_shear": (_CONSTRUCTION, ""),
    "deck_crippling": (_CONSTRUCTION, ""),
    "deck_span": (_CONSTRUCTION, ""),
    "deck_deflection": (_CONSTRUCTION, ""),
    "slab_bending": (_PLASTIC, ""),
    "slab_longitudinal_shear": (_PLASTIC, ""),
    "slab_shear": (_PLASTIC, ""),
    "fire_shear": (_FIRE, "fire"),
    "fire_bending": (_FIRE, "fire"),
}
"""Each kind of check's stage, and the keys of its figures, the best first."""

_USUAL = (_PLASTIC, "")
_BY_KEY = {figure.key: figure for figure in FIGURES}
_SAGGING = ("bending", "construction_bending", "degree_of_connection")


def figure_for(check: CheckResult, result: Result) -> str | None:
    """The key of the figure that suits a check. The slab's own checks have none."""
    keys = VIEWS.get(check.id, _USUAL)[1].split()
    return next((key for key in keys if _BY_KEY[key].applies(result)), None)


def check_view(check: CheckResult, result: Result) -> CheckView:
    """One kind of check may serve several stages and senses, which its English title names."""
    stage, title = VIEWS.get(check.id, _USUAL)[0], str(check.title).lower()
    if "in construction" in title:
        stage = _CONSTRUCTION
    if (stage is _CONSTRUCTION and not result.stages.get(ConstructionStage)) or (
        stage is _FIRE and not checked_in_fire(result)
    ):
        stage = _PLASTIC
    hogging = None
    if not check.id.startswith("deck"):
        hogs = "hogging" in title or "hogging" in check.id or check.id == "cracking"
        hogging = True if hogs else False if check.id in _SAGGING else None
    return CheckView(_place(check, result), stage, hogging)


def _place(check: CheckResult, result: Result) -> float | None:
    """A check of a whole span or support is shown where that is designed, or deflects most."""
    if check.at is not None:
        return check.at
    placed = [each for each in result.checks if each.at is not None]
    if check.id in ("frequency", "vibration"):
        sags = (each for each in placed if each.id == "deflection_total")
        found = max(sags, key=lambda each: each.demand, default=None)
    else:
        region = check.title.values.get("segment")
        alike = (e for e in placed if region and e.title.values.get("segment") == region)
        found = next(alike, None)
    return found.at if found else None
