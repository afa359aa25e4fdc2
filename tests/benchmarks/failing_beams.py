"""The search for fixes: the office example made to fail in several ways, and seeded beams."""

import sys
import time
from pathlib import Path
from statistics import median, quantiles

from measures import seconds


def fixing():
    from cbeam_gui.engine.fixes import beam_fixes
    from cbeam_gui.engine.inputs.spec import put
    from cbeam_gui.project import catalogue
    from cbeam_gui.project.examples import first_project

    office = first_project()
    imposed = next(n for n, load in enumerate(office.beams[0].loads) if load.action == "imposed")
    ways = {
        "6 kN/m²": (("loads", imposed, "kn_m2"), 6.0),
        "12 kN/m²": (("loads", imposed, "kn_m2"), 12.0),
        "a span of 12 m": (("spans_m",), (12.0,)),
        "half the studs": (("studs", "zones", 0, "spacing_mm"), 600.0),
        "IPE 200": (("section",), catalogue.rolled("IPE 200", "S355")),
    }
    for name, (path, value) in ways.items():
        job = put(office, ("beams", 0, *path), value)

        def search(job=job):
            return beam_fixes(job, 0, catalogue.sections())

        print(f"Fixes with {name}: {len(search())} in {seconds(search, 5):.2f} s (target 0.5)")
    _seeded()


def _seeded():
    sys.path.insert(0, str(Path(__file__).parents[1] / "support"))
    from beams import random_beam

    from cbeam_gui import Project
    from cbeam_gui.engine.calculation.check import check
    from cbeam_gui.engine.fixes import beam_fixes
    from cbeam_gui.project import catalogue

    beams = (random_beam(seed, continuous=False) for seed in range(100))
    times, fixed = [], 0
    for beam in (each for each in beams if check(each).verdict != "pass"):
        start = time.perf_counter()
        fixed += bool(beam_fixes(Project(beams=(beam,)), 0, catalogue.sections()))
        times.append(time.perf_counter() - start)
    print(
        f"Fixes for {fixed} of {len(times)} seeded simple spans: median {median(times):.2f} s, "
        f"90th percentile {quantiles(times, n=10)[-1]:.2f} s, worst {max(times):.2f} s (target 0.5)"
    )
