"""What the fire-protection contractor must know of a beam, or of several that are treated alike."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..calculation.result import Result
from ..calculation.site import FIRE_CHECKS
from ..stages.fire.heating import Insulation
from ..stages.fire.limits import FireLimits, whole_factor
from ..stages.site_needs import protection_words
from ..working.text import Notation, Text


class FireTreatment(NamedTuple):
    """The period, and what is done to the beam. ``kind`` is None if it is left unprotected.

    ``properties`` are those of a board or a spray. ``voids`` is None where there is no deck.
    """

    minutes: int
    kind: str | None
    name: str
    properties: Insulation | None
    voids: str | None

    @property
    def protection(self) -> Text:
        """The protection in a few words."""
        return protection_words(self.kind, self.name)

    @property
    def material(self) -> Text | None:
        """The thermal properties of a board or a spray."""
        if not self.properties:
            return None
        k, rho, c = self.properties
        return Notation("λ_p = {k} W/mK; ρ_p = {rho} kg/m³; c_p = {c} J/kgK", k=k, rho=rho, c=c)


class FireScheduleEntry(NamedTuple):
    """The figures of a treatment, rounded to the safe side.

    A limiting temperature is None if the beam fails even when cold. The section factors, in 1/m,
    include ``k_void``. ``area_m2`` is the area to be coated, and ``passes`` is of the fire checks.
    """

    treatment: FireTreatment
    limit_c: int | None
    web_limit_c: int | None
    profile_per_m: int
    box_per_m: int
    web_per_m: int
    k_void: float
    thickness_mm: float | None
    area_m2: float
    passes: bool

    @property
    def protection(self) -> Text:
        """The protection with its thickness."""
        words = self.treatment.protection
        if self.thickness_mm is None:
            return words
        return Notation("{protection}, {d} mm", protection=words, d=self.thickness_mm)


def schedule_entry(result: Result) -> FireScheduleEntry | None:
    """The entry of one beam; None unless fire was checked."""
    limits, fire = result.stages.get(FireLimits), result.beam.fire
    if not (limits and fire):
        return None
    found = result.values["fire"]
    protection, k_void = fire.protection, found["k_void"]
    voids = fire.voids if result.beam.slab.deck else None
    treatment = FireTreatment(fire.minutes, None, "", None, voids)
    area = 0.0
    if protection:
        treatment = treatment._replace(kind=protection.kind, name=protection.name)
        if protection.calculated:
            treatment = treatment._replace(properties=Insulation.of(protection))
        factor = found["box_per_m" if protection.kind == "box" else "profile_per_m"]
        area = factor * result.layout.steel.A / 1e6 * result.beam.length_m
    return FireScheduleEntry(
        treatment,
        _rounded_down(limits.specification.limit_c if limits.specification else limits.theta_cr),
        _rounded_down(limits.theta_cr_web),
        whole_factor(k_void * found["profile_per_m"]),
        whole_factor(k_void * found["box_per_m"]),
        whole_factor(k_void * found["web_per_m"]),
        k_void,
        found.get("thickness_mm"),
        area,
        all(each.passed for each in result.checks if each.id in FIRE_CHECKS),
    )


def by_treatment(
    results: Sequence[Result], members: Iterable[int]
) -> list[tuple[FireScheduleEntry | None, list[int]]]:
    """The members that are treated alike, with the worst of their figures and their whole area.

    Those that ask for fire but could not be checked come with None; those that do not are left out.
    """
    alike: dict[FireTreatment | None, dict[int, FireScheduleEntry | None]] = {}
    for n in members:
        if results[n].beam.fire:
            found = schedule_entry(results[n])
            alike.setdefault(found.treatment if found else None, {})[n] = found
    return [
        (_worst(list(filter(None, each.values()))) if treatment else None, list(each))
        for treatment, each in alike.items()
    ]


def _worst(alike: Sequence[FireScheduleEntry]) -> FireScheduleEntry:
    return FireScheduleEntry(
        alike[0].treatment,
        _lowest([each.limit_c for each in alike]),
        _lowest([each.web_limit_c for each in alike]),
        max(each.profile_per_m for each in alike),
        max(each.box_per_m for each in alike),
        max(each.web_per_m for each in alike),
        max(each.k_void for each in alike),
        max(each.thickness_mm or 0.0 for each in alike) or None,
        sum(each.area_m2 for each in alike),
        all(each.passes for each in alike),
    )


def _lowest(limits: Sequence[int | None]) -> int | None:
    return None if None in limits else min(filter(None, limits))


def _rounded_down(temperature: float | None) -> int | None:
    return None if temperature is None else math.floor(temperature)
