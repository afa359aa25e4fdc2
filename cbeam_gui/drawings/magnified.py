"""A part of a drawing, enlarged to fill its frame."""

from collections.abc import Callable
from dataclasses import replace

from .labels import Rect
from .primitives import Drawing, Frame, shifted


def magnified(draw: Callable[[Frame], Drawing], frame: Frame, part: Rect) -> Drawing:
    """The ``part``, in shares of the whole. It is drawn larger, but its lettering is not."""
    large = replace(frame, width=frame.width / part.width, height=frame.height / part.height)
    whole, dx, dy = draw(large), -part.left * large.width, -part.top * large.height
    faces = [
        face._replace(
            left=face.left + dx,
            top=face.top + dy,
            right=face.right + dx,
            bottom=face.bottom + dy,
            origin=face.origin + dx,
            stale_above=face.stale_above + dy,
        )
        for face in whole.faces
    ]
    shown = Drawing(frame.width, frame.height, shifted(whole.marks, dx, dy), faces=faces)
    if place_at := whole.place_at:
        shown.place_at, shown.place, shown.stops = (
            lambda x: place_at(x - dx),
            whole.place,
            whole.stops,
        )
    return shown
