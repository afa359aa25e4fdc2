"""Measures CBeam against its speed targets: ``python tests/benchmarks/speed.py [NAME...]``.

Each measurement runs in a process of its own, with empty user folders and with bytecode kept, as it
is in an installed program. Times are medians of wall time. docs/developers/speed.md has
the figures.
"""

import os
import subprocess
import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path
from statistics import median

import failing_beams
import large_schedules
import propped_beams
import whole_floors
from measures import megabytes, peer_moment, seconds

BARE_WINDOW = """
import os, pyqtgraph
app = pyqtgraph.mkQApp()
class Plot(pyqtgraph.PlotWidget):
    painted = False
    def paintEvent(self, event):
        super().paintEvent(event)
        Plot.painted = True
plot = Plot()
plot.plot([0, 1, 2], [0, 1, 0])
plot.resize(1366, 700)
plot.show()
while not Plot.painted:
    app.processEvents()
os._exit(0)
"""
OUR_WINDOW = """
import os
from PySide6.QtWidgets import QApplication
from cbeam_gui import cli
def drawn(*_):
    from cbeam_gui.ui.widgets.canvas import Canvas
    painted, paint = set(), Canvas.drawForeground
    Canvas.drawForeground = lambda canvas, *rest: (paint(canvas, *rest), painted.add(canvas))
    while len(painted) < 2:
        QApplication.processEvents()
    os._exit(0)
QApplication.exec = drawn
cli.main([])
"""


def office(count=1):
    """The first example, as this many beams of different spans."""
    from msgspec.structs import replace

    from cbeam_gui.project.examples import first_project

    project = first_project()
    beams = [
        replace(project.beams[0], name=f"B{n + 1}", spans_m=(9 - n / 1000,)) for n in range(count)
    ]
    return replace(project, beams=tuple(beams))


def engine():
    from msgspec.structs import replace

    from cbeam_gui.engine.calculation.check import check
    from cbeam_gui.engine.inputs import Bars

    (beam,) = office().beams
    slab = replace(beam.slab, support_bars=Bars(mm2_per_m=1131, bar_mm=12, depth_mm=35))
    three = replace(beam, spans_m=(9.0, 9.0, 9.0), slab=slab)
    peer = seconds(peer_moment, 9)
    print(f"One plastic moment in structuralcodes: {1e3 * peer:.0f} ms")
    for name, each, target in (("A simple span", beam, 100), ("Three spans", three, 10)):
        ours = seconds(lambda each=each: check(each), 200)
        print(f"{name}: {1e3 * ours:.2f} ms, {peer / ours:.0f} times faster (target {target})")
    (zone,) = three.studs.zones
    respaced = replace(three, studs=replace(three.studs, zones=(replace(zone, spacing_mm=600),)))
    earlier = check(three)
    again = seconds(lambda: check(respaced, earlier=earlier), 200)
    print(f"Its studs changed: {1e3 * again:.2f} ms, {again / ours:.2f} of that (target 0.5)")


def in_fire(beam, minutes):
    """Behind spray whose thickness is left open, so that every search is made."""
    from msgspec.structs import replace

    from cbeam_gui.engine.inputs import Fire, Protection

    spray = Protection(
        kind="contour", conductivity_w_mk=0.12, density_kg_m3=350.0, specific_heat_j_kgk=1200.0
    )
    return replace(beam, fire=Fire(minutes=minutes, voids="filled", protection=spray))


def fire():
    from cbeam_gui.engine.calculation.check import check
    from cbeam_gui.engine.stages.fire import heating

    (beam,) = office().beams
    for minutes in (60, 120, 240):
        hot = in_fire(beam, minutes)

        def afresh(hot=hot):
            heating.protected.cache_clear()
            heating.unprotected.cache_clear()
            check(hot)

        works = (lambda: check(beam), afresh, lambda hot=hot: check(hot))
        turns = [[seconds(work, 5) for work in works] for _ in range(15)]
        cold, new, known = map(median, zip(*turns, strict=True))
        print(
            f"R{minutes} adds {1e3 * (new - cold):.1f} ms with a new section, and "
            f"{1e3 * (known - cold):.1f} ms with its heating known (target 15)"
        )


def edit_in_fire(application, window):
    """Type spans into one beam, without and with fire in turns."""
    controller, spans = window.controller, (round(8 + n * 0.0037, 4) for n in range(400))
    fires, times = (None, in_fire(controller.beam, 120).fire), ([], [])

    def edit():
        controller.set(("spans_m", 0), next(spans))
        window.document.wait()
        application.processEvents()

    for turn in range(10):
        controller.set(("fire",), fires[turn % 2])
        times[turn % 2].append(seconds(edit, 30))
    cold, hot = map(median, times)
    print(f"R120 adds {1e3 * (hot - cold):.0f} ms to an edit of {1e3 * cold:.0f} ms (target 15)")
    sys.stdout.flush()
    os._exit(0)


