"""On seeded beams of every kind, no label meets another and nothing leaves the frame."""

import random
import re
from itertools import count, product

import pytest
from msgspec.structs import replace

from cbeam_gui.drawings.gallery import FIGURES
from cbeam_gui.drawings.section import cross_section
from cbeam_gui.engine import diagrams
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.slip import with_slip
from cbeam_gui.engine.geometry.layout import steel_of
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import (
    Bars,
    Beam,
    Cells,
    Connector,
    Construction,
    Load,
    Opening,
    Options,
    Plates,
    Section,
    Side,
    Slab,
    Studs,
    Vibration,
    Zone,
)
from cbeam_gui.engine.working.text import ENGLISH, Language
from cbeam_gui.project import catalogue

FRAMES = [
    (760, 250, 11),
    (520, 170, 11),
    (430, 300, 11),
    (1500, 520, 13),
    (480, 220, 8),
    (480, 120, 8),
]


class Wordy(dict):
    """Translations that are all longer than the English."""

    def get(self, template, default=None):
        return (
            f"{template} und mehr"
            if re.search("[a-z]{4}", re.sub("{.*?}", "", template))
            else default
        )


WORDY = Language("de", Wordy(), ",")


def any_section(rng):
    if rng.random() < 0.7:
        names = sorted(catalogue.sections())
        return catalogue.rolled(rng.choice([rng.choice(names), "IPE 100", "IPE 450"]), "S355")
    depth, top = rng.choice((300, 600, 2000)), rng.choice((150, 300, 500))
    plates = Plates(
        depth_mm=depth,
        web_mm=max(8, depth / rng.choice((35, 35, 90))),
        top_width_mm=top,
        top_thickness_mm=top / 12,
        bottom_width_mm=top * rng.choice((1, 1.5)),
        bottom_thickness_mm=top / 10,
    )
    return Section(grade=rng.choice(("S275", "S460")), plates=plates)


def any_slab(rng):
    deck = None
    if rng.random() < 0.7:
        deck = rng.choice(catalogue.deck_presets())
        deck = replace(deck, ribs=rng.choice(("transverse", "parallel")))
    return Slab(
        depth_mm=(deck.height_mm if deck else 50) + rng.choice((70, 90, 250)),
        concrete="C30/37",
        deck=deck,
        transverse_bars_mm2_per_m=rng.choice((0, 193, 1131)),
        mesh=rng.choice(("above_heads", "below_heads")),
        support_bars=Bars(mm2_per_m=rng.choice((500, 2000)), bar_mm=16, depth_mm=35),
    )


def any_load(rng, length):
    action = rng.choice(("self_weight", "construction", "superimposed", "imposed"))
    start, end = sorted(n * length / 1000 for n in rng.sample(range(1000), 2))
    return rng.choice(
        (
            Load(action=action, kn=rng.uniform(1, 400), at_m=start),
            Load(action=action, kn_m=rng.uniform(1, 30), from_m=start, to_m=end),
        )
    )


def any_beam(seed):
    rng = random.Random(seed)
    spans = tuple(rng.choice((3, 6.5, 9, 12, 20)) for _ in range(rng.choice((1, 1, 1, 2, 5))))
    left, right = (rng.choice((0, 0, 0, 0, 0.4, 2.5)) for _ in range(2))
    length, slab = left + sum(spans) + right, any_slab(rng)
    pitch = slab.deck.pitch_mm if slab.deck else 150
    parts = rng.choice((0, 1, 1, 1, 1, 3, 3, 8))
    zones = tuple(
        Zone(
            per_row=rng.choice((1, 2)),
            spacing_mm=pitch * rng.choice((1, 1, 2)),
            from_m=length * n / parts,
            to_m=length * (n + 1) / parts if n + 1 < parts else None,
        )
        for n in range(parts)
    )
    sides = [Side(to="beam", distance_m=3), Side(to="beam", distance_m=rng.choice((0.8, 9)))]
    sides.append(Side(to="edge", distance_m=rng.choice((0.3, 0.6, 2))))
    places = tuple(length * n / 7 for n in sorted(rng.sample(range(1, 7), rng.choice((0, 0, 3)))))
    return Beam(
        name="B1",
        code=rng.choice(("EN", "UK", "SIA")),
        spans_m=spans,
        cantilever_left_m=left,
        cantilever_right_m=right,
        left=rng.choice(sides),
        right=rng.choice(sides),
        section=any_section(rng),
        slab=slab,
        studs=Studs(
            height_mm=slab.deck.height_mm + 45 if slab.deck else 95,
            connector=Connector(resistance_kn=30, ductile=True) if rng.random() < 0.1 else None,
            zones=zones,
        ),
        construction=Construction(
            props=rng.choice((0, 0, 1, 3, "full")) if zones else 0,
            restraints_m=places,
            braces_m=places[:2],
        ),
        loads=(
            Load(action="imposed", kn_m2=rng.choice((2.5, 5))),
            *(any_load(rng, length) for _ in range(rng.choice((0, 0, 1, 2, 5, 5, 12, 199)))),
        ),
    )


