"""A sheet opens as the project that it was made from, or not at all."""

import io
import random
import re
import zlib

import pypdf
import pytest

from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.project import examples
from cbeam_gui.project.attachment import CHECKSUM_KEY, attached_project
from cbeam_gui.project.writer import project_bytes
from cbeam_gui.sheet.document import sheet_bytes

PROJECT = project_bytes(examples.first_project())


@pytest.fixture(scope="module")
def sheet():
    return sheet_bytes(examples.first_project(), detail="summary")


def as_in_1_0_0(sheet):
    """Without the stored checksum, and with everything else in its place."""
    entry = rb"/%s \(\w+\)" % CHECKSUM_KEY.encode()
    older, count = re.subn(entry, lambda found: b" " * len(found[0]), sheet)
    assert count == 1
    return older


@pytest.mark.parametrize("version", [bytes, as_in_1_0_0])
def test_no_flipped_bit_gives_another_project(sheet, version):
    sheet, pick, refused = version(sheet), random.Random(4), 0
    assert attached_project(sheet) == PROJECT
    stream = sheet.index(zlib.compress(PROJECT))
    places = range(sheet.rindex(b" obj", 0, stream), sheet.index(b"endobj", stream))
    for _ in range(1200):
        damaged = bytearray(sheet)
        damaged[pick.choice(places)] ^= 1 << pick.randrange(8)
        try:
            assert attached_project(bytes(damaged)) == PROJECT
        except InputError:
            refused += 1
    assert refused > 900


def rewritten(sheet, content=None, password=None):
    """The sheet as another PDF program would save it."""
    writer, out = pypdf.PdfWriter(clone_from=io.BytesIO(sheet)), io.BytesIO()
    if content:
        file = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"][1].get_object()
        file["/EF"]["/F"].set_data(content)
    if password is not None:
        writer.encrypt(password, "owner")
    writer.write(out)
    return out.getvalue()


def test_a_sheet_that_another_program_saved_still_opens(sheet):
    assert attached_project(rewritten(sheet)) == PROJECT
    assert attached_project(rewritten(sheet, password="")) == PROJECT


def test_damage_that_was_compressed_again_is_found(sheet):
    other = PROJECT.replace(b'"height_mm": 60', b'"height_mm": 30')
    assert other != PROJECT
    with pytest.raises(InputError, match="checksum"):
        attached_project(rewritten(sheet, other))
