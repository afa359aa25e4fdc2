"""Titles that say which span or support a check belongs to."""

from ..stages.steel import ClassifiedBeam
from ..working.text import Text
from .layout import Segment, support_name


def within(place: Text | None, title: Text) -> Text:
    return Text("{segment}: {title}", segment=place, title=title) if place else title


def titled(title: Text, basis: ClassifiedBeam, segment: Segment) -> Text:
    """A check's title, with its span where there are several."""
    return title if basis.layout.simple else within(segment.name, title)


def support_title(index: int) -> Text:
    return Text("Support {name}", name=support_name(index))
