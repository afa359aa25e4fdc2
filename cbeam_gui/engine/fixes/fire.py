"""Alterations to a beam's fire protection."""

from ..inputs import Protection
from ..inputs.inheritance import PROTECTION
from ..standards.fire_conventions import THICKNESSES
from ..working.text import Text
from .fix import Alteration, FixKind
from .ladders import Ladders, Predicament

_LIMITS = range(750, 349, -10)


def fire_protection(at: Predicament) -> Ladders:
    """Thicker boards or spray, a cooler limit for others to keep, or protection by others.

    Outside the scope, only filling the voids can help.
    """
    if not (fire := at.beam.fire):
        return
    kind, given = FixKind.FIRE_PROTECTION, fire.protection
    if at.attempt.refusals:
        if at.beam.slab.deck and fire.voids == "open":
            text = Text("Fill the voids between the deck and the top flange.")
            yield [Alteration(kind, {("fire", "voids"): "filled"}, text)]
        return
    if given and given.calculated:
        key, present = (*PROTECTION, "thickness_mm"), given.thickness_mm or THICKNESSES[1]
        yield [
            Alteration(kind, {key: float(mm)}, Text("Use {mm} mm of the fire protection.", mm=mm))
            for mm in range(int(present) + 1, int(THICKNESSES[1]) + 1)
        ]
        return
    site = Text("Its supplier must show that it does.")
    yield [
        Alteration(
            kind,
            {(*PROTECTION, "limit_c"): float(limit)}
            if given
            else {PROTECTION: Protection(kind="by_others", limit_c=float(limit))},
            Text("Use fire protection that keeps the steel below {limit} °C.", limit=limit),
            site,
        )
        for limit in _LIMITS
        if not given or limit < (given.limit_c or 0)
    ]
