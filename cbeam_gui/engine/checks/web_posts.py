"""The web between openings, and beside them."""

from ..stages import chapters
from ..stages.openings.web import WebResults, record_places
from ..working.text import Text
from ..working.work import Work


def web_posts(w: Work, web: WebResults) -> None:
    """Check the worst post in each design situation."""
    for n, (situation, posts) in enumerate(zip(web.situations, web.at_posts, strict=True)):
        w.chapter(chapters.OPENINGS.at(n))
        title = Text("Web post in construction") if situation.in_construction else Text("Web post")
        record_places(w, title, posts, listed_from=3)
