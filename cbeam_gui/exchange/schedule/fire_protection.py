"""What the fire-protection contractor needs of the beams of one row."""

from collections.abc import Sequence
from functools import lru_cache

from ...engine.calculation.result import Result, Verdict
from ...engine.diagrams.fire_schedule import FireScheduleEntry, by_treatment
from ...engine.floor.results import FloorResult
from ...engine.working.text import Language, Notation, Text
from .rows import Values


def fire_values(results: Sequence[Result], language: Language) -> Values:
    """The worst figures of beams that are treated alike. If they are not, each kind is in words."""
    kinds = by_treatment(results, range(len(results)))
    if not kinds:
        return {}
    known = [found for found, _ in kinds if found]
    verdict = Verdict.PASS if len(known) == len(kinds) else Verdict.OUTSIDE_SCOPE
    values: Values = {
        "fire_verdict": (verdict if all(each.passes for each in known) else Verdict.FAIL).value,
        "fire_area_m2": _area(kinds),
    }
    if len(kinds) > 1 or len(kinds[0][1]) < len(results):
        words = (
            f"{', '.join(results[n].beam.name for n in members)}: {_words(found).render(language)}"
            for found, members in kinds
        )
        return values | {"fire_protection": "; ".join(words)}
    if not known:
        return values
    (found,) = known
    material = found.treatment.material
    return values | {
        "fire_minutes": found.treatment.minutes,
        "fire_limit_c": found.limit_c,
        "fire_profile_per_m": found.profile_per_m,
        "fire_box_per_m": found.box_per_m,
        "fire_web_limit_c": found.web_limit_c,
        "fire_web_per_m": found.web_per_m,
        "fire_protection": found.treatment.protection.render(language),
        "fire_properties": material.render(language) if material else None,
        "fire_thickness_mm": found.thickness_mm,
        "fire_voids": found.treatment.voids,
    }


@lru_cache(maxsize=1)
def coated_area(floor: FloorResult) -> float | None:
    """A floor's area to be coated, in m²; None if a member could not be checked in fire."""
    return _area(by_treatment(floor.results, range(len(floor.beams))))


def _area(kinds: Sequence[tuple[FireScheduleEntry | None, list[int]]]) -> float | None:
    areas = [found.area_m2 for found, _ in kinds if found]
    return round(sum(areas), 2) if areas and len(areas) == len(kinds) else None


def _words(found: FireScheduleEntry | None) -> Text:
    if found is None:
        return Text("outside the scope")
    words = Text(
        "R{minutes}, {protection}, limit {limit} °C, profile {profile} /m, box {box} /m, "
        "web {web_limit} °C at {web} /m",
        minutes=found.treatment.minutes,
        protection=found.protection,
        limit=found.limit_c or "–",
        profile=found.profile_per_m,
        box=found.box_per_m,
        web_limit=found.web_limit_c or "–",
        web=found.web_per_m,
    )
    if material := found.treatment.material:
        words = Notation("{words} ({material})", words=words, material=material)
    filled = found.treatment.voids == "filled"
    return Text("{words}, voids filled", words=words) if filled else words
