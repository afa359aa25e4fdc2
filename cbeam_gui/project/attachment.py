"""The project that a calculation sheet carries."""

import hashlib
import io
import logging
import zlib
from collections.abc import Iterator
from typing import Any

from ..engine.inputs.problems import refusal
from ..engine.working.text import Text
from .reader import MOST_BYTES

ATTACHMENT = "project.cbeam"
CHECKSUM_KEY = "CBeamSHA256"
"""The entry, among an attachment's parameters, that holds its ``checksum``."""


def is_pdf(data: bytes) -> bool:
    """Whether these are the first bytes of a PDF."""
    return data[:1024].lstrip().startswith(b"%PDF-")


def checksum(data: bytes) -> str:
    """The checksum that a sheet stores for its attached project."""
    return hashlib.sha256(data).hexdigest()


def attached_project(pdf: bytes) -> bytes:
    """The project file inside a PDF, if it passes its checksums. Raises InputError."""
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        catalog: Any = pypdf.PdfReader(io.BytesIO(pdf)).root_object
        tree = _entry(_entry(catalog, "/Names"), "/EmbeddedFiles")
        found = [_verified(stream) for stream in _project_streams(tree)]
    except pypdf.errors.FileNotDecryptedError:
        raise refusal(Text("the PDF is encrypted, and locked with a password")) from None
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        if b"/Encrypt" in pdf:
            cause = Text("the PDF is encrypted; open a copy that is not, or the project file")
            raise refusal(cause) from None
        raise refusal(Text("the PDF is damaged or cut off")) from None
    if not found:
        raise refusal(
            Text(
                "the PDF carries no project: only a sheet that CBeam exported does, and printing "
                "it to another PDF drops the project"
            )
        )
    if found[0] is None or None in found:
        raise refusal(
            Text(
                "the project in the PDF is damaged: it does not match its checksum. Open another "
                "copy of the sheet, or the project file"
            )
        )
    if len(set(found)) > 1:
        raise refusal(Text("the PDF carries more than one project; open the original sheet"))
    return found[0]


def _entry(dictionary: Any, key: str) -> Any:
    """An entry of a PDF dictionary, with any reference followed; None if either is absent."""
    return dictionary[key] if dictionary and key in dictionary else None


def _project_streams(tree: Any) -> Iterator[Any]:
    """The streams of the project files in a name tree of attachments."""
    for branch in _entry(tree, "/Kids") or ():
        yield from _project_streams(branch.get_object())
    pairs = [each.get_object() for each in _entry(tree, "/Names") or ()]
    for name, file in zip(pairs[::2], pairs[1::2], strict=True):
        if ATTACHMENT in (name, _entry(file, "/UF"), _entry(file, "/F")):
            yield _entry(file["/EF"], "/F") or file["/EF"]["/UF"]


def _verified(stream: Any) -> bytes | None:
    """A stream's content; None if it fails any check that was stored with it."""
    data, stored = _content(stream), _entry(stream, "/Params")
    if data is None or _entry(stored, "/Size") not in (None, len(data)):
        return None
    return data if _entry(stored, f"/{CHECKSUM_KEY}") in (None, checksum(data)) else None


def _content(stream: Any) -> bytes | None:
    """The decoded stream; None if it fails zlib's checksum, the only one in a sheet of 1.0.0.

    pypdf would salvage what it can of such a stream, and not say so.
    """
    from pypdf.generic import StreamObject

    deflated = _entry(stream, "/Filter") in ("/FlateDecode", ["/FlateDecode"])
    if not deflated or _entry(stream, "/DecodeParms"):
        return bytes(stream.get_data())
    inflater = zlib.decompressobj()
    try:
        data = inflater.decompress(StreamObject.get_data(stream), MOST_BYTES + 1)
    except zlib.error:
        return None
    return data if inflater.eof else None
