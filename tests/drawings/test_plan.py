"""A floor's plan as a drawing: to scale, with labels apart, however unfinished the floor."""

import math
import random
import re
from dataclasses import replace as resized

import pytest
import shapely
from msgspec.structs import replace

from cbeam_gui.drawings.labels import Rect
from cbeam_gui.drawings.plan.colouring import SCHEMES
from cbeam_gui.drawings.plan.extent import Projection
from cbeam_gui.drawings.plan.layers import PlanMarks, PlanStyle
from cbeam_gui.drawings.plan.paper import framing_plan, key_plan, loading_plan, plan_parts
from cbeam_gui.drawings.plan.picture import PlanPicture
from cbeam_gui.drawings.primitives import Frame, Glyphs, Ink
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Column, DeckArea, Floor, FloorLoad, GridLine, Member, Void, Wall
from cbeam_gui.project.examples import first_project
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.sheet.painter import measure

A4 = Frame(500, 640, measure, font_size=7)


def regular(x, y):
    layout = RegularLayout(bays_x_m=(9.0,) * x, bays_y_m=(7.5,) * y, spacing_m=3.0)
    floor = regular_floor(layout, first_project().beams[0])
    return floor, FloorChecker().check(floor)


@pytest.fixture(scope="module")
def small():
    return regular(2, 2)


@pytest.fixture(scope="module")
def large():
    return regular(8, 7)


def texts(drawing):
    return [each.text for each in drawing.marks if isinstance(each, Glyphs)]


def clashes(drawing):
    """Pairs of texts whose ink overlaps, at any angle, and texts that leave the drawing."""
    boxes = []
    for x, y, text, font, _, angle in (e for e in drawing.marks if isinstance(e, Glyphs)):
        box = shapely.box(x, y - 0.72 * font.size, x + measure(text, font), y + 0.2 * font.size)
        boxes.append(shapely.affinity.rotate(box.buffer(-0.02), -angle, (x, y)))
    words, frame = texts(drawing), shapely.box(0, 0, drawing.width, drawing.height)
    pairs = shapely.STRtree(boxes).query(boxes, "intersects").T.tolist() if boxes else []
    outside = [word for word, box in zip(words, boxes, strict=True) if not frame.contains(box)]
    return [(words[a], words[b]) for a, b in pairs if a < b] + outside


def on_screen(floor, result, scale, style=PlanStyle()):  # noqa: B008
    projection = Projection(60, 540, scale, Rect(0, 0, 900, 600))
    frame = Frame(900, 600, measure, font_size=11)
    return PlanMarks(PlanPicture.of(floor, result), projection, frame, style)


def test_the_stated_scale_is_the_true_one(small):
    drawing = framing_plan(*small, A4)
    (ratio,) = re.findall(r"Scale 1:(\d+)", " ".join(texts(drawing)))
    a, b = (
        each.x + measure(each.text, each.font) / 2
        for each in drawing.marks
        if isinstance(each, Glyphs) and each.text in ("A", "B")
    )
    assert (b - a) * 25.4 / 72 == pytest.approx(9000 / int(ratio))


def test_each_member_has_its_section_studs_and_ratio(small):
    floor, result = small
    words = " ".join(texts(framing_plan(floor, result, A4)))
    for member, each in zip(floor.members, result.outcomes, strict=True):
        design = rf"UB 406x178x54 \[{each.layout.stud_count}\]"
        mark = "✘ " * (each.utilisation > 1)
        assert re.search(rf"\b{member.name} {design}( ·)? {mark}{each.utilisation:.2f}", words)


def test_a_large_floor_is_labelled_by_group_and_its_parts_hold_every_member(large):
    floor, result = large
    whole = framing_plan(floor, result, A4)
    assert "#4 Secondary 7.5 m: UB 406x178x54" in texts(whole)
    parts = [framing_plan(floor, result, A4, part) for part in plan_parts(floor, result, A4)]
    words = " ".join(text for part in parts for text in texts(part))
    assert {each.name for each in floor.members} <= set(words.split())
    assert "no room" not in words
    assert len(set(re.findall(r"1:\d+", words))) == 1
    assert [clash for each in (whole, *parts) for clash in clashes(each)] == []


def test_sizes_that_find_no_room_go_into_the_key(small):
    floor, _ = small
    stub = Member(name="T1", start_m=(3.0, 3.0), end_m=(3.6, 3.0))
    drawing = framing_plan(replace(floor, members=(*floor.members, stub)), None, A4)
    assert "T1 UB 406x178x54" in texts(drawing)


