"""Copies of unsaved work that outlive a crash.

Each open document keeps one copy, and holds a lock on a file beside it. The system drops the lock
when the process dies, however it dies: so a copy that can be locked is an abandoned one.
"""

import os
import secrets
import sys
import time
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import BinaryIO, NamedTuple

from ..engine.inputs import Project
from ..engine.working.text import Text
from .drives import remove
from .files import SUFFIX, FileError, open_draft, write_atomically
from .reader import UnfinishedProject
from .spares import STALE_AFTER_S
from .user_folders import USER, ensure_folder
from .writer import IncrementalWriter


def recovery_folder() -> Path:
    """The folder of the recovery copies."""
    return USER.user_state_path / "recovery"


class Recovery:
    """The recovery copy of one document. ``keep`` it after each edit; ``discard`` it once saved."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or recovery_folder() / (secrets.token_hex(8) + SUFFIX)
        self._lock_path = self.path.with_suffix(".lock")
        self._origin_path = self.path.with_suffix(".origin")
        self._stamp_path = self.path.with_suffix(".stamp")
        self._lock: BinaryIO | None = None
        self._writer = IncrementalWriter()

    def keep(self, project: Project, origin: Path | None, stamp: str | None = None) -> None:
        """Store the work, valid or not, with the file it belongs to. Raises FileError.

        ``stamp`` marks that file's content when it was last opened or saved.
        """
        ensure_folder(self.path.parent)
        if not self.claim():
            cause = Text("Cannot keep a recovery copy in “{path}”.", path=str(self.path.parent))
            raise FileError(cause)
        if origin != self.origin():
            write_atomically(self._origin_path, os.fsencode(origin.absolute() if origin else ""))
        if (stamp or "") != self.stamp():
            write_atomically(self._stamp_path, (stamp or "").encode())
        write_atomically(self.path, self._writer.project_bytes(project))

    def draft(self) -> UnfinishedProject:
        """The stored work, which may hold inputs to be fixed. Raises FileError or InputError."""
        return open_draft(self.path)

    def origin(self) -> Path | None:
        """The file that the work belongs to; None if it was never saved."""
        with suppress(OSError, ValueError):
            if stored := self._origin_path.read_bytes():
                return Path(os.fsdecode(stored))
        return None

    def stamp(self) -> str:
        """The stamp that was kept. Without one it is empty, which no file matches."""
        with suppress(OSError, ValueError):
            return self._stamp_path.read_text("ascii")
        return ""

    def claim(self) -> bool:
        """Take the lock, unless another document has it."""
        if self._lock is None:
            with suppress(OSError):
                self._lock = _locked(self._lock_path)
        return self._lock is not None

    def release(self) -> None:
        """Leave the copy to be offered again."""
        if self._lock:
            self._lock.close()
            self._lock = None

    def discard(self) -> None:
        """Delete the copy. ``keep`` may be called again afterwards."""
        if not self._lock:
            return
        spares = self.path.parent.glob(f".{self.path.stem}*.tmp")
        remove(self.path, self._origin_path, self._stamp_path, *spares)
        self.release()
        remove(self._lock_path)


class AbandonedCopy(NamedTuple):
    """A recovery copy that a crash left behind."""

    recovery: Recovery
    origin: Path | None
    kept_at: datetime


def abandoned() -> list[AbandonedCopy]:
    """The copies that no open document owns, the newest first.

    Each comes claimed, so that a second window is not offered it too. Adopt its ``recovery`` as
    the document's own, or ``discard`` it, or ``release`` it for another time.
    """
    _clear_unfinished()
    found = []
    for path in recovery_folder().glob("[!.]*" + SUFFIX):  # macOS adds ._NAME on a share
        recovery = Recovery(path)
        if not recovery.claim():
            continue
        try:
            kept_at = datetime.fromtimestamp(path.stat().st_mtime)
        except FileNotFoundError:  # its owner has just saved
            recovery.discard()
        else:
            found.append(AbandonedCopy(recovery, recovery.origin(), kept_at))
    return sorted(found, key=lambda each: each.kept_at, reverse=True)


def _clear_unfinished() -> None:
    """Remove what a crash left of a copy that was never finished."""
    for lock in recovery_folder().glob("[!.]*.lock"):
        recovery = Recovery(lock.with_suffix(SUFFIX))
        with suppress(OSError):
            if time.time() - lock.stat().st_mtime > STALE_AFTER_S and recovery.claim():
                if not recovery.path.exists():
                    recovery.discard()
                recovery.release()


def _locked(path: Path) -> BinaryIO:
    file = path.open("ab")
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        file.close()
        raise
    return file