def sizing():
    import cbeam_gui
    from cbeam_gui.project.examples import examples

    project = office()
    taken = seconds(lambda: cbeam_gui.design(project), 7)
    print(f"Sizing over all sections: {taken:.3f} s (target 0.3)")
    cellular = cbeam_gui.open_project(next(p for p in examples() if "two-parents" in p.name))
    taken = seconds(lambda: cbeam_gui.design(cellular), 3)
    print(f"Sizing a cellular beam of 15 m: {taken:.2f} s (target 5)")


def sheet():
    from cbeam_gui.sheet.document import sheet_bytes

    project = office()
    print(f"A full sheet: {seconds(lambda: sheet_bytes(project), 7):.2f} s (target 0.5)")


def launch():
    """The two take turns, so that a busy spell of the machine falls on both."""

    def started(script):
        start = time.perf_counter()
        subprocess.run([sys.executable, "-c", script], check=True, timeout=60)
        return time.perf_counter() - start

    _, *turns = [(started(BARE_WINDOW), started(OUR_WINDOW)) for _ in range(10)]
    bare, ours = map(median, zip(*turns, strict=True))
    print(f"Launch: {ours:.2f} s against {bare:.2f} s, {ours / bare:.2f} times (target 1.3)")


def in_window(work, *arguments):
    """Start the program as its command does, and take the place of its event loop."""
    from PySide6.QtWidgets import QApplication

    from cbeam_gui import cli

    def run(application):
        from cbeam_gui.ui.window import Window

        (window,) = (each for each in application.topLevelWidgets() if isinstance(each, Window))
        window.resize(1366, 700)
        application.processEvents()
        work(application, window, *arguments)

    QApplication.exec = run
    sys.exit(cli.main([]))


def work_on_job(application, window, count, edits):
    """Open a saved job in the window, then type spans into its first beam."""
    import cbeam_gui

    path, empty = Path(os.environ["XDG_DATA_HOME"]) / "job.cbeam", megabytes()
    cbeam_gui.save_project(office(count), path)
    start = time.perf_counter()
    window.commands.files.open_path(path)
    window.document.wait()
    application.processEvents()
    opened, loaded = time.perf_counter() - start, megabytes()
    spans = (round(6 + n * 0.037 % 4, 3) for n in range(edits + 300))  # none comes twice

    def edit():
        window.controller.set(("spans_m", 0), next(spans))
        window.document.wait()
        application.processEvents()

    each, warm = seconds(edit, 200), megabytes()
    print(
        f"{count} beams: opens in {opened:.2f} s and takes {loaded - empty:.0f} MB more; "
        f"an edit is repainted in {1e3 * each:.0f} ms (target 33); {warm:.0f} MB in all"
    )
    if edits:
        seconds(edit, edits)
        print(f"After {edits} more edits: {megabytes():.0f} MB (target 300, and flat)")
    sys.stdout.flush()
    os._exit(0)  # nobody is here to answer the prompt about unsaved work


MEASUREMENTS = {
    "engine": engine,
    "props": propped_beams.checking,
    "fire": fire,
    "fire-edit": lambda: in_window(edit_in_fire),
    "sizing": sizing,
    "fixes": failing_beams.fixing,
    "sheet": sheet,
    "launch": launch,
    "job1": lambda: in_window(work_on_job, 1, 0),
    "job200": lambda: in_window(work_on_job, 200, 2000),
    "job2000": lambda: in_window(work_on_job, 2000, 0),
    "schedule": lambda: large_schedules.importing(200, 0, 12_000),
    "schedule2000": lambda: large_schedules.importing(2000, 110, 0),
    "schedule10000": lambda: large_schedules.importing(10_000, 20, 0),
    "stalls": lambda: in_window(import_module("stalls").stalls),
    "stalls-large": lambda: in_window(import_module("stalls").large_jobs, office),
    "floor": whole_floors.checking,
    "floor506": lambda: whole_floors.growth(11),
    "floor5000": lambda: whole_floors.growth(35),
    "floor-plan": lambda: import_module("plan_view").plan_view(),
    "floor-edit": lambda: in_window(whole_floors.work_on_floor, False),
    "floor-edit-different": lambda: in_window(whole_floors.work_on_floor, True),
}

if __name__ == "__main__":
    if sys.argv[1:2] == ["--here"]:
        MEASUREMENTS[sys.argv[2]]()
    else:
        for name in sys.argv[1:] or MEASUREMENTS:
            with tempfile.TemporaryDirectory() as home:
                folders = {
                    f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "STATE", "CACHE")
                }
                env = os.environ | folders | {"PYTHONDONTWRITEBYTECODE": ""}
                subprocess.run([sys.executable, __file__, "--here", name], env=env, check=True)
