"""Opening and saving, so that no failure costs the file that was there."""

import errno
import hashlib
import os
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from ..engine.inputs import Project
from ..engine.working.text import Text
from . import drives, spares
from .attachment import attached_project, is_pdf
from .file_names import comparable, followed, is_forbidden, reachable
from .reader import MOST_BYTES, UnfinishedProject, read_draft, read_project
from .writer import project_bytes

SUFFIX = ".cbeam"
MOST_PDF_BYTES = 1_000_000_000

PathLike = str | os.PathLike[str]


class FileError(Exception):
    """A file cannot be read or written; ``message`` names it and the cause."""

    def __init__(self, message: Text) -> None:
        self.message = message
        super().__init__(message)


class ChangedOnDisk(FileError):
    """Something else has written the file since it was opened or saved here.

    ``stamp`` is that of the content that was found.
    """

    def __init__(self, message: Text, stamp: str = "") -> None:
        super().__init__(message)
        self.stamp = stamp


def open_project(path: PathLike, *, draft: bool = False) -> Project:
    """The project in a project file, or in a calculation sheet that carries one.

    Raises FileError or InputError. ``draft`` also accepts a job with inputs still to be fixed.
    """
    return read_project(_project_data(path), draft=draft)


def open_draft(path: PathLike) -> UnfinishedProject:
    """The work in a project file or a sheet, finished or not. Raises FileError or InputError."""
    return read_draft(_project_data(path))


def _project_data(path: PathLike) -> bytes:
    if is_sheet(path):
        return attached_project(read_bytes(path, MOST_PDF_BYTES))
    return read_bytes(path)


def save_project(
    project: Project, path: PathLike, *, draft: bool = False, expected: str | None = None
) -> str:
    """Write the project, keep the previous save at ``backup_path``, and return the new ``stamp``.

    Raises FileError, or InputError for a project that would not open again (with the same
    ``draft``). Given the ``expected`` stamp, it raises ChangedOnDisk sooner than overwrite
    another's work.
    """
    path, data = Path(path), project_bytes(project)
    read_project(data, draft=draft)

    def refuse_changed(found: str) -> None:
        if expected is not None and found != expected:
            cause = Text("“{path}” has been changed by another program or window.", path=path)
            raise ChangedOnDisk(cause, found)

    def look_again() -> None:
        """Writing the backup and the new file takes a while on a slow drive."""
        if expected is not None and _is_file(path):
            refuse_changed(stamp(path))

    if _is_file(path):
        earlier = read_bytes(path, MOST_PDF_BYTES)
        if is_pdf(earlier):
            cause = Text("“{path}” is a PDF; save the project under another name.", path=path)
            raise FileError(cause)
        refuse_changed(_stamp(earlier))
        _refuse_read_only(path)
        if earlier != data:
            write_atomically(backup_path(path), earlier, like=path)
    write_atomically(path, data, before_swap=look_again)
    return _stamp(data)


def backup_path(path: Path) -> Path:
    """Where the previous save is kept: ``floor.cbeam.bak``."""
    return path.with_name(path.name + ".bak")


def job_name(path: Path) -> str:
    """The name of a project file without ``.cbeam``; any other dot is part of the name."""
    return path.stem if path.suffix.lower() == SUFFIX else path.name


def stamp(path: PathLike) -> str:
    """A mark of the file's content; take it on opening, and give it to ``save_project``."""
    return _stamp(read_bytes(path, MOST_PDF_BYTES))


