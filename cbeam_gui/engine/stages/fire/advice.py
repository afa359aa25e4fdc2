"""What would make a beam pass in fire."""

from ...standards.fire_conventions import THICKNESSES
from ...working.text import Deferred, Text
from ...working.work import Work
from .design import FireDesign
from .limits import fire_limits


def fire_advice(design: FireDesign) -> Text:
    """The remedy for a failed check. It takes a search, which is made when it is first read."""
    return Deferred(lambda: _remedy(design))


def _remedy(design: FireDesign) -> Text:
    limits, protection = fire_limits(Work(), design), design.heated.exposure.fire.protection
    if limits.theta_cr is None:
        return Text("No protection is enough. Needs a stronger section, more studs, or less load.")
    if not protection:
        return Text(
            "Unprotected, it lasts {time} minutes. Needs fire protection, or a heavier section.",
            time=int(limits.unprotected_minutes),
        )
    if not protection.calculated:
        return Text(
            "The steel must stay below {theta} °C. Needs a limiting temperature no higher, or a "
            "heavier section.",
            theta=int(limits.theta_cr),
        )
    if needed := design.whole_thickness():
        return Text("Needs {d} mm of this protection, or a heavier section.", d=needed)
    return Text(
        "Even {d} mm of this protection is not enough. Needs a better one, or a heavier section.",
        d=THICKNESSES[1],
    )
