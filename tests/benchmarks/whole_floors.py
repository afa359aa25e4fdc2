"""The measurements of whole floors, for ``speed.py``. The unit is the peer's plastic moment."""

import gc
import os
import sys
import time
from pathlib import Path

from measures import megabytes, peer_moment, seconds


def office_floor(x=11, y=11, *, different=False):
    """A job of one floor of 9 m by 7.5 m bays, with secondaries at 3 m."""
    from cbeam_gui import Project, new_beam
    from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

    step = 0.05 * different
    layout = RegularLayout(
        bays_x_m=tuple(round(9 - n * step, 3) for n in range(x)),
        bays_y_m=tuple(round(7.5 - n * step, 3) for n in range(y)),
        spacing_m=3,
    )
    return Project(floors=(regular_floor(layout, new_beam("B1", "EN")),))


def sized(project):
    import cbeam_gui

    return cbeam_gui.design(project).project


def checking():
    from cbeam_gui import check_floors

    regular, different = sized(office_floor()), office_floor(different=True)
    unit = seconds(peer_moment, 9)
    print(f"One unit: {1e3 * unit:.0f} ms; {len(regular.floors[0].members)} members")
    works = (
        ("Check, regular", lambda: check_floors(regular), 6),
        ("Check, every bay different", lambda: check_floors(different), 25),
        ("Size the regular floor", lambda: sized(office_floor()), 50),
    )
    for name, work, target in works:
        taken = seconds(work, 3)
        print(f"{name}: {taken:.2f} s, {taken / unit:.1f} units (target {target})")


def growth(bays):
    """One cold check, in a process that has checked only a small floor."""
    from cbeam_gui import check_floors

    check_floors(office_floor(2, 2))
    project = office_floor(bays, bays)
    gc.collect()
    before, start = megabytes(), time.perf_counter()
    found = check_floors(project)
    taken = time.perf_counter() - start
    print(f"{len(found[0].beams)} members: {taken:.2f} s, and {megabytes() - before:.1f} MB more")


def work_on_floor(application, window, different):
    """Open the floor in the window, and then type a member's props and restraints."""
    import cbeam_gui

    path = Path(os.environ["XDG_DATA_HOME"]) / "floor.cbeam"
    cbeam_gui.save_project(
        office_floor(different=True) if different else sized(office_floor()), path
    )
    window.commands.files.open_path(path)
    document = window.controller.document
    document.wait()
    window.controller.pick_members([300])
    places = (round(1 + n * 0.037 % 4, 3) for n in range(1000))

    def edit():
        window.controller.set(("construction", "restraints_m"), (next(places),))
        document.wait()
        application.processEvents()

    each = seconds(edit, 60)
    print(f"A member's edit is repainted in {1e3 * each:.0f} ms (target 50)")
    print(f"Memory: {megabytes():.0f} MB (target 300)")
    sys.stdout.flush()
    os._exit(0)
