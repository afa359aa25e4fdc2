"""Choosing a cellular beam in the Section tab."""

from cellular import cellular_beam

from cbeam_gui.ui.views.forms.products import SectionChoice

DEPTH = ("section", "cellular", "depth_mm")


def choice(user):
    user.editor("section", "grade")
    return user.find(SectionChoice)


def test_a_rolled_section_becomes_a_sound_cellular_beam_and_back(user, window):
    form, before = choice(user), window.controller.beam
    user.pick(form.kind, "cellular")
    beam = window.controller.beam
    assert beam.section.cellular.top.designation == before.section.designation
    assert beam.section.depth_mm > 1.35 * before.section.depth_mm
    assert not window.controller.document.problems
    user.pick(form.kind, "rolled")
    assert window.controller.beam == before


def test_the_list_chooses_the_parent_of_one_half(user, window):
    user.load(cellular_beam())
    form = choice(user)
    user.pick(form.cutting.half, "bottom")
    form.picker.chosen.emit("HEA 500")
    cut = window.controller.beam.section.cellular
    assert [each.designation for each in cut.parents] == ["IPE 450", "HEA 500"]
    assert cut.depth_mm == 595
    form.cutting.deepest.click()
    beam = window.controller.beam
    assert (beam.section.depth_mm, beam.cells[0].offset_mm) == (651, 10)
    user.pick(form.cutting.half, "both")
    form.picker.chosen.emit("IPE 500")
    cut = window.controller.beam.section.cellular
    assert (cut.top.designation, cut.bottom, cut.depth_mm) == ("IPE 500", None, 681)


def test_the_depth_is_typed_and_a_wrong_one_is_held(user, window):
    user.load(cellular_beam())
    user.type(*DEPTH, "590")
    assert window.controller.beam.section.depth_mm == 590
    user.type(*DEPTH, "5")
    assert [each.path for each in window.controller.document.problems] == [DEPTH]


def test_a_parents_changed_dimensions_cost_it_the_catalogues_name(user, window):
    user.load(cellular_beam())
    user.type("section", "cellular", "bottom", "dimensions", "web_mm", "12")
    assert window.controller.beam.section.cellular.bottom.designation == "HEA 400*"
