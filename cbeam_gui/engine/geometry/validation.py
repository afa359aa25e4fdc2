"""Whether a beam's inputs can be calculated, with the openings that could not be cut at all."""

from collections.abc import Iterator
from itertools import pairwise

from ..inputs import Beam
from ..inputs.problems import Problem
from ..inputs.validation import input_problems
from ..mechanics.steel import ISection
from ..working.text import Text
from .layout import steel_of
from .openings import cut_web, place_cells

_MOST = 200


def opening_problems(beam: Beam, steel: ISection) -> Iterator[Problem]:
    """Openings that could not be cut at all. The method's own limits come later."""
    for n, each in enumerate(beam.openings):
        if each.shape != "circular" and each.length_mm is None:
            yield Problem(("openings", n, "length_mm"), Text("needs a value"))
        elif each.shape == "circular" and each.length_mm is not None:
            yield Problem(
                ("openings", n, "length_mm"), Text("is only for a rectangular or elongated opening")
            )
        elif each.shape == "elongated" and (each.length_mm or 0) <= each.depth_mm:
            yield Problem(("openings", n, "length_mm"), Text("must be more than the depth"))
    opened, filled = cut_web(beam, steel)
    openings = sorted((*opened, *filled), key=lambda each: each.x)
    for n, run in enumerate(beam.cells):
        if run.from_m >= beam.length_m:
            yield Problem(("cells", n, "from_m"), Text("lies beyond the end of the beam"))
        elif (run.to_m or 0) > beam.length_m + 1e-9:
            yield Problem(("cells", n, "to_m"), Text("lies beyond the end of the beam"))
        elif run.to_m is not None and run.from_m >= run.to_m:
            yield Problem(("cells", n, "from_m"), Text("must come before the zone's end"))
        elif not (count := len(place_cells(beam, n, steel))):
            yield Problem(
                ("cells", n, "diameter_mm"),
                Text("is too large for the length, which holds no cell"),
            )
        elif max(run.filled, default=0) > count:
            cause = Text("names cell {k}, but the run has only {n}", k=max(run.filled), n=count)
            yield Problem(("cells", n, "filled"), cause)
    if len(openings) > _MOST:
        yield Problem(
            ("cells",), Text("make {n} openings; the most is {most}", n=len(openings), most=_MOST)
        )
        return
    top, foot = steel.web_ends
    found = {}
    for opening in openings:
        single = opening.path[0] == "openings"
        if opening.centre - opening.depth / 2 <= top or opening.centre + opening.depth / 2 >= foot:
            cause = Text(
                "cuts a flange or its fillets; the web is {depth:.0f} mm deep between them",
                depth=foot - top,
            )
            size = "depth_mm" if single else "diameter_mm"
            offset = opening.centre != steel.h / 2 and opening.depth < foot - top
            level = single and beam.openings[int(opening.path[1])].level_mm is not None
            place = "level_mm" if level else "offset_mm"
            found[*opening.path, place if offset else size] = cause
        elif single and (opening.start <= 0 or opening.end >= 1e3 * beam.length_m):
            found[*opening.path, "at_m"] = Text("puts the opening beyond the end of the beam")
        elif (flat := opening.stiffener) and (
            room := min(opening.centre - top, foot - opening.centre) - opening.depth / 2
        ) <= flat.gap_mm + flat.thickness_mm:
            key = "gap_mm" if flat.thickness_mm < room else "thickness_mm"
            found[*opening.path, "stiffener", key] = Text(
                "makes the flat meet a flange or its fillets, which are {room:.0f} mm from the "
                "opening",
                room=room,
            )
    for a, b in pairwise(openings):
        if b.start - a.end < 1:
            key = (
                "at_m"
                if b.path[0] == "openings"
                else "spacing_mm"
                if a.path == b.path
                else "from_m"
            )
            found[*b.path, key] = Text("leaves no web beside the opening at {x:.2f} m", x=a.x / 1e3)
    yield from (Problem(path, cause) for path, cause in found.items())


def beam_problems(beam: Beam) -> tuple[Problem, ...]:
    """Everything that stops a beam from being calculated; paths start at the beam."""
    found = input_problems(beam)
    if found or not (beam.openings or beam.cells):
        return found
    return tuple(opening_problems(beam, steel_of(beam.section, beam.cells)))