def with_extras(seed):
    """Mostly a simple span, with whichever of some random openings can be cut."""
    rng, beam = random.Random(seed), any_beam(seed)
    if seed % 8:
        beams = map(any_beam, count(50 * seed))
        beam = next(each for each in beams if each.simple and len(each.loads) < 9)
    h = steel_of(beam.section).h
    size = max(50, 0.6 * h)
    cells = Cells(diameter_mm=size, spacing_mm=size * rng.choice((1.1, 2, 4)), from_m=1.5)
    if seed % 3 == 0 and not beam_problems(cellular := replace(beam, cells=(cells,))):
        beam = cellular
    for _ in range(rng.choice((2, 3, 8))):
        length = rng.choice((None, 0.3 * h, h, 2 * h))
        opening = Opening(
            shape="rectangular" if length else "circular",
            at_m=rng.uniform(0, beam.length_m),
            depth_mm=h * rng.choice((0.1, 0.4, 0.7)),
            length_mm=length,
            offset_mm=h * rng.choice((0, 0, -0.1)),
        )
        if not beam_problems(cut := replace(beam, openings=(*beam.openings, opening))):
            beam = cut
    floor = Vibration(
        bays_along=rng.randint(1, 4),
        bays_across=rng.randint(1, 4),
        bay_width_m=rng.choice((None, 9, 40)),
    )
    return replace(beam, vibration=floor, options=Options(slip_analysis=seed % 2 == 1))


@pytest.mark.parametrize(
    ("make", "seed"), [*product([any_beam], range(32)), *product([with_extras], range(12))]
)
def test_every_figure_is_legible(inspector, make, seed):
    rng = random.Random(seed)
    result = with_slip(check(make(seed)))
    layout = result.layout
    odd = (rng.randint(520, 1100), rng.randint(170, 420), rng.randint(8, 11))
    for size in (FRAMES[seed % len(FRAMES)], odd):
        frame = inspector.frame(*size, language=WORDY if size is odd else ENGLISH)
        x = rng.choice((diagrams.design_place(result), rng.choice(layout.supports)))
        x = rng.choice((x, x, rng.uniform(0, layout.length)))
        if layout.openings and size is odd:
            x = rng.choice(layout.openings).x
        drawings = {f.key: f.draw(result, frame, x) for f in FIGURES if f.applies(result)}
        drawings["plastic"] = cross_section(result, frame, x)
        drawings["elastic"] = cross_section(result, frame, x, elastic=True)
        for key, drawing in drawings.items():
            assert not inspector.faults(drawing), (key, size, x)

        # Leaving labels out would also avoid overlap, so the ones that matter must be there.
        letters = {glyphs.text for glyphs in inspector.glyphs(drawings["moment"])}
        assert set("ABCDEF"[: len(layout.supports)]) <= letters
        if block := diagrams.section_at(result, x).block:
            forces = [g for g in inspector.glyphs(drawings["plastic"]) if g.text.endswith(" kN")]
            assert len(forces) == len(block.resultants), (size, x)
