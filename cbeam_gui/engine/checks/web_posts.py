"""The web between openings, and beside them."""

from ..stages import chapters
from ..stages.openings.places import record_places
from ..stages.openings.web import WebResults
from ..working.text import Text
from ..working.work import Work

_TITLES = (Text("Web post in construction"), Text("Web post in construction, in hogging"))


def web_posts(w: Work, web: WebResults) -> None:
    """Check the worst post in each design situation."""
    for n, each in enumerate(web.situations):
        w.chapter(chapters.OPENINGS.at(n))
        title = _TITLES[each.hogging] if each.stage.in_construction else Text("Web post")
        record_places(w, title, each.posts)
