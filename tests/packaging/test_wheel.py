"""A wheel, built from the sdist and run away from the checkout."""

import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.sdist import SdistBuilder
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("build")
    (sdist,) = SdistBuilder(str(ROOT)).build(directory=str(folder))
    with tarfile.open(sdist) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # absent before 3.11.4
        archive.extractall(folder / "source")
    (source,) = (folder / "source").iterdir()
    (wheel,) = WheelBuilder(str(source)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def test_it_holds_all_that_the_program_reads(site):
    wanted = [ROOT / "LICENSE", ROOT / "NOTICES.md", *ROOT.glob("translations/*.ts")]
    wanted += [*ROOT.glob("resources/*/*"), *ROOT.glob("docs/*.*"), *ROOT.glob("docs/images/*")]
    package = site / "cbeam_gui"
    assert [path for path in wanted if not (package / path.relative_to(ROOT)).is_file()] == []
    assert not (package / "docs" / "developers").exists()


def test_it_writes_a_german_sheet_from_its_own_files(site):
    script = """
import sys
from cbeam_gui import cli, folders
print(folders.RESOURCES)
example = min(folders.RESOURCES.glob("examples/*.cbeam"))
sys.exit(cli.main(["sheet", str(example), "-o", "sheet.pdf", "--lang", "de"]))
"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=site.parent,
        env=os.environ | {"PYTHONPATH": str(site)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert Path(done.stdout.strip()).is_relative_to(site.resolve())
    assert b"DejaVuSansCondensed" in (site.parent / "sheet.pdf").read_bytes()
