"""What ``check`` returns."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any, NamedTuple

from ..analysis.actions import AppliedLoad, Reaction
from ..geometry.layout import Layout
from ..inputs import Beam
from ..working.lines import CheckResult, Note, Part
from ..working.text import Text
from .run import Stages

if TYPE_CHECKING:
    from ..mechanics.slip import History, SlipState, StudRow


class Verdict(StrEnum):
    """The outcome of checking a beam."""

    PASS = "pass"
    FAIL = "fail"
    OUTSIDE_SCOPE = "outside_scope"

    @property
    def label(self) -> Text:
        if self is Verdict.OUTSIDE_SCOPE:
            return Text("OUTSIDE SCOPE")
        return Text("PASS") if self is Verdict.PASS else Text("FAIL")


class Slip(NamedTuple):
    """A slip analysis: the design loads taken to collapse, and the state under unfactored load.

    ``capacity`` is None for studs that are not ductile, and ``elastic`` says whether they all
    stay so in service.
    """

    rows: "tuple[StudRow, ...]"
    history: "History"
    service: "SlipState | None"
    capacity: float | None
    elastic: bool


@dataclass(frozen=True, eq=False)
class Result:
    """One beam, checked.

    Public are ``beam``, ``verdict``, ``utilisation``, ``governing``, ``checks``, ``notes``,
    ``values`` and ``pna``. The rest serves the other layers, and may change in any release:
    ``reactions`` has one entry for each support, and ``stages`` has the engine's records.

    Outside the scope, the checks that rest on a rule that does not apply are not made, and
    ``values`` lacks their figures. ``values`` and ``pna`` are as the JSON result has them; all else
    is in newtons and millimetres.
    """

    beam: Beam
    layout: Layout
    verdict: Verdict
    governing: CheckResult | None
    checks: tuple[CheckResult, ...]
    parts: tuple[Part, ...]
    notes: tuple[Note, ...]
    values: dict[str, Any]
    pna: str | None
    loads: tuple[AppliedLoad, ...]
    reactions: tuple[Reaction, ...]
    stages: Stages
    slip: Slip | None = None

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation if self.governing else 0.0
