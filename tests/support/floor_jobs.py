"""A small job with floors, for the tests of the window."""

from functools import cache

from cbeam_gui.engine.inputs import Project
from cbeam_gui.project import examples
from cbeam_gui.project.plan_edits.floors import add_floor
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor


@cache
def floor_job(floors=1, beams=0, bays=1):
    """Bays of 6 × 6 m. One has primaries P1 and P2, edge beams S1 and S4, and S2 and S3."""
    layout = RegularLayout(bays_x_m=(6.0,) * bays, bays_y_m=(6.0,) * bays, spacing_m=2.0)
    job = Project(beams=tuple(examples.new_beam(f"L{n + 1}") for n in range(beams)))
    for _ in range(floors):
        job = add_floor(job, regular_floor(layout, examples.new_beam("B1", "EN")))
    return job
