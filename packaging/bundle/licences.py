"""Gathers the licences of all that a bundle contains."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement


def collect(folder: Path, libraries: Iterable[Path]) -> None:
    shutil.copytree(Path(__file__).parent / "texts", folder)  # which some wheels come without
    for source, name in (*_of_python(), *_of_packages(), *_of_system(libraries)):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, folder / name)


def needed(name: str) -> set[str]:
    """The installed packages that this one needs, directly or not."""
    requirements = map(Requirement, metadata.requires(name) or ())
    names = {each.name for each in requirements if not each.marker or each.marker.evaluate()}
    return names.union(*map(needed, names))


def _of_python() -> Iterator[tuple[Path, str]]:
    for home in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (path := Path(home, "LICENSE.txt")).is_file():
            yield path, "Python/LICENSE.txt"


def _of_packages() -> Iterator[tuple[Path, str]]:
    for package in map(
        metadata.distribution, {*needed("cbeam"), *needed("ifcopenshell"), "pyinstaller"}
    ):
        for file in package.files or ():
            inside = "/".join(file.parts[1:])
            if file.parts[0].endswith(".dist-info") and re.search("(?i)licen[cs]e", inside):
                name = f"{package.name}-{package.version}/{inside.removeprefix('licenses/')}"
                yield Path(file.locate()), name


def _of_system(libraries: Iterable[Path]) -> Iterator[tuple[Path, str]]:
    """The copyright files of the Debian packages that the libraries came from."""
    if not shutil.which("dpkg-query"):
        return
    names = [f"*/{path.name}" for path in libraries if "site-packages" not in path.parts]
    owners = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True)
    for package in set(re.findall(r"(?m)^([\w.+-]+):", owners.stdout)):
        if (path := Path("/usr/share/doc", package, "copyright")).is_file():
            yield path, f"system/{package}.txt"
    for path in Path("/usr/share/common-licenses").glob("*"):  # to which those files refer
        yield path, f"system/common-licenses/{path.name}"
