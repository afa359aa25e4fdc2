"""Bending, shear and Vierendeel action at web openings."""

from ..stages import chapters
from ..stages.openings.places import record_places
from ..stages.openings.web import WebResults
from ..working.text import Text
from ..working.work import Work

_TITLES = {
    (False, False): Text("Opening"),
    (False, True): Text("Opening in hogging"),
    (True, False): Text("Opening in construction"),
    (True, True): Text("Opening in construction, in hogging"),
}


def web_openings(w: Work, web: WebResults) -> None:
    """Check the worst opening in each design situation."""
    last = None
    for n, each in enumerate(web.situations):
        w.chapter(chapters.OPENINGS.at(n))
        title = _TITLES[each.stage.in_construction, each.hogging]
        last = record_places(w, title, each.openings, last)
