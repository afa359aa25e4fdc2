"""The text of an IFC file: unpacked, known to be whole, and as the parser wants it."""

import io
import re
import zipfile
import zlib

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.text import Text
from ...project.files import PathLike, read_bytes

MOST_IFC_BYTES = 300_000_000

_START, _END = b"ISO-10303-21;", b"END-ISO-10303-21;"
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_KNOWN_SCHEMAS = {
    rb"IFC2X3(_\w+)?": b"IFC2X3",
    rb"IFC4(_\w+)?": b"IFC4",
    rb"IFC4X3(_\w+)?": b"IFC4X3_ADD2",
}
_BACKSLASH = re.compile(
    rb"\\(\\|X[24]\\[0-9A-Fa-f]*\\X0\\|X\\[0-9A-Fa-f]{2}|S\\.|P[A-I]\\|)", re.DOTALL
)
_COMMENTS = re.compile(rb"(?:\s|/\*.*?\*/)*+", re.DOTALL)


def step_text(path: PathLike) -> bytes:
    """The model in a file, zipped or not, whatever its suffix. Raises InputError or FileError."""
    data = read_bytes(path, MOST_IFC_BYTES)
    if data.startswith(b"PK"):
        data = _unzipped(data)
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        data = data.decode("utf-16", "replace").encode()
    data = data.removeprefix(b"\xef\xbb\xbf")
    data = data[_after_comments(data, 0) :]
    if data.startswith(b"<"):
        raise _xml()
    if not data:
        raise refusal(Text("the file is empty"))
    if not _START.startswith(data[: len(_START)]):
        raise refusal(Text("it is not an IFC file: it does not start with “ISO-10303-21;”"))
    end = data.rfind(_END) + len(_END)
    if end < len(_END) or data[_after_comments(data, end) :].strip(b"\0\x1a \r\n"):
        raise refusal(Text("the IFC file is cut short; copy or export it again"))
    return _escaped(_with_known_schema(data[:end] + b"\n"))


def _after_comments(data: bytes, start: int) -> int:
    found = _COMMENTS.match(data, start)
    return found.end() if found else start


def _xml() -> InputError:
    return refusal(Text("ifcXML is not read; export the model as .ifc or .ifczip"))


def _unzipped(data: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            part = _model_in(archive)
            with archive.open(part) as file:
                return file.read(part.file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise refusal(
            Text("the zipped IFC file is cut short or damaged; copy or export it again")
        ) from None
    except RuntimeError:
        cause = Text("the zip has a password or an unusual compression; unpack it first")
        raise refusal(cause) from None


def _model_in(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    parts = [part for part in archive.infolist() if not part.filename.startswith("__MACOSX/")]
    models = [part for part in parts if part.filename.lower().endswith(".ifc")]
    if len(models) > 1:
        raise refusal(Text("the zip holds {n} IFC files; unpack it, and choose one", n=len(models)))
    if not models:
        if any(part.filename.lower().endswith(".ifcxml") for part in parts):
            raise _xml()
        raise refusal(Text("the zip holds no IFC file"))
    if models[0].file_size > MOST_IFC_BYTES:
        raise refusal(
            Text(
                "the IFC file unpacks to more than {most} MB; export the structure alone",
                most=MOST_IFC_BYTES / 1e6,
            )
        )
    return models[0]


def _with_known_schema(data: bytes) -> bytes:
    """The parser knows each schema by one of its names only."""
    found = _SCHEMA.search(data, 0, 1_000_000)
    if not found:
        raise refusal(Text("the IFC file is damaged: its header names no schema"))
    for pattern, name in _KNOWN_SCHEMAS.items():
        if re.fullmatch(pattern, found[1].strip().upper()):
            return (
                data if name == found[1] else data[: found.start(1)] + name + data[found.end(1) :]
            )
    raise refusal(
        Text(
            "the schema “{schema}” is not read; export the model as IFC2X3, IFC4 or IFC4X3",
            schema=found[1][:40].decode("latin-1"),
        )
    )


def _escaped(data: bytes) -> bytes:
    """Some programs write accents and backslashes bare, which the parser drops or rejects."""
    data = _BACKSLASH.sub(lambda found: found[0] if found[1] else b"\\\\", data)
    return data if data.isascii() else re.sub(rb"[\x80-\xff]+", _escape, data)


def _escape(found: re.Match[bytes]) -> bytes:
    try:
        letters = found[0].decode()
    except UnicodeDecodeError:
        letters = found[0].decode("cp1252", "replace")
    return b"\\X4\\" + letters.encode("utf-32-be").hex().upper().encode() + b"\\X0\\"
