"""Renews docs/images and the sample sheet: python -m docs.developers.write_pictures

It does what “A first beam” and “A first floor” say in the real window, with new settings, and
prints the figures that those pages quote. It needs Linux and a display, as of xvfb-run.
"""

import os
import re
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from PIL import Image, ImageQt
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QSplitter, QWidget

import cbeam_gui
from cbeam_gui.project.examples import examples
from cbeam_gui.ui import app
from cbeam_gui.ui.window import Window

DOCS = Path(__file__).parents[1]
_PAUSE_MS = 400
_KEYS = {"\n": Qt.Key.Key_Return, "\x1b": Qt.Key.Key_Escape}

Steps = Iterator[Callable[[], object] | None]
"""Each step returns to the event loop, until what it yields is true."""


def example(name: str) -> Path:
    """The file of an example, by the end of its name."""
    return next(path for path in examples() if path.stem.endswith(name))


def save(widget: QWidget, name: str) -> None:
    """Write a picture of the widget. A palette keeps it small, with the commonest colours exact."""
    picture = ImageQt.fromqpixmap(widget.grab()).convert("RGB")
    pixels = np.asarray(picture, dtype=int).reshape(-1, 3)
    colours, which, counts = np.unique(pixels, axis=0, return_inverse=True, return_counts=True)
    spread = picture.quantize(176, Image.Quantize.MAXCOVERAGE).getpalette()[: 3 * 176]
    palette = np.vstack([colours[np.argsort(-counts)[:80]], np.reshape(spread, (-1, 3))])
    nearest = np.square(colours[:, None] - palette).sum(axis=2).argmin(axis=1)
    few = Image.frombytes("P", picture.size, nearest[which].astype(np.uint8).tobytes())
    few.putpalette(palette.ravel().tolist())
    few.save(DOCS / "images" / f"{name}.png", optimize=True)


def focus(widget: QWidget) -> None:
    """Give a widget the keyboard, even with no window manager."""
    widget.activateWindow()
    QTest.qWaitForWindowActive(widget.window())
    widget.setFocus()


def retype(field: QWidget, text: str) -> None:
    """Type over what a field holds."""
    focus(field)
    field.selectAll()
    QTest.keyClicks(field, text)


def command(window: Window, name: str) -> None:
    """Choose a command from the event loop, since it may open a dialog."""
    QTimer.singleShot(0, window.menus.actions[name].trigger)


def dialog() -> QWidget | None:
    """The dialog that is open."""
    return QApplication.activeModalWidget()


def checked(window: Window) -> Steps:
    """Wait for the results, and for the window to show them."""
    yield lambda: not dialog()
    window.document.wait()
    yield None
    workspace = window.workspace
    banner = (workspace.plan_page if workspace.showing_plan else window.results).banner
    print(" ", re.sub("<.*?>", "", banner.verdict.text()), banner.headline.accessibleName())


def designed(window: Window, name: str) -> Steps:
    """Open the Design dialog, and wait for its search."""
    command(window, name)
    yield lambda: dialog() and dialog().apply.isEnabled() and not dialog().bar.isVisible()
    yield None
    print("  Design:", dialog().status.said())


def pick(window: Window, *members: str) -> None:
    """Pick members of the first floor."""
    names = [each.name for each in window.controller.project.floors[0].members]
    window.controller.pick_members(map(names.index, members))


def draw(window: Window, keys: str) -> None:
    """Type on the plan. A line break is Enter."""
    focus(window.workspace.plan.view)
    for key in keys:
        QTest.keyClick(window.focusWidget(), _KEYS.get(key, key))


def first_beam(window: Window) -> Steps:
    """The steps of “A first beam”."""
    retype(window.inputs.reveal(("spans_m", 0)), "10.5")
    imposed = [each.action for each in window.document.beam.loads].index("imposed")
    retype(window.inputs.reveal(("loads", imposed, "kn_m2")), "4")
    yield from checked(window)
    yield lambda: window.results.search.offers and not window.results.search.searching
    save(window, "first-fails")
    yield from designed(window, "design")
    save(dialog(), "first-design")
    dialog().apply.click()
    yield from checked(window)
    command(window, "preview")
    yield lambda: getattr(dialog(), "data", None)
    yield None
    save(dialog(), "first-sheet")
    dialog().reject()


def first_floor(window: Window) -> Steps:
    """The steps of “A first floor”."""
    command(window, "new_floor")
    yield dialog
    retype(dialog().editors["bays_x_m"], "9; 9; 6")
    retype(dialog().editors["cladding_kn_m"], "4")
    dialog().accept()
    yield lambda: window.document.floor
    yield from checked(window)
    pick(window, "P5")
    window.inputs.setCurrentIndex(0)
    yield from checked(window)
    save(window, "first-floor")
    command(window, "plan")
    yield from checked(window)
    for keys in ("v12.3; 10.8\n14.7; 14.7\n\n", "b12; 10.5\n15; 10.5\n\x1b"):
        draw(window, keys)
        yield from checked(window)
    pick(window, "S14", "S15")
    command(window, "group")
    yield dialog
    dialog().accept()
    yield from checked(window)
    yield from designed(window, "design_floor")
    dialog().apply.click()


def front_page(window: Window) -> Steps:
    """The README's picture: a floor beside a member's cross-section."""
    window.commands.view.show_beam_list(False)
    window.resize(1440, 860)
    pick(window, "S5")
    yield None
    window.findChild(QSplitter, "floor_results").setSizes([620, 380])
    window.inputs.setCurrentIndex(1)
    yield from checked(window)
    save(window, "window")


def pictures(window: Window) -> Steps:
    """Every picture, each from an example that is newly opened."""
    for steps, name in ((first_beam, "office"), (first_floor, "office"), (front_page, "plan")):
        print(steps.__name__)
        window.document.saved = window.document.project
        window.commands.files.open_example(example(name))
        yield from checked(window)
        yield from steps(window)
        yield from checked(window)


def run(script: Callable[[Window], Steps]) -> int:
    """Open the window with new settings, and take these steps in it."""
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {f"XDG_{each}_HOME": home for each in ("CONFIG", "DATA", "STATE")}
        os.environ |= {"LANGUAGE": "en_GB", "LC_ALL": "C.UTF-8"}
        application = app.Application(sys.argv[:1])
        application.setStyle("Fusion")
        window = app.start(None)
        window.showNormal()
        window.resize(1366, 768)
        steps = script(window)

        def step(ready: Callable[[], object] | None = None) -> None:
            try:
                if ready is None or ready():
                    ready = next(steps)
                QTimer.singleShot(_PAUSE_MS, lambda: step(ready))
            except StopIteration:
                application.exit(0)
            except Exception:
                traceback.print_exc()
                application.exit(1)

        step(lambda: True)
        status = application.exec()
        window.document.saved = window.document.project
        window.close()
        return status


if __name__ == "__main__":
    cbeam_gui.write_sheet(cbeam_gui.open_project(example("office")), DOCS / "sample-sheet.pdf")
    sys.exit(run(pictures))
