"""The time and memory that ``cbeam import`` takes over a workbook of about 3 MB."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

SECTIONS = ("UB 406x178x54", "UB 457x191x67", "IPE 400", "HEA 280")


def _write(folder, beams, results, other_rows):
    """A schedule with columns of results beside it, and two worksheets of other numbers."""
    import openpyxl

    import cbeam_gui
    from cbeam_gui.project.examples import first_project

    chance, book = random.Random(1), openpyxl.Workbook(write_only=True)
    for title in ("Forces", "Displacements")[: 2 * bool(other_rows)]:
        sheet = book.create_sheet(title)
        for n in range(other_rows):
            sheet.append([f"{title} {n}", *(round(chance.uniform(0, 999), 2) for _ in range(19))])
    sheet = book.create_sheet("Beams")
    headings = ["Mark", "Span (m)", "Spacing (m)", "Section", "SDL (kPa)", "Imposed (kPa)"]
    sheet.append([*headings, *(f"Check {n}" for n in range(results))])
    for n in range(beams):
        span = round(chance.uniform(5, 12), 2)
        row = [f"B{n}", span, chance.choice((2.5, 3)), chance.choice(SECTIONS), 1.5, 4]
        sheet.append([*row, *(chance.random() for _ in range(results))])
    book.save(Path(folder) / "beams.xlsx")
    cbeam_gui.save_project(first_project(), Path(folder) / "template.cbeam")


def importing(beams, results, other_rows):
    """Writing has its own process, since a child's peak memory starts at its parent's."""
    folder = Path(os.environ["XDG_DATA_HOME"])
    sizes = map(str, (beams, results, other_rows))
    subprocess.run([sys.executable, __file__, str(folder), *sizes], check=True)
    command = [sys.executable, "-m", "cbeam_gui", "import", str(folder / "beams.xlsx")]
    command += ["--template", str(folder / "template.cbeam"), "-o", str(folder / "out.cbeam")]
    runs = []
    for _ in range(3):
        (folder / "out.cbeam").unlink(missing_ok=True)
        start = time.perf_counter()
        _, status, used = os.wait4(subprocess.Popen(command, stderr=subprocess.DEVNULL).pid, 0)
        assert status == 0
        runs.append((time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss))
    wall, work, peak = map(median, zip(*runs, strict=True))
    size = (folder / "beams.xlsx").stat().st_size / 1e6
    print(
        f"{beams} beams from a workbook of {size:.1f} MB: {wall:.2f} s, {work:.2f} s of it working "
        f"(target 2), and {peak / 1024:.0f} MB (target 200)"
    )


if __name__ == "__main__":
    _write(sys.argv[1], *map(int, sys.argv[2:]))
