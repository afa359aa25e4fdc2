"""Titles that say which span or support a check belongs to."""

from ..working.text import Text
from .layout import BeamGeometry, Segment, support_name


def within(place: Text | None, title: Text) -> Text:
    """A title with the span or support that it belongs to, if any."""
    return Text("{segment}: {title}", segment=place, title=title) if place else title


def titled(title: Text, layout: BeamGeometry, segment: Segment) -> Text:
    """A check's title, with its span where there are several."""
    return title if layout.simple else within(segment.name, title)


def support_title(index: int) -> Text:
    """The name of a support, counted from 0."""
    return Text("Support {name}", name=support_name(index))
