from cbeam_gui.drawings.primitives import Frame
from cbeam_gui.drawings.typeset.strips import Strip, height
from cbeam_gui.drawings.typeset.tables import table
from cbeam_gui.drawings.typeset.working import heading
from cbeam_gui.engine.working.text import Text
from cbeam_gui.sheet.blocks import prose
from cbeam_gui.sheet.pages import paginate

FRAME = Frame(500, 0, lambda text, font: 0.5 * font.size * len(text))


def readings(page):
    return [strip.reading for strip in page if strip.reading]


def test_no_heading_is_stranded_and_no_line_lost():
    strips = []
    for n in range(30):
        strips += heading(Text("Chapter"), FRAME, 1) + heading(Text("Part"), FRAME)
        for line in range(1 + n % 4):
            strips += prose(Text("line {n}.{line}", n=n, line=line), FRAME)
    for room in range(100, 200, 7):
        pages = paginate(strips, room)
        assert all(height(page) <= room for page in pages)
        assert all(readings(page)[-1].startswith("line") for page in pages)
        assert [each for page in pages for each in readings(page)] == readings(strips)


def test_a_table_repeats_its_header():
    pages = paginate(table([Text("Force")], [[n] for n in range(50)], FRAME), 200)
    assert len(pages) > 2
    assert all(readings(page)[0] == "Force" for page in pages)
    assert [row for page in pages for row in readings(page)[1:]] == [str(n) for n in range(50)]


def test_a_run_longer_than_a_page_still_breaks():
    strips = prose(Text("line"), FRAME) * 100
    strips = [Strip(10, strip.boxes, keep=True) for strip in strips]
    assert max(map(height, paginate(strips, 200))) <= 200
