"""Inputs in words, from their declarations, and which of them bear on a beam."""

from collections.abc import Callable, Iterator
from typing import Any

from ..engine.inputs import (
    Beam,
    Construction,
    Deck,
    Factors,
    Limits,
    Load,
    Options,
    Slab,
    Studs,
    Vibration,
)
from ..engine.inputs.spec import Field, Form, Input, fields
from ..engine.layout import support_name
from ..engine.text import Notation, Text

NOTHING = Notation("–")


def _composite(beam: Beam, _: object = None) -> bool:
    return bool(beam.studs.zones)


def _hogging(beam: Beam, _: object = None) -> bool:
    return _composite(beam) and not beam.simple


def _headed(beam: Beam, _: object = None) -> bool:
    return _composite(beam) and not beam.studs.connector


def _staged(beam: Beam, _: object = None) -> bool:
    staged = beam.options.creep == "staged" or beam.options.imposed_category == "E"
    return _composite(beam) and staged and beam.code != "SIA"


def _creep_computed(beam: Beam, options: Options) -> bool:
    return _staged(beam) and options.creep_coefficient is None


def _weighed(beam: Beam, _: object = None) -> bool:
    return beam.options.auto_self_weight


_BEARS: dict[type[Input], dict[str, Callable[[Beam, Any], bool]]] = {
    Beam: {
        "name": lambda beam, _: False,
        "locked": lambda beam, _: False,
        "cantilever_left_m": lambda beam, _: not beam.simple,
        "cantilever_right_m": lambda beam, _: not beam.simple,
    },
    Construction: {
        "props_restrain": lambda beam, built: built.props not in (0, "full"),
        "support_sag_mm": lambda beam, built: built.pour == "to_level" and not built.props,
    },
    Slab: {
        "weight_kn_m2": _weighed,
        "dry_kn_m3": _weighed,
        "wet_extra_kn_m3": _weighed,
        "deck_sag_mm": lambda beam, slab: bool(slab.deck or slab.deck_sag_mm),
        "transverse_bars_mm2_per_m": _composite,
        "mesh": _composite,
        "bottom_bars_mm2_per_m": lambda beam, slab: _composite(beam) and not slab.deck,
        "bottom_bars_level_mm": lambda beam, slab: _headed(beam) and not slab.deck,
        "support_bars": _hogging,
        "compression_bars": _composite,
    },
    Deck: {
        "welding": _headed,
        "reinforces": lambda beam, deck: _composite(beam) and deck.ribs == "transverse",
        "yield_mpa": lambda beam, deck: deck.reinforces != "no",
        "end_distance_mm": lambda beam, deck: deck.reinforces == "anchored",
    },
    Studs: {
        "diameter_mm": _composite,
        "height_mm": _composite,
        "fu_mpa": _headed,
        "gauge_mm": lambda beam, studs: any(zone.per_row > 1 for zone in studs.zones),
        "stiffness_kn_mm": lambda beam, _: _composite(beam) and beam.options.slip_analysis,
        "connector": _composite,
    },
    Vibration: {"pace_hz": lambda beam, floor: floor.walk_m is not None},
    Load: {
        "support": lambda beam, load: load.from_beam is not None,
        "count": lambda beam, load: load.from_beam is not None,
        "from_m": lambda beam, load: (load.from_m, load.to_m) != (None, None),
        "to_m": lambda beam, load: (load.from_m, load.to_m) != (None, None),
    },
    Options: {
        "combination": lambda beam, _: beam.code != "SIA",
        "partial_method": _composite,
        "min_degree": _composite,
        "k_mod": lambda beam, options: options.k_mod is not None,
        "effective_width": lambda beam, _: _composite(beam) and beam.code == "SIA",
        "k_E": lambda beam, _: _composite(beam) and beam.code == "SIA",
        "creep": lambda beam, _: _composite(beam) and beam.code != "SIA",
        "creep_coefficient": _staged,
        "humidity_percent": _creep_computed,
        "loading_age_days": _creep_computed,
        "long_term_share": lambda beam, _: _staged(beam) or beam.code == "SIA",
        "modular_ratio": lambda beam, options: options.modular_ratio is not None,
        "shrinkage": _composite,
        "global_analysis": _hogging,
        "redistribution_percent": lambda beam, _: len(beam.spans_m) > 1,
        "crack_width_mm": _hogging,
        "four_or_more_beams": _hogging,
        "slip_analysis": lambda beam, options: options.slip_analysis,
    },
}
"""When an input bears on a beam. One that is not named here always does."""


def given(group: Input, beam: Beam) -> Iterator[tuple[Field, Any]]:
    """The fields of a group that say something about this beam, with their values."""
    rules = _BEARS.get(type(group), {})
    overrides = isinstance(group, Limits | Factors)
    for name, field in fields(type(group)).items():
        value = getattr(group, name)
        absent = value in (None, "", ()) and (overrides or not field.spec.blank)
        if not absent and (name not in rules or rules[name](beam, group)):
            yield field, value


def value_text(field: Field, value: Any, unit: bool = True) -> Text:
    """A value as the form shows it, with every figure that was typed."""
    spec = field.spec
    if value in (None, "", ()):
        return spec.blank or NOTHING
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
    said = (
        Text("{field}: {value}", field=field.spec.label, value=value_text(field, value))
        for name, field in fields(type(group)).items()
        if (value := getattr(group, name)) != field.default
    )
    return Notation("{items}", items=tuple(said))
