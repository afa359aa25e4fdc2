"""The size and place of web openings, and bending and shear at each."""

from ..stages import chapters
from ..stages.openings.web import WebResults, record_places
from ..standards import sci_p355 as p355
from ..working.dimension_limits import check_limits
from ..working.text import Text
from ..working.work import Work


def web_openings(w: Work, web: WebResults) -> None:
    """Check the limits on the openings, and the worst one in each design situation."""
    w.chapter(chapters.OPENINGS.at(0))
    limits, places = zip(*web.limits, strict=True)
    check_limits(w, Text("Size and place of the openings"), p355.P355, limits, places)
    for n, (situation, openings) in enumerate(zip(web.situations, web.at_openings, strict=True)):
        w.chapter(chapters.OPENINGS.at(n))
        title = Text("Opening in construction") if situation.in_construction else Text("Opening")
        record_places(w, title, openings, listed_from=2)
