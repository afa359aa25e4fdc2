"""Other values for a beam's inputs, made from their declarations."""

from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Bars, Beam, Cells, Connector, Opening
from cbeam_gui.engine.inputs.applicability import applies
from cbeam_gui.engine.inputs.spec import Form, field_at, fields, get, put, starting_group

_USUAL = {
    Bars: Bars(mm2_per_m=1131.0, bar_mm=12.0, depth_mm=25.0),
    Connector: Connector(resistance_kn=30.0),
    Opening: Opening(shape="circular", at_m=1.5, depth_mm=60.0),
    Cells: Cells(diameter_mm=60.0, spacing_mm=600.0),
}


def inputs(holder, path=()):
    """The paths of a beam's inputs and optional groups. A list of groups is one input."""
    for name, field in fields(type(holder)).items():
        if field.optional or field.many or not field.group:
            yield (*path, name)
        if field.group and not field.many and (group := getattr(holder, name)):
            yield from inputs(group, (*path, name))


def other_value(beam, path, pick):
    """A value in the input's range. A group that is there goes, and one that is not comes."""
    field, value = field_at(Beam, path), get(beam, path)
    spec = field.spec
    if field.group and value:
        return () if field.many else None
    if field.group:
        group = _USUAL.get(field.group) or starting_group(field.group)
        return (group,) if field.many else group
    if field.many:
        return (*value, round(pick.uniform(0.1, 0.9) * beam.length_m, 2))
    if field.form is Form.FLAG:
        return not value
    if field.form is Form.CHOICE:
        return pick.choice([each for each in spec.choices if each != value])
    if field.form is Form.TEXT:
        return "Another"
    if field.form is Form.INTEGER:
        return pick.randint(int(spec.low), int(spec.high))
    return round(spec.low + pick.random() ** 3 * (spec.high - spec.low), 3)


def scrambled(beam, pick):
    """A valid beam with some options changed, and values left in most inputs that do not apply."""
    for path in list(inputs(beam)):
        field, group = field_at(Beam, path), get(beam, path[:-1])
        if group is None:
            continue
        option = path[0] == "options" and len(path) == 2
        if pick.random() < (0.15 * option if applies(field, beam, group) else 0.8):
            changed = put(beam, path, other_value(beam, path, pick))
            beam = beam if beam_problems(changed) else changed
    return beam
