import pytest

from cbeam_gui.drawings.primitives import Frame
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Load, Opening, Stiffener
from cbeam_gui.engine.inputs.spec import Form, fields, get, put
from cbeam_gui.sheet.bands import in_reading_order
from cbeam_gui.sheet.input_text import listed_inputs
from cbeam_gui.sheet.inputs import input_bands

FRAME = Frame(520, 0, lambda text, font: 0.5 * font.size * len(text))


def printed(beam):
    return "\n".join(strip.reading for strip in in_reading_order(input_bands(beam, FRAME)))


def test_an_input_shows_only_when_it_bears_on_the_beam(office):
    (beam,) = office.beams
    assert "Relative humidity" not in printed(beam) and "γ_G" not in printed(beam)
    assert "Relative humidity RH 50 %" in printed(put(beam, ("options", "creep"), "staged"))
    assert "γ_G 1.4" in printed(put(beam, ("options", "factors", "gamma_G"), 1.4))
    assert "Strength f_u" in printed(beam)
    assert "Strength f_u" not in printed(put(beam, ("studs", "zones"), ()))


def test_a_list_has_the_columns_that_it_uses_and_every_typed_figure(office):
    loads = (Load(action="imposed", kn=1234.5678, at_m=2.0), Load(action="imposed", kn_m=3.0))
    rows = printed(put(office.beams[0], ("loads",), loads)).splitlines()
    start = rows.index("Loads Action Line load (kN/m) Point load (kN) Position (m)")
    assert rows[start + 1 : start + 3] == ["1 Imposed – 1234.5678 2", "2 Imposed 3 – –"]


def test_a_stiffened_opening_says_so_and_gives_its_usual_gap_and_weld(office):
    flats = Stiffener(sides=1, width_mm=80, thickness_mm=10, anchorage_mm=200)
    duct = Opening(shape="rectangular", at_m=2, depth_mm=200, length_mm=400, stiffener=flats)
    pipe = Opening(shape="circular", at_m=4, depth_mm=50)
    said = " ".join(printed(put(office.beams[0], ("openings",), (duct, pipe))).split())
    assert "2 200 400 0 Yes" in said and "4 50 – 0 No" in said
    assert "Gap: 10 mm" in said and "Weld throat a: 5 mm" in said


def variants(group, path=()):
    """Other values for every number and choice in a group."""
    for name, field in fields(type(group)).items():
        value, spec = getattr(group, name), field.spec
        if field.group and value and not field.many:
            yield from variants(value, (*path, name))
        elif field.form is Form.CHOICE:
            yield from ((path, field, each) for each in spec.choices)
        elif field.form is Form.NUMBER and not field.many:
            yield path, field, spec.low + 0.05 * (spec.high - spec.low)


@pytest.mark.parametrize(
    "change", [(("code",), "UK"), (("code",), "SIA"), (("studs", "zones"), ())]
)
def test_an_input_that_is_left_out_changes_no_check(office, change):
    beam = put(office.beams[0], *change)
    expected = [each.utilisation for each in check(beam).checks]
    tried = 0
    for path, field, value in variants(beam):
        other = put(beam, (*path, field.name), value)
        if field not in dict(listed_inputs(get(other, path), other)) and not beam_problems(other):
            tried += 1
            assert [each.utilisation for each in check(other).checks] == expected, field.name
    assert tried > 10


def test_a_linked_load_names_its_support_by_letter(office):
    loads = (Load(from_beam="B7", support=2, at_m=3.0),)
    assert "1 B7 B 1 3" in printed(put(office.beams[0], ("loads",), loads)).splitlines()
