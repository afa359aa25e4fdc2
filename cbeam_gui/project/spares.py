"""The spare that is written beside a file, and the removal of those that a crash left.

A spare's name says which machine and process write it, so no lock is needed: many shares have none.
"""

import hashlib
import os
import re
import secrets
import socket
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from .file_names import folded

STALE_AFTER_S = 1800
"""The age at which a spare is stale if its process cannot be asked for: that of another machine."""

_KEPT_OF_NAME = 40
_SPARE = re.compile(
    r"\.(?P<name>.+)\.(?:[0-9a-f]{8}|(?P<machine>[0-9a-f]{8})-(?P<pid>\d{1,9})-[0-9a-f]{6})\.tmp"
)
_QUERY_LIMITED_INFORMATION, _STILL_ACTIVE, _INVALID_PARAMETER = 0x1000, 259, 87


def spare_path(target: Path) -> Path:
    """A new name beside the file."""
    owner = f"{_machine()}-{os.getpid()}-{secrets.token_hex(3)}"
    return target.parent / f".{target.name[:_KEPT_OF_NAME]}.{owner}.tmp"


def remove_stale(now: float, *targets: Path) -> None:
    """Remove the dead spares of files in one folder. ``now`` is by the clock of their drive."""
    names = {folded(each.name[:_KEPT_OF_NAME]) for each in targets}
    with suppress(OSError):
        for path in targets[0].parent.glob(".*.tmp"):
            found = _SPARE.fullmatch(path.name)
            if not found or folded(found["name"]) not in names:
                continue
            with suppress(OSError):
                if (
                    not _is_running(int(found["pid"]))
                    if found["machine"] == _machine()
                    else now - path.stat().st_mtime > STALE_AFTER_S
                ):
                    path.unlink()


@cache
def _machine() -> str:
    """A mark of all that shares our process numbers; a container has numbers of its own."""
    name = socket.gethostname()
    with suppress(OSError):
        name += str(Path("/proc/self/ns/pid").readlink())
    return hashlib.sha256(os.fsencode(name)).hexdigest()[:8]


def _is_running(pid: int) -> bool:
    if pid == os.getpid():
        return True
    if sys.platform == "win32":  # there, os.kill would not ask but act
        import _winapi

        try:
            handle = _winapi.OpenProcess(_QUERY_LIMITED_INFORMATION, False, pid)
        except OSError as error:
            return error.winerror != _INVALID_PARAMETER
        try:
            return _winapi.GetExitCodeProcess(handle) == _STILL_ACTIVE
        finally:
            _winapi.CloseHandle(handle)
    try:
        os.kill(pid, 0)
    except OSError as error:
        return not isinstance(error, ProcessLookupError)
    return True
