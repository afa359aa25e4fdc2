"""Beams with many patterns of the pour, or many lengths, against the office example."""

from statistics import median

from measures import seconds


def changed(whole, part, **changes):
    from msgspec.structs import replace

    return replace(whole, **{part: replace(getattr(whole, part), **changes)})


def checking():
    from msgspec.structs import replace

    import cbeam_gui
    from cbeam_gui.engine.calculation.check import check
    from cbeam_gui.project.examples import examples, first_project

    (office,) = first_project().beams
    (two,) = cbeam_gui.open_project(next(p for p in examples() if "two-spans" in p.name)).beams
    five = changed(replace(two, spans_m=(9.0,) * 5), "construction", props=9)
    uneven = replace(
        five,
        spans_m=(9.0, 8.0, 10.0, 7.5, 9.3),
        cantilever_left_m=2.0,
        cantilever_right_m=1.5,
        slab=changed(five.slab, "deck", ribs="parallel"),
    )
    level = changed(uneven, "construction", pour="to_level")
    places = tuple(round(0.2 + 0.46 * n, 2) for n in range(100))
    beams = {
        "Five spans on nine props each": five,
        "Unequal, with cantilevers, parallel ribs and a level pour": level,
        "That under a slab of 400 mm, with 6.10a and b": changed(
            changed(level, "slab", depth_mm=400), "options", combination="6.10ab"
        ),
        "Or with 100 restraints, and props that restrain": changed(
            level, "construction", restraints_m=places, props_restrain=True
        ),
    }
    for name, beam in beams.items():
        works = ((lambda: check(office), 20), (lambda beam=beam: check(beam), 3))
        turns = [[seconds(*work) for work in works] for _ in range(5)]
        unit, ours = map(median, zip(*turns, strict=True))
        print(f"{name}: {1e3 * ours:.0f} ms, {ours / unit:.0f} times the office beam (target 100)")
