"""Beams whose inputs are each in range, but which no rule was written for."""

from ..standards import conventions
from ..working.text import Text
from ..working.work import OutsideScope
from .description import BeamDescription


def refuse_misshapen(beam: BeamDescription) -> None:
    """Raise OutsideScope for a section that is no I section, or a beam that is no beam."""
    s = beam.steel
    squat = min(s.b_t / s.t_t, s.b_b / s.t_b) < conventions.NARROWEST_FLANGE
    if squat or (
        not s.welded
        and any(
            t_w > conventions.THICKEST_WEB * t_f or r > conventions.GREATEST_ROOT * t_f
            for _, t_f, t_w, r in (s.top, s.bottom)
        )
    ):
        raise OutsideScope(
            Text(
                "The torsion constant needs flanges at least 2 t_f wide and, in a rolled section, "
                "a web of at most {web} t_f and a root radius of at most {root} t_f. Check the "
                "dimensions.",
                web=conventions.THICKEST_WEB,
                root=conventions.GREATEST_ROOT,
            )
        )
    if 1e3 * min(beam.spans_m) < conventions.SHORTEST_SPAN * s.h - 1e-6:
        raise OutsideScope(
            Text(
                "A span is shorter than {n} times the steel's depth, so beam theory does not hold. "
                "Use a shallower section.",
                n=conventions.SHORTEST_SPAN,
            )
        )
    for spacing in beam.spacings:
        if spacing < max(s.b_t, s.b_b) - 1e-6:
            raise OutsideScope(
                Text(
                    "The next beam is {m} m away, less than the width of a flange. Check that "
                    "distance.",
                    m=round(spacing / 1e3, 6),
                )
            )
