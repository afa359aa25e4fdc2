"""The pages of a PDF as pictures.

Qt's own PDF module is in another package from one release to the next, which pip cannot follow.
"""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from ctypes import c_ubyte
from threading import Lock

import pypdfium2
from PySide6.QtCore import QSizeF
from PySide6.QtGui import QImage

_PDFIUM = Lock()
"""PDFium serves one thread at a time, even for different documents."""


class PdfPages:
    """A PDF whose pages any thread may draw. ``sizes`` are theirs, in points."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        with self._opened() as pdf:
            self.sizes = [QSizeF(*pdf.get_page_size(n)) for n in range(len(pdf))]

    def __len__(self) -> int:
        return len(self.sizes)

    def picture(self, page: int, scale: float, *, turned: bool = False) -> QImage:
        """A page on white, with ``scale`` pixels to a point; ``turned`` lays it on its side."""
        image = QImage()

        def in_image(width: int, height: int, **options: object) -> pypdfium2.PdfBitmap:
            """Drawn in place, since clearing or copying a page would hold up every thread."""
            image.swap(QImage(width, height, QImage.Format.Format_RGB32))
            pixels = (c_ubyte * image.sizeInBytes()).from_buffer(image.bits())
            return pypdfium2.PdfBitmap.new_native(width, height, buffer=pixels, **options)

        with self._opened() as pdf, closing(pdf[page]) as opened:
            opened.render(scale, 270 * turned, bitmap_maker=in_image, prefer_bgrx=True).close()
        return image

    @contextmanager
    def _opened(self) -> Iterator[pypdfium2.PdfDocument]:
        """Nothing is left for the garbage collector to close, since it would not take the lock."""
        with _PDFIUM, closing(pypdfium2.PdfDocument(self._data)) as pdf:
            yield pdf
