"""Run CBeam from a checkout, with nothing installed but Python.

    python packaging/run.py [ARGUMENTS]        the window, or any command of cbeam
    python packaging/run.py test [ARGUMENTS]   the tests; the arguments go to pytest
    python packaging/run.py lint               ruff, mypy and import-linter
    python packaging/run.py bundle             dist/cbeam, a folder that runs without Python

The first run makes an environment in .venv-cbeam, or in the folder that CBEAM_VENV names.
"""

from __future__ import annotations

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OLDEST_PYTHON = (3, 11)

# What Qt's wheels take from the system, and the Debian package of each.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libbrotlidec.so.1": "libbrotli1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}
WINDOW_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
LINTERS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"])


class Stop(Exception):
    """The set-up cannot go on; the message says what to do."""


def say(message: str) -> None:
    """Progress goes to standard error, which leaves a command's own output clean."""
    print(message, file=sys.stderr, flush=True)


def succeeds(command: list[str]) -> bool:
    return subprocess.call(command, stdout=sys.stderr) == 0


def missing(libraries: dict[str, str]) -> dict[str, str]:
    """Those of the libraries that the system cannot load."""
    found = {}
    for library, package in libraries.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            found[library] = package
    return found


def need_libraries(libraries: dict[str, str]) -> None:
    lacking = missing(libraries) if sys.platform == "linux" else {}
    if lacking:
        install(list(lacking.values()), f"Qt needs these libraries: {', '.join(lacking)}.")


def install(packages: list[str], reason: str) -> None:
    """Install Debian packages, asking first unless root; on other systems, name what is needed."""
    if not shutil.which("apt-get"):
        raise Stop(
            f"{reason}\nInstall them with your system's package manager, and run this again."
        )
    by_hand = f"To install them: sudo apt-get install {' '.join(packages)}"
    apt = [
        "env",
        "DEBIAN_FRONTEND=noninteractive",
        "apt-get",
        "-qq",
        "-o",
        "DPkg::Lock::Timeout=60",
    ]
    say(reason)
    if os.geteuid() != 0:
        if not (shutil.which("sudo") and agreed(f"Install {' '.join(packages)} with sudo?")):
            raise Stop(by_hand)
        apt.insert(0, "sudo")
    succeeds([*apt, "update"])  # one dead source fails this, and need not stop the rest
    if not succeeds([*apt, "install", "-y", "--no-install-recommends", *packages]):
        raise Stop(f"apt-get failed. {by_hand}")


def agreed(question: str) -> bool:
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    say(f"{question} [y/N]")
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def environment(extra: str = "") -> Path:
    """The folder of the environment's programs, made or brought up to date first."""
    home = Path(os.environ.get("CBEAM_VENV") or ROOT / ".venv-cbeam").absolute()
    programs = home / ("Scripts" if os.name == "nt" else "bin")
    python = str(programs / "python")
    needs = (ROOT / "pyproject.toml").read_bytes() + os.fsencode(f"{ROOT} {home}")
    stamp = home / f"installed-{extra or 'program'}-{hashlib.sha256(needs).hexdigest()[:12]}"
    usable = shutil.which("python", path=str(programs))
    if usable and stamp.exists():
        return programs
    if not (usable and shutil.which("pip", path=str(programs))):
        say(f"Making an environment in {home}")
        if not importlib.util.find_spec("ensurepip"):
            package = "python{}.{}-venv".format(*sys.version_info)
            install([package], "Python needs its venv and ensurepip modules.")
        if not succeeds([sys.executable, "-m", "venv", str(home)]):
            raise Stop(f"Cannot make an environment in {home}. Name another place in CBEAM_VENV.")
    say("Installing what CBeam needs; the first time, this takes a minute or two.")
    target = f"{ROOT}[{extra}]" if extra else str(ROOT)
    pip = [python, "-m", "pip", "install", "--quiet", "--no-compile", "--disable-pip-version-check"]
    pip.append("--prefer-binary")  # on an old system, an older wheel and not a build from source
    if not succeeds([*pip, "--editable", target]):
        raise Stop("pip failed; its reason is above. Check the network, and run this again.")
    if not extra and not succeeds([*pip, "--editable", f"{ROOT}[ifc]"]):
        say("ifcopenshell cannot be installed here. CBeam runs without it, except for IFC files.")
    stamp.touch()
    return programs


def test(arguments: list[str]) -> int:
    need_libraries(QT_LIBRARIES)
    python = str(environment("test") / "python")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the workers already fill the cores
    parallel = ["-n", "auto", "--maxprocesses", "8"]
    return subprocess.call([python, "-m", "pytest", "-q", *parallel, *arguments], cwd=ROOT)


def lint() -> int:
    programs = environment("lint")
    return max(
        abs(subprocess.call([str(programs / name), *arguments], cwd=ROOT))
        for name, *arguments in LINTERS
    )


def bundle() -> int:
    need_libraries({**QT_LIBRARIES, **WINDOW_LIBRARIES})  # they are copied into it
    pyinstaller = str(environment("bundle") / "pyinstaller")
    return subprocess.call([pyinstaller, "--noconfirm", "packaging/bundle/cbeam.spec"], cwd=ROOT)


def opens_window(arguments: list[str]) -> bool:
    return not arguments or (len(arguments) == 1 and Path(arguments[0]).is_file())


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        raise Stop("CBeam needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    if arguments[:1] == ["test"]:
        return test(arguments[1:])
    if arguments == ["lint"]:
        return lint()
    if arguments == ["bundle"]:
        return bundle()
    if opens_window(arguments):
        need_libraries({**QT_LIBRARIES, **WINDOW_LIBRARIES})
    command = [str(environment() / "python"), "-P", "-m", "cbeam_gui", *arguments]
    if os.name == "posix":  # so that a signal reaches the program itself
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Stop as stop:
        say(str(stop))
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
