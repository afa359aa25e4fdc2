"""What checking a floor, or a whole job, gives. Forces are in newtons."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from ..analysis.actions import Action
from ..calculation.input_records import Surroundings
from ..calculation.result import Result, Verdict
from ..inputs import Beam, Floor
from ..inputs.problems import InputError
from ..plan.records import Fault, TakeDown
from ..working.lines import CheckResult, Note, Part
from ..working.record import Record
from ..working.text import Text

Outcome = Result | InputError
Forces = Mapping[Action, float]


class SupportLoad(NamedTuple):
    """The sum of all that a column or a wall takes.

    ``forces`` are characteristic. ``uplift`` and ``design`` are design forces.
    """

    forces: Forces
    uplift: float
    design: float


class LoadOnPlan(NamedTuple):
    """One load on the whole plan: its size in kN for each unit of its extent, in m², m or kg."""

    action: Action
    label: Text
    size: float
    kind: Literal["kn_m2", "kn_m", "kn", "kn_kg"]
    extent: float

    @property
    def force(self) -> float:
        return 1e3 * self.size * self.extent


class FloorTotals(NamedTuple):
    """A floor's quantities and its balance of loads.

    ``columns`` and ``walls`` follow the floor's lists. Those under a member whose reactions are
    unknown are None, and then so are ``surplus`` and ``reactions``. ``loads`` make up ``applied``.
    """

    area_m2: float
    steel_kg: float
    stud_count: int
    deck_span_m: float
    columns: tuple[SupportLoad | None, ...]
    walls: tuple[SupportLoad | None, ...]
    applied: Forces
    surplus: Forces | None
    reactions: Forces | None
    loads: tuple[LoadOnPlan, ...] = ()


class FloorResult(Record, frozen=True, kw_only=True):
    """One floor, checked. Public are ``name``, ``verdict``, ``checks`` and ``notes``.

    ``beams`` and ``outcomes`` have one entry for each member. While the plan has ``faults``, each
    beam has the member's own inputs on a stand-in span, and each outcome is an error. The paths of
    an outcome's problems start at its beam. ``verdict`` and ``totals`` are None unless every
    outcome is a result. ``checks`` are the floor's own, and ``parts`` their working.

    Members that are equal share one calculation: ``twins`` has, for each, the first that does.
    Their outcomes name their own neighbours, but the ``stages`` of those have aliases. ``in_full``
    works a member under the real names, for the window and the sheet, and ``surroundings`` gives
    what the other members do to it.
    """

    floor: Floor
    take_down: TakeDown
    faults: tuple[Fault, ...]
    beams: tuple[Beam, ...]
    outcomes: tuple[Outcome, ...]
    in_full: Callable[[int], Outcome]
    surroundings: Callable[[int], Surroundings]
    twins: tuple[int, ...] = ()
    verdict: Verdict | None = None
    totals: FloorTotals | None = None
    checks: tuple[CheckResult, ...] = ()
    parts: tuple[Part, ...] = ()
    notes: tuple[Note, ...] = ()

    @property
    def name(self) -> str:
        return self.floor.name

    @property
    def results(self) -> list[Result]:
        """Those of the members that have one."""
        return [each for each in self.outcomes if isinstance(each, Result)]


class JobResult(NamedTuple):
    """A job in which everything could be calculated: its single beams, and its floors."""

    beams: list[Result]
    floors: list[FloorResult]

    @property
    def results(self) -> list[Result]:
        """The single beams, and then the members of each floor."""
        return [*self.beams, *(each for floor in self.floors for each in floor.results)]

    @property
    def passes(self) -> bool:
        verdicts = [each.verdict for each in self.floors] + [each.verdict for each in self.beams]
        return all(verdict is Verdict.PASS for verdict in verdicts)
