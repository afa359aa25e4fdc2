"""Inputs in words, from their declarations."""

from collections.abc import Iterator
from typing import Any

from ..engine.geometry.layout import support_name
from ..engine.inputs import Beam, Factors, Limits, Load, Stiffener
from ..engine.inputs.applicability import on_sheet
from ..engine.inputs.spec import Field, Form, Input, Point, fields
from ..engine.working.text import ENGLISH, Language, Notation, Run, Text

NOTHING = Notation("–")
LEVELS = {"floor": Text("floor"), "group": Text("group"), "member": Text("member")}
"""Who may give an input of a floor's member."""


class _PointText(Notation):
    """With a decimal comma, a semicolon separates the coordinates."""

    __slots__ = ()

    def runs(self, language: Language = ENGLISH) -> Iterator[Run]:
        comma = "," if language.decimal == "." else ";"
        return Notation(self.template, **{**self.values, "comma": comma}).runs(language)


def point_text(point: Point) -> Text:
    """A point of a plan, in metres, to a tenth of a millimetre."""
    x, y = (round(each, 4) + 0.0 for each in point)
    return _PointText("({x:.12g}{comma}\u00a0{y:.12g})", x=x, y=y)


def input_label(field: Field) -> Text:
    """An input's label, with the symbol that the working has for it."""
    label, symbol = field.spec.label, field.spec.symbol
    return Notation("{label} {symbol}", label=label, symbol=Notation(symbol)) if symbol else label


def listed_inputs(group: Input, beam: Beam) -> Iterator[tuple[Field, Any]]:
    """The fields of a group that say something about this beam, with their values."""
    overrides = isinstance(group, Limits | Factors)
    for name, field in fields(type(group)).items():
        value = getattr(group, name)
        absent = value in (None, "", ()) and (overrides or not field.spec.blank)
        if not absent and on_sheet(field, beam, group):
            yield field, value


def value_text(field: Field, value: Any, unit: bool = True) -> Text:
    """A value as the form shows it, with every figure that was typed."""
    spec = field.spec
    if value in (None, "", ()):
        return spec.blank or NOTHING
    if field.form is Form.POINT and not isinstance(value[0], tuple):
        return point_text(value)
    if isinstance(value, tuple):
        return Notation("{items}", items=tuple(value_text(field, item, unit) for item in value))
    if field.form is Form.GROUP:
        return _group_text(value)
    if field.form is Form.CHOICE:
        return spec.choices.get(value) or Notation("{value}", value=value)
    if field is fields(Load)["support"]:
        return Notation("{name}", name=support_name(value - 1))
    if field.form is Form.FLAG:
        return Text("Yes") if value else Text("No")
    if field.form is Form.TEXT:
        return Notation("{value}", value=value)
    label = f" {spec.unit}" if unit and spec.unit else ""
    return Notation("{value:.12g}{unit}", value=value, unit=label)


def _group_text(group: Input) -> Text:
    """A group's inputs that are not at their defaults. A fabricator needs all of a stiffener's."""
    whole = isinstance(group, Stiffener)
    said = (
        Text("{field}: {value}", field=field.spec.label, value=value_text(field, value))
        for name, field in fields(type(group)).items()
        if ((value := getattr(group, name)) != field.default or whole)
        and field.form is not Form.BEAM_INPUTS
    )
    return Notation("{items}", items=tuple(said))