def _stamp(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def same_file(one: Path, other: Path) -> bool:
    """Whether two paths lead to one file, however they are spelt or linked."""
    with suppress(OSError):
        first, second = reachable(one).stat(), reachable(other).stat()
        if first.st_ino and second.st_ino:  # some shares number every file 0
            return os.path.samestat(first, second)
    return comparable(str(followed(one))) == comparable(str(followed(other)))


def is_sheet(path: PathLike) -> bool:
    """Whether this is a PDF, so that a project opened from it needs a file of its own."""
    with suppress(OSError, ValueError):
        if _is_file(path):
            with _opened(path) as file:
                return is_pdf(file.read(1024))
    return False


def _is_file(path: PathLike) -> bool:
    return os.path.isfile(reachable(path))  # noqa: PTH113 (is_file raises when access is denied)


def _is_folder(path: PathLike) -> bool:
    return os.path.isdir(reachable(path))  # noqa: PTH112


def _opened(path: PathLike) -> BinaryIO:
    """On Windows, another program's hold on a file stops even reading."""
    if sys.platform == "win32" and _is_file(path):
        return drives.patiently(lambda: reachable(path).open("rb"))
    return reachable(path).open("rb")


def read_bytes(path: PathLike, most: int = MOST_BYTES) -> bytes:
    """The content of a file of no more than ``most`` bytes. Raises FileError."""
    try:
        with _opened(path) as file:
            size = os.fstat(file.fileno()).st_size
            if size <= most:
                data = file.read(size + 1 if size else most + 1)
                if len(data) <= most:
                    return data
        cause = Text("it is larger than {most} MB", most=most / 1e6)
    except OSError as error:
        cause = _cause(error, Path(path))
    raise FileError(Text("Cannot read “{path}”: {cause}.", path=os.fspath(path), cause=cause))


def write_atomically(
    path: PathLike,
    data: bytes,
    *,
    like: Path | None = None,
    before_swap: Callable[[], None] | None = None,
) -> None:
    """Write beside the file and swap, so that it is always whole: the old one or the new.

    The file keeps its rights, or takes those of ``like``. ``before_swap`` may raise to leave the
    old file. Raises FileError.
    """
    path = Path(path)
    if is_forbidden(path.name):
        raise _not_written(path, Text("Windows does not allow that name"))
    target = reachable(followed(path))
    spare = spares.spare_path(target)

    def swap() -> None:
        if before_swap:
            before_swap()
        spare.replace(target)

    try:
        if reachable(path).exists() and not _is_file(path):
            path.write_bytes(data)  # a pipe or a device must not be replaced
            return
        _refuse_read_only(path)
        with spare.open("xb") as file:
            spares.remove_stale(os.fstat(file.fileno()).st_mtime, target, backup_path(target))
            drives.copy_rights(like or target, file.fileno())
            file.write(data)
            file.flush()
            drives.flush(file.fileno())
        drives.patiently(swap)
    except OSError as error:
        raise _not_written(path, _cause(error, target)) from error
    finally:
        if _is_file(spare):
            drives.remove(spare)
    drives.flush_folder(target.parent)


def _refuse_read_only(path: Path) -> None:
    """A swap would replace even a read-only file, so ask first."""
    writable, file = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH, reachable(path)
    with suppress(OSError):
        if not (file.stat().st_mode & writable and os.access(file, os.W_OK)):
            raise _not_written(path, Text("it is read-only; choose another name, or allow writing"))


def _not_written(path: Path, cause: Text) -> FileError:
    return FileError(Text("Cannot write “{path}”: {cause}.", path=str(path), cause=cause))


def _cause(error: OSError, path: Path) -> Text:
    if _is_folder(path):
        return Text("it is a folder")
    match error.errno:
        case errno.ENOENT | errno.ENOTDIR if not _is_folder(path.parent):
            return Text("its folder does not exist")
        case errno.ENOENT:
            return Text("there is no such file")
        case errno.ENOSPC | errno.EDQUOT | errno.EFBIG:
            return Text("the disk is full")
        case errno.EROFS:
            return Text("the drive is read-only")
        case errno.EACCES | errno.EPERM | errno.EBUSY:
            return Text(
                "it is open in another program, or you lack permission; close it there, or "
                "choose another place"
            )
    return Text("the system reports “{reason}”", reason=error.strerror or str(error))
