"""The steps of a save in which systems and drives differ."""

import errno
import os
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from time import sleep
from typing import TypeVar

_T = TypeVar("_T")
_WAITS_S = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.4, 0.5)
_CANNOT_FLUSH = (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP)
_F_FULLFSYNC = 51


def patiently(step: Callable[[], _T]) -> _T:
    """Try a step for two seconds, since a virus scanner or an indexer holds a file for a moment."""
    for wait in _WAITS_S:
        try:
            return step()
        except OSError as error:
            if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
                raise
        sleep(wait)
    return step()


def remove(*paths: Path) -> None:
    """Delete those of the files that exist and can be deleted."""
    for path in paths:
        with suppress(OSError):
            patiently(path.unlink)


def copy_rights(source: Path, handle: int) -> None:
    """Give an open file the group, owner, mode and access list of another, as far as allowed.

    On Windows a new file takes the rights of its folder.
    """
    if sys.platform == "win32":
        return
    try:
        old = source.stat()
    except OSError:
        return
    with suppress(OSError):
        os.fchown(handle, -1, old.st_gid)
    with suppress(OSError):
        os.fchmod(handle, stat.S_IMODE(old.st_mode))
    if sys.platform == "linux":
        for name in ("system.posix_acl_access", "system.nfs4_acl"):
            with suppress(OSError):
                os.setxattr(handle, name, os.getxattr(source, name))
    with suppress(OSError):
        os.fchown(handle, old.st_uid, -1)


def flush(handle: int) -> None:
    """Wait until an open file is on its drive, if the drive can tell."""
    if sys.platform == "darwin":  # its fsync stops at the drive's cache
        import fcntl

        with suppress(OSError):  # a share has only fsync
            fcntl.fcntl(handle, _F_FULLFSYNC)
            return
    try:
        os.fsync(handle)
    except OSError as error:
        if error.errno not in _CANNOT_FLUSH:
            raise


def flush_folder(folder: Path) -> None:
    """Make a swap outlast a power cut, on the systems that can open a folder."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            flush(handle)
        finally:
            os.close(handle)
