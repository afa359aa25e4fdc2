"""Gives each reader damaged input, in a child process with caps on memory and on time.

A case is made from its seed alone: ``--first SEED --cases 1`` repeats it. It needs Linux.
"""

import argparse
import itertools
import multiprocessing
import os
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).parents[1] / "support"))

from fuzzing import READERS, assert_clear

from cbeam_gui.engine.inputs.problems import InputError

MOST_BYTES = 1_500_000_000
MOST_SECONDS = 10
"""Of processor time, for one case."""


class TooSlow(BaseException):
    """Not an Exception, so that no reader can take it for damage."""


def too_slow(*_):
    raise TooSlow


def outcome(trial, path, pick):
    try:
        trial(path, pick)
    except InputError as error:
        assert error.problems, "a refusal with no cause"
        assert_clear(*(problem.message for problem in error.problems))
        assert not isinstance(error.__context__, MemoryError), "out of memory"
        return "refused"
    return "read"


def fuzz(name, options, current):
    """Run one reader's cases, print each kind of fault once, and exit with 1 if there is any."""
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    last = options.seconds + 3 * MOST_SECONDS  # for a library's loop, which no timer can leave
    resource.setrlimit(resource.RLIMIT_CPU, (last, last))
    signal.signal(signal.SIGPROF, too_slow)
    damaged, trial = READERS[name]
    counts, kinds, slowest = Counter(), set(), (0.0, 0)
    with tempfile.TemporaryDirectory() as folder:
        for seed in itertools.islice(itertools.count(options.first), options.cases):
            if time.process_time() > options.seconds:
                break
            current.value, pick = seed, random.Random(seed)
            suffix, data = damaged(pick)
            path = Path(folder, "case" + suffix)
            path.write_bytes(data)
            began = time.process_time()
            signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
            try:
                counts[outcome(trial, path, pick)] += 1
            except (Exception, TooSlow) as error:
                signal.setitimer(signal.ITIMER_PROF, 0)
                counts["faults"] += 1
                frames = traceback.extract_tb(error.__traceback__)
                own = [each for each in frames if each.filename != __file__]
                own = [each for each in own if "site-packages" not in each.filename][-3:]
                where = " > ".join(f"{Path(each.filename).name}:{each.lineno}" for each in own)
                if (kind := (type(error), where, str(error)[-12:])) not in kinds:
                    kinds.add(kind)
                    print(f"{name} {seed}: {where}: {error!a:.240}", flush=True)
                    if options.keep:
                        (options.keep / f"{name}-{seed}{suffix}").write_bytes(data)
            signal.setitimer(signal.ITIMER_PROF, 0)
            slowest = max(slowest, (time.process_time() - began, seed))
    print(
        f"{name}: {counts['read']} read, {counts['refused']} refused, {counts['faults']} faults "
        f"in {time.process_time():.0f} s; slowest {slowest[0]:.2f} s (seed {slowest[1]}); "
        f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1000} MB"
    )
    sys.exit(bool(counts["faults"]))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("readers", nargs="*", help=f"of {', '.join(READERS)}; all by default")
    parser.add_argument("--seconds", type=int, default=180, help="of processor time, each")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--cases", type=int, help="stop after this many")
    parser.add_argument("--keep", type=Path, help="a folder for the files that show a fault")
    options = parser.parse_args()
    context, failed = multiprocessing.get_context("fork"), False
    for name in options.readers or READERS:
        current = context.RawValue("q")
        child = context.Process(target=fuzz, args=(name, options, current))
        child.start()
        child.join()
        if child.exitcode < 0:
            print(f"{name} {current.value}: ended by signal {-child.exitcode}", flush=True)
        failed |= child.exitcode != 0
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
