"""How a job's beams load one another."""

from collections.abc import Iterable, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter

from ..inputs import Beam
from ..inputs.problems import Problem
from ..stages.pour import feels_support_sag
from ..working.text import Text


def sources(beam: Beam) -> list[str]:
    """The names of the beams whose reactions load this one."""
    return [load.from_beam for load in beam.loads if load.from_beam is not None]


def link_problems(beams: Sequence[Beam]) -> list[Problem]:
    """Repeated names, missing sources and loops; paths start at the project."""
    return [problem.under("beams", index) for index, problem in _broken_links(beams)]


def load_order(beams: Sequence[Beam]) -> list[int]:
    """Indices, with every beam after those that load it. Beams in or after a loop come last."""
    return _order(beams)[0]


def _order(beams: Sequence[Beam]) -> tuple[list[int], list[int]]:
    """The order, and one loop if there is any."""
    index = {beam.name: n for n, beam in reversed(list(enumerate(beams)))}
    links = {
        n: [index[name] for name in names if name in index]
        for n, beam in enumerate(beams)
        if (names := sources(beam))
    }
    sorter, loop = TopologicalSorter(links), []
    try:
        sorter.prepare()
    except CycleError as error:
        loop = error.args[1]
    order = [n for n in range(len(beams)) if n not in links]
    while ready := sorter.get_ready():
        order += [n for n in ready if n in links]
        sorter.done(*ready)
    return order + sorted(links.keys() - set(order)), loop


def _broken_links(
    beams: Sequence[Beam], loop: list[int] | None = None
) -> Iterator[tuple[int, Problem]]:
    first: dict[str, Beam] = {}
    for n, beam in enumerate(beams):
        if beam.name in first:
            yield (
                n,
                Problem(("name",), Text("another beam is already called “{name}”", name=beam.name)),
            )
        first.setdefault(beam.name, beam)
    loop = _order(beams)[1] if loop is None else loop
    looped = {beams[n].name for n in loop}
    for n, beam in enumerate(beams):
        for place, load in enumerate(beam.loads):
            name = load.from_beam
            if name is None:
                continue
            if name not in first:
                yield (
                    n,
                    Problem(
                        ("loads", place, "from_beam"),
                        Text("there is no beam called “{name}”", name=name),
                    ),
                )
            elif name in looped and beam.name in looped:
                chain = " → ".join(beams[each].name for each in loop[:12])
                yield (
                    n,
                    Problem(
                        ("loads", place, "from_beam"),
                        Text("the beams load one another in a loop: {chain}", chain=chain),
                    ),
                )
            elif load.support > (supports := len(first[name].spans_m) + 1):
                yield (
                    n,
                    Problem(
                        ("loads", place, "support"),
                        Text("{name} has only {n} supports", name=name, n=supports),
                    ),
                )


def link_signature(beam: Beam) -> object:
    """The inputs of a beam that ``Links`` reads."""
    loads = [(n, load.from_beam, load.support) for n, load in enumerate(beam.loads)]
    return beam.name, len(beam.spans_m), bool(beam.vibration), feels_support_sag(beam), loads


def poured_together(beams: Sequence[Beam]) -> list[set[int]]:
    """The groups of beams that links join, where one's sag bears on another's slab."""
    index = {beam.name: n for n, beam in reversed(list(enumerate(beams)))}
    joined: dict[int, set[int]] = {}
    carried = set()
    for n, beam in enumerate(beams):
        for source in (index[name] for name in sources(beam) if name in index):
            joined.setdefault(n, set()).add(source)
            joined.setdefault(source, set()).add(n)
            carried.add(source)
    groups, seen = [], set[int]()
    for start in sorted(carried):
        if start not in seen and feels_support_sag(beams[start]):
            queue, group = [start], {start}
            for n in queue:
                queue += joined[n] - group
                group |= joined[n]
            groups.append(group)
            seen |= group
    return groups


class Links:
    """How a job's beams load one another, by their indices."""

    def __init__(self, beams: Sequence[Beam]) -> None:
        self.order, loop = _order(beams)
        self._turn = {n: turn for turn, n in enumerate(self.order)}
        self.broken: dict[int, list[Problem]] = {}
        for n, problem in _broken_links(beams, loop):
            self.broken.setdefault(n, []).append(problem)
        self.carriers: dict[str, list[int]] = {}
        for n, beam in enumerate(beams):
            for name in set(sources(beam)):
                self.carriers.setdefault(name, []).append(n)
        self.floors = {
            beam.name: n
            for n, beam in enumerate(beams)
            if beam.vibration and beam.name in self.carriers
        }
        self.pours = [sorted(group, key=self._turn.__getitem__) for group in poured_together(beams)]

    def under(self, edited: list[int], beams: Sequence[Beam]) -> list[int]:
        """These beams and all that carry them, in order."""
        queue, reached = list(edited), set(edited)
        for n in queue:
            fresh = set(self.carriers.get(beams[n].name, ())) - reached
            queue += fresh
            reached |= fresh
        return sorted(reached, key=self._turn.__getitem__)


def needed(beams: Sequence[Beam], names: Iterable[str], *, pours: bool = True) -> list[Beam]:
    """The named beams, and all others that their results depend on.

    Without ``pours``, the sag of their supports is taken as known.
    """
    depends = {beam.name: set(sources(beam)) for beam in beams}
    floors = {beam.name for beam in beams if beam.vibration}
    for beam in beams:
        for name in floors.intersection(sources(beam)):
            depends[name].add(beam.name)
    for group in poured_together(beams) if pours else ():
        together = {beams[n].name for n in group}
        depends |= dict.fromkeys(together, together)
    queue = list(names)
    wanted = set(queue)
    for name in queue:
        queue += depends.get(name, set()) - wanted
        wanted |= depends.get(name, set())
    return [beam for beam in beams if beam.name in wanted]
