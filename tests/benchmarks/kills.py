"""Kills a process in mid-save of a large floor, again and again, and looks at what is left.

A kill counts only if it lands after the save has opened its first file for writing, and before the
save returns. ``--in-place`` overwrites the file instead, to show that a loss would be seen.
"""

import argparse
import multiprocessing
import random
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import examples, files
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.project.writer import project_bytes


def save(project, path, in_place, writing, began, ended):
    def note_writing(event, arguments):
        if event == "open" and arguments[1] in ("x", "w") and not began.value:
            began.value = time.monotonic()
            writing.send(None)

    sys.addaudithook(note_writing)
    if in_place:
        path.write_bytes(project_bytes(project))
    else:
        files.save_project(project, path)
    ended.value = time.monotonic()


def saved_until(delay, *job):
    """How long the writing took; None if the kill, ``delay`` after its start, came first."""
    heard, writing = multiprocessing.Pipe(duplex=False)
    began, ended = (multiprocessing.RawValue("d") for _ in range(2))
    child = multiprocessing.Process(target=save, args=(*job, writing, began, ended))
    child.start()
    writing.close()
    heard.recv()
    if delay is not None:
        time.sleep(max(0, began.value + delay - time.monotonic()))
        child.kill()
    child.join()
    assert child.exitcode <= 0, "the save failed"
    return ended.value - began.value if ended.value else None


def state(path, older, old, new):
    """How far the save had come, by what is on the disk."""
    found = path.read_bytes(), files.backup_path(path).read_bytes()
    spare = any(path.parent.glob(".*.tmp"))
    if found == (old, older):
        return "writing the backup" if spare else "opening the backup's spare"
    if found == (old, old):
        return "writing the project" if spare else "between the two"
    return "after the swap" if found == (new, old) else "LOST"


def run(folder, kills, bays, seed, in_place):
    layout = RegularLayout(bays_x_m=(7.5,) * bays, bays_y_m=(9.0,) * bays, spacing_m=2.5)
    floor = regular_floor(layout, examples.new_beam("B1"))
    jobs = [put(Project(floors=(floor,)), ("job", "revision"), mark) for mark in "ABC"]
    older, old, new = versions = list(map(project_bytes, jobs))
    path, chance, states = folder / "floor.cbeam", random.Random(seed), Counter()
    print(f"{len(floor.members)} members, {len(new) / 1e3:.0f} kB")
    times = []
    while states.total() < kills:
        files.write_atomically(files.backup_path(path), older)
        files.write_atomically(path, old)
        assert len(list(folder.iterdir())) == 2, "a later save left a dead spare"
        delay = chance.uniform(0, sorted(times)[len(times) // 2]) if len(times) > 2 else None
        if (took := saved_until(delay, jobs[2], path, in_place)) is None:
            states[state(path, *versions)] += 1
        else:
            assert path.read_bytes() == new
            times.append(took)
    files.save_project(jobs[2], path)
    assert project_bytes(files.open_project(path)) == new and len(list(folder.iterdir())) == 2
    print(f"{len(times) - 3} more came too late, and do not count")
    return states


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in (("--kills", 200), ("--bays", 25), ("--seed", 1)):
        parser.add_argument(name, type=int, default=default)
    parser.add_argument("--in-place", action="store_true")
    with tempfile.TemporaryDirectory() as folder:
        states = run(Path(folder), **vars(parser.parse_args()))
    for name, count in states.most_common():
        print(f"{count:4} {name}")
    print(f"{states.total()} kills, {states['LOST']} lost")
    return int("LOST" in states)


if __name__ == "__main__":
    sys.exit(main())
