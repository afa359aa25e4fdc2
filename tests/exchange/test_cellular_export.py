"""A cellular beam is not taken for its parent, or for a plate girder, outside the engine."""

from cellular import cellular_beam

from cbeam_gui.drawings.plan.wording import depth_mm
from cbeam_gui.exchange.model.sections import section_label
from cbeam_gui.exchange.saf.new_rows import measured
from cbeam_gui.exchange.schedule.exported_rows import section_cell
from cbeam_gui.exchange.schedule.rows import not_carried
from cbeam_gui.project.examples import new_beam


def test_a_model_gets_the_finished_depth_both_flanges_and_the_thinner_web():
    section = cellular_beam().section
    assert measured(section)[:6] == (595, 190, 300, 14.6, 19, 9.4)
    assert (depth_mm(section), section_label(section)) == (595, "Cellular 595")


def test_a_schedule_names_the_parents_and_says_that_it_does_not_carry_them():
    beam = cellular_beam()
    assert section_cell(beam.section) == "Cellular 595 from IPE 450 / HEA 400"
    assert "a cellular beam's parents" in map(str, not_carried(beam, new_beam("B1")))
