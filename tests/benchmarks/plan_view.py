"""Measures the plan on screen: ``python tests/benchmarks/plan_view.py [BAYS...]``.

Times are medians of processor time, in seconds, with the plan alone in a window of 1366 × 700.
11 × 11 bays have 506 members, and 35 × 35 have 4970.
"""

import sys
import time
from itertools import count, cycle
from statistics import median

FRAMES = 30


def seconds(work, repeats=FRAMES, before=lambda: None):
    found = []
    for _ in range(repeats):
        before()
        start = time.process_time()
        work()
        found.append(time.process_time() - start)
    return median(found)


def open_plan(bays=11):
    """The controller and the pane of a checked regular floor, painted once."""
    from msgspec.structs import replace
    from PySide6.QtWidgets import QApplication

    from cbeam_gui.project.examples import first_project
    from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
    from cbeam_gui.ui.model.controller import Controller
    from cbeam_gui.ui.model.document import Document
    from cbeam_gui.ui.views.plan.pane import PlanPane

    application, project = QApplication.instance() or QApplication([]), first_project()
    layout = RegularLayout(bays_x_m=(9.0,) * bays, bays_y_m=(7.5,) * bays, spacing_m=3.0)
    floor = regular_floor(layout, project.beams[0])
    controller = Controller(Document(replace(project, beams=(), floors=(floor,))))
    controller.show_floor(0)
    controller.document.wait()
    pane = PlanPane(controller)
    pane.resize(1366, 700)
    pane.show()
    application.processEvents()
    return controller, pane


def settle(view):
    """Wait until the view is still, and has its labels again."""
    from PySide6.QtTest import QTest

    QTest.qWait(200)
    view.viewport().repaint()


def frame_times(view):
    """One frame of panning, and one of zooming, in a ``PlanView``."""
    factors = cycle([1.02] * 5 + [1 / 1.02] * 5)

    def frame(move):
        move()
        view.viewport().repaint()

    settle(view)
    panning = seconds(lambda: frame(lambda: view.pan(4, 2)))
    return panning, seconds(lambda: frame(lambda: view.zoom(next(factors))))


def relabel_time(view):
    """Drawing everything again with its labels, as when the view comes to rest."""
    settle(view)
    return seconds(view.viewport().repaint, 7, before=lambda: setattr(view.image, "marks", None))


def edit_time(controller, view):
    """The plan's own part of an edit to one member: from the new result to the repainted view."""
    from cbeam_gui.engine.floor.checker import FloorChecker
    from cbeam_gui.engine.inputs.shared import BeamInputs
    from cbeam_gui.engine.inputs.spec import put

    settle(view)
    floor, checker, cambers, checked = controller.document.floor, FloorChecker(), count(5), []
    index = sorted(view.marks.shown)[len(view.marks.shown) // 2]
    floor = put(floor, ("members", index, "group"), None)

    def edit():
        inputs = BeamInputs([(("construction", "camber_mm"), float(next(cambers)))])
        edited = put(floor, ("members", index, "inputs"), inputs)
        checked[:] = edited, checker.check(edited)

    def repaint():
        view.show_floor(*checked)
        view.viewport().repaint()

    return seconds(repaint, 9, before=edit)


def plan_view(bays=11):
    """Print the figures for the whole floor, and from as near as the labels are densest."""
    controller, pane = open_plan(bays)
    view, members = pane.view, len(controller.document.floor.members)
    for name in ("whole", "labelled"):
        if name == "labelled":
            view.zoom(view.frame.font_size / view.projection.scale)
        panning, zooming = frame_times(view)
        print(
            f"Plan of {members} members, {name}: pans at {1 / panning:.0f} and zooms at "
            f"{1 / zooming:.0f} frames a second (target 30); at rest in "
            f"{1e3 * relabel_time(view):.0f} ms; repaints an edit in "
            f"{1e3 * edit_time(controller, view):.0f} ms"
        )
    controller.stop()


if __name__ == "__main__":
    for each in sys.argv[1:] or (11, 35):
        plan_view(int(each))