def test_the_key_plan_shades_what_a_beam_carries(small, inspector):
    floor, result = small
    index = next(n for n, each in enumerate(floor.members) if each.name == "S2")
    drawing = key_plan(floor, result, index, resized(A4, height=220))
    left, top, right, bottom = max(
        inspector.filled(drawing, Ink.DEMAND_FILL), key=lambda b: b[3] - b[1]
    )
    assert (right - left) / (bottom - top) == pytest.approx(3 / 7.5, rel=0.01)


def test_labels_thin_out_from_afar_but_failures_stay_marked(large):
    near, middle, far = (on_screen(*large, scale) for scale in (30, 12, 7))
    assert any("UB 406x178x54 [" in each for each in texts(near.drawing()))
    assert not any("[" in middle.label_words(n) for n in middle.shown if n > 64)
    failing = {n for n in far.shown if large[1].outcomes[n].utilisation > 1}
    assert set(far.labelled) <= failing
    assert all("✘" in far.label_words(n) for n in far.labelled)
    assert [clash for each in (near, middle, far) for clash in clashes(each.drawing())] == []


@pytest.mark.parametrize("scheme", SCHEMES, ids=lambda each: each.key)
def test_no_two_classes_differ_by_colour_alone(small, scheme):
    pens = [pen for _, pen in on_screen(*small, 30, PlanStyle(scheme=scheme)).colouring.key]
    assert len({(pen.dash, pen.width) for pen in pens}) == len(pens) > 0


def test_the_result_of_another_floor_gives_no_figures(small):
    floor, result = small
    words = texts(framing_plan(replace(floor, deck_angle_deg=90.0), result, A4))
    assert "S2 UB 406x178x54" in words
    assert not any("·" in each for each in words)


def nonsense(seed):
    """A floor of anything anywhere: no length, no area, crossed and repeated."""
    chance = random.Random(seed)

    def point():
        return chance.choice([(0.0, 0.0), (chance.uniform(0, 25), chance.uniform(0, 15))])

    def points():
        return tuple(point() for _ in range(chance.randrange(6)))

    def some(make, most=3):
        return tuple(make(f"N{n}") for n in range(chance.randrange(most)))

    ends = (None, "start", "both")
    loads = (
        FloorLoad(action="imposed", kn_m2=1.0, outline_m=points()),
        FloorLoad(action="imposed", kn_m=1.0, path_m=points(), along=chance.choice([None, "N0"])),
        FloorLoad(action="imposed", kn=1.0, at_m=chance.choice([None, point()])),
    )
    return Floor(
        name="F",
        code="EN",
        outline_m=points(),
        grid=some(lambda name: GridLine(name=name, x_m=chance.choice([None, point()[0]]))),
        voids=some(lambda name: Void(name=name, outline_m=points())),
        deck_areas=some(lambda _: DeckArea(outline_m=points(), deck_angle_deg=30.0)),
        columns=some(lambda name: Column(name=name, at_m=point())),
        walls=some(lambda name: Wall(name=name, start_m=point(), end_m=point())),
        members=some(
            lambda name: Member(
                name=name,
                start_m=point(),
                end_m=point(),
                cantilever=chance.choice(ends),
                over=("N1",),
            ),
            25,
        ),
        loads=loads[: chance.randrange(4)],
    )


@pytest.mark.parametrize("floor", [Floor(name="F", code="EN"), *map(nonsense, range(12))])
def test_any_floor_draws_with_its_labels_apart(floor):
    result = FloorChecker().check(floor)
    assert result.faults
    drawings = (framing_plan(floor, result, A4), loading_plan(floor, result, A4))
    for drawing in (*drawings, on_screen(floor, result, 30).drawing()):
        assert math.isfinite(drawing.height)
        assert clashes(drawing) == []


@pytest.mark.parametrize(("angle", "shaded"), [(0.0, 0), (90.0, 12)])
def test_panels_that_span_too_far_are_shaded_and_keyed(small, angle, shaded):
    floor = replace(small[0], deck_angle_deg=angle, deck_span_limit_m=4.0)
    drawing = framing_plan(floor, FloorChecker().check(floor), A4)
    fills = [e.paths for e in drawing.marks if getattr(e, "fill", None) is Ink.TENSION]
    assert max(map(len, fills), default=0) == shaded
    assert ("✘ the deck spans more than 4 m" in texts(drawing)) == bool(shaded)


def test_a_new_limit_for_the_deck_redraws_the_plan(small):
    thick, thin = (
        replace(small[0], deck_angle_deg=90.0, inputs=small[0].inputs | {("slab", "depth_mm"): h})
        for h in (220.0, 200.0)
    )
    marks = on_screen(thick, FloorChecker().check(thick), 25)
    assert marks.follow(PlanPicture.of(thin, FloorChecker().check(thin))) is None
