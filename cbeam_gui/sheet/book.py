"""The PDF: pages under their title block, with bookmarks and an attached file."""

import io
import zlib
from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from msgspec.structs import replace
from reportlab import rl_config
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from .. import __version__
from ..drawings.primitives import Drawing, Font, Frame, Glyphs
from ..drawings.typeset.strips import Strip
from ..drawings.typeset.working import footnote
from ..engine.inputs import Job
from ..engine.working.progress import checkpoint
from ..engine.working.text import Language, Text
from .history import history_block
from .logo import read_logo
from .pages import paginate
from .painter import font_name, measure, paint, unprintable
from .title_block import FIRM_WIDTH, INSET, LOGO_HEIGHT, PageSubject, title_block

_LEFT, _RIGHT, _TOP, _FOOT, _GAP = 48.0, 28.0, 28.0, 30.0, 6.0
_MOST_NAMED = 12
_PAPER = {"A4": A4, "Letter": LETTER}

rl_config.useA85 = 0  # binary streams are smaller, and quicker to write


class Page(NamedTuple):
    """A painted page that waits for its number. A bookmark is (level, title, depth on the page)."""

    form: str
    subject: PageSubject
    bookmarks: list[tuple[int, str, float]]


class Book:
    """A PDF in the making. Add runs of pages in any order, then bind them.

    Each page's body is painted at once, so a long job never holds more than one beam's layout.
    ``unissued`` says why the pages are none of the job's issued revisions.
    Raises InputError if the job's logo cannot be read.
    """

    def __init__(self, job: Job, language: Language, unissued: Text | None = None) -> None:
        self._job = replace(job, date=job.date or date.today().isoformat())
        self._logo = ImageReader(read_logo(job.logo)) if job.logo else None
        width, self._height = _PAPER[job.paper]
        self.frame = Frame(width - _LEFT - _RIGHT, 0.0, measure, language)
        self._canvas = Canvas(
            io.BytesIO(),
            (width, self._height),
            initialFontName=font_name(Font(self.frame.font_size)),
            lang=language.code,
        )
        self._forms = 0
        self.history = history_block(job.revisions, unissued, self.frame, _GAP)
        self._missing: dict[str, None] = {}

    def warnings(self) -> list[Text]:
        """What could not be printed as it was typed."""
        if not self._missing:
            return []
        shown = [each if each.isprintable() else f"U+{ord(each):04X}" for each in self._missing]
        warning = Text(
            "No font on this computer can print {characters}, so the sheets show codes such as "
            "{code}. Install a font that has them, and restart CBeam.",
            characters=" ".join(shown[:_MOST_NAMED]) + " …" * (len(shown) > _MOST_NAMED),
            code=f"‹U+{ord(next(iter(self._missing))):04X}›",
        )
        return [warning]

    def room(self, subject: PageSubject) -> float:
        """The height of a page below its title block."""
        block = title_block(self._job, subject, 1, 1, self.frame)
        return float(self._height - _TOP - block.height - _GAP - _FOOT)

    def first_room(self, subject: PageSubject) -> float:
        """The same for the first page of a run, whose block goes on with the ``history``."""
        return self.room(subject) - sum(strip.height for strip in self.history)

    def add(self, subject: PageSubject, *sections: Sequence[Strip], under: int = 0) -> list[Page]:
        """Paint pages; each section starts a new one. Their bookmarks go ``under`` levels down."""
        room = self.room(subject)
        sections = ([*self.history, *sections[0]], *sections[1:])
        bodies = (body for strips in sections if strips for body in paginate(strips, room))
        pages = [self._body(subject, body, _FOOT + room) for body in bodies]
        name = subject.name
        title = name.render(self.frame.language) if isinstance(name, Text) else name
        pages[0].bookmarks.insert(0, (0, title, self._height))
        for page in pages:
            page.bookmarks[:] = [(level + under, words, y) for level, words, y in page.bookmarks]
        return pages

    def attach(self, name: str, data: bytes, checksums: dict[str, str] | None = None) -> None:
        """Embed the one file that the PDF carries, with ``checksums`` among its parameters."""
        stored = {key: pdfdoc.PDFString(value) for key, value in (checksums or {}).items()}
        document: Any = self._canvas._doc  # reportlab has no public call for attachments
        entries = {
            "Type": pdfdoc.PDFName("EmbeddedFile"),
            "Filter": pdfdoc.PDFName("FlateDecode"),
            "Params": pdfdoc.PDFDictionary({"Size": len(data), **stored}),
        }
        stream = pdfdoc.PDFStream(pdfdoc.PDFDictionary(entries), zlib.compress(data))
        label = pdfdoc.PDFString(name)
        file = {
            "Type": pdfdoc.PDFName("Filespec"),
            "F": label,
            "UF": label,
            "EF": pdfdoc.PDFDictionary({"F": document.Reference(stream)}),
        }
        names = pdfdoc.PDFArray([label, document.Reference(pdfdoc.PDFDictionary(file))])
        tree = pdfdoc.PDFDictionary({"Names": names})
        document.Catalog.Names = pdfdoc.PDFDictionary({"EmbeddedFiles": tree})

    def bind(self, pages: Sequence[Page], title: str) -> bytes:
        """Number the pages in this order, and give the finished file."""
        canvas, top = self._canvas, self._height - _TOP
        canvas.setTitle(_encodable(title))
        canvas.setAuthor(_encodable(self._job.firm or self._job.designer))
        canvas.setSubject(_encodable(self._job.number))
        canvas.setCreator(f"CBeam {__version__}")
        depth = 0
        for number, page in enumerate(pages, 1):
            self._strip(title_block(self._job, page.subject, number, len(pages), self.frame), top)
            if self._logo:
                place = (_LEFT + INSET, top - INSET - LOGO_HEIGHT, FIRM_WIDTH - 2 * INSET)
                canvas.drawImage(
                    self._logo, *place, LOGO_HEIGHT, preserveAspectRatio=True, anchor="w"
                )
            canvas.doForm(page.form)
            for n, (level, words, y) in enumerate(page.bookmarks):
                key, depth = f"{page.form}.{n}", min(level, depth + 1)
                canvas.bookmarkPage(key, "XYZ", top=y)
                canvas.addOutlineEntry(
                    _encodable(words), key, depth, closed=depth > 0 or len(pages) > 40
                )
            canvas.showPage()
        canvas.showOutline()
        return bytes(canvas.getpdfdata())

    def _body(self, subject: PageSubject, strips: list[Strip], top: float) -> Page:
        self._forms += 1
        page = Page(f"body{self._forms}", subject, [])
        self._canvas.beginForm(page.form)
        for strip in strips:
            if strip.level:
                page.bookmarks.append((strip.level, strip.reading, top))
            self._strip(strip, top)
            top -= strip.height
        for note in footnote(strips, self.frame):  # in the margin, so that it moves nothing
            self._strip(note, _FOOT - 3)
        self._canvas.endForm()
        return page

    def _strip(self, strip: Strip, top: float) -> None:
        checkpoint()
        if strip.ground:
            paint(self._canvas, Drawing(0, 0, strip.ground), _LEFT, top)
        for x, y, box in strip.boxes:
            drawing = Drawing(0, 0, list(box.marks))
            missing = "".join(unprintable(each) for each in box.marks if isinstance(each, Glyphs))
            self._missing.update(dict.fromkeys(missing))
            if box.reading and (len(box.marks) > 1 or missing or max(box.reading) > "\uffff"):
                self._span(drawing, box.reading.strip(), _LEFT + x, top - y)
            elif box.marks:
                paint(self._canvas, drawing, _LEFT + x, top - y)

    def _span(self, drawing: Drawing, reading: str, left: float, top: float) -> None:
        """Paint marks that are searched and copied as ``reading``.

        Readers place that text by the origin and font in force where the span ends.
        """
        canvas, font = self._canvas, Font(self.frame.font_size)
        canvas.saveState()
        canvas.translate(left, top)
        canvas.setFont(font_name(font), font.size)
        canvas.drawString(0, 0, "")
        words = reading.encode("utf-16-be", "replace").hex()
        canvas.addLiteral(f"/Span <</ActualText <feff{words}>>> BDC")
        paint(canvas, drawing, 0, 0)
        canvas.addLiteral("EMC")
        canvas.restoreState()


def _encodable(text: str) -> str:
    """Pasted text may hold half of a surrogate pair."""
    return text.encode(errors="replace").decode()
