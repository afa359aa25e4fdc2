"""Which openings are worked in full, and how the sheet says where they are."""

from collections import namedtuple
from types import SimpleNamespace

from beams import notes
from girder import designed
from perforated import rectangle

from cbeam_gui.engine.stages.openings.places import record_places
from cbeam_gui.engine.working.text import Notation
from cbeam_gui.engine.working.units import KN
from cbeam_gui.engine.working.work import Work


class Limit(namedtuple("Limit", "title symbols demand capacity unit advice")):
    @property
    def ratio(self):
        return self.demand / self.capacity


def place(x, *ratios):
    limits = [
        Limit(Notation(name), ("E", "R"), ratio, 1.0, KN, Notation("fix"))
        for name, ratio in zip("abc", ratios, strict=True)
    ]
    return SimpleNamespace(x=x, criteria=limits, working=Work().draft())


def test_another_place_is_worked_only_for_a_failure_that_none_yet_shows():
    places = [place(1, 2, 0.5, 0.5), place(2, 0.5, 1.5, 1.1), place(3, 0.5, 0.5, 1.2)]
    record_places(w := Work(), Notation("Opening"), places)
    assert {check.at for check in w.checks} == {1, 2}


def test_a_warning_and_a_slots_heading_give_the_place_in_metres():
    result = designed(g=4, q=4, openings=[rectangle(3, 200, 300, offset=-10)])
    assert "The opening at 3.00 m is beyond a practical limit" in notes(result)
    result = designed(g=4, q=4, openings=[rectangle(4, 100, 400)])
    assert "Slot at 4.00 m" in [str(part.title) for part in result.parts]
