"""From a row's values to a beam, and back."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from msgspec.structs import replace

from ...engine.edits.products import with_fitting_table
from ...engine.inputs import Beam, Dimensions, Load, Section, Zone
from ...engine.inputs.in_plan import PlanLoad
from ...engine.inputs.problems import InputError, Problem
from ...engine.inputs.spec import Input, Path, field_at, fields, get, put
from ...engine.stages.conditions import has_bearings
from ...engine.working.text import Text
from ...project import catalogue
from .columns import COLUMNS

Values = dict[str, Any]
"""A row by column key, without its blank cells."""

_PLAIN = ("name", "grade", "slab_depth_mm", "concrete", "camber_mm", "density_kg_m3")
_ACTIONS = {"superimposed_kn_m2": "superimposed", "imposed_kn_m2": "imposed"}


def row_values(beam: Beam) -> Values:
    """What the columns can say of a beam."""
    values = {key: get(beam, COLUMNS[key].path) for key in (*_PLAIN, "section")}
    if len(beam.spans_m) == 1:
        values["span_m"] = beam.spans_m[0]
    if len(spacings := _spacings(beam)) == 1:
        values["spacing_m"] = spacings.pop()
    if not beam.studs.zones:
        values["studs_per_row"] = 0
    elif _uniform(beam):
        zone = beam.studs.zones[0]
        values |= {"studs_per_row": zone.per_row, "stud_spacing_mm": zone.spacing_mm}
    values |= {key: _area_load(beam, action) for key, action in _ACTIONS.items()}
    if beam.plan:
        values |= {key: round(values[key], 4) for key in ("span_m", "spacing_m") if key in values}
    return {key: value for key, value in values.items() if value is not None}


def row_beam(
    values: Values, base: Beam, custom: Mapping[str, Dimensions]
) -> tuple[Beam, list[Text]]:
    """The base with a row's values, and warnings. Raises InputError with the column as its path.

    ``custom`` has the sections that are not in the catalogue. The beam is not validated.
    """
    beam = base
    for key in _PLAIN:
        if key in values:
            beam = put(beam, COLUMNS[key].path, values[key])
    if "span_m" in values:
        beam = replace(beam, spans_m=(values["span_m"],))
    if "spacing_m" in values:
        beam = _spaced(beam, values["spacing_m"])
    if "section" in values:
        beam = replace(beam, section=_section(values["section"], beam.section, custom))
    beam = put(beam, ("studs", "zones"), _zones(values, base))
    for key, action in _ACTIONS.items():
        if key in values and values[key] != _area_load(beam, action):
            beam = _loaded(beam, action, values[key])
    if not beam.slab.lightweight and "density_kg_m3" not in values:
        beam = put(beam, ("slab", "density_kg_m3"), None)
    warnings = list(_inherited(beam, base))
    for path in _outdated(beam, base):
        if get(beam, path):
            beam = put(beam, path, None)
            label = field_at(Beam, path).spec.label
            warnings.append(
                Text("“{label}” as it was given no longer fits, so it is computed", label=label)
            )
    if (fitted := with_fitting_table(base, beam)) is not beam:
        warnings.append(Text("the maker's tabulated span was for another slab, so it is left out"))
    return fitted, warnings


def not_carried(beam: Beam, template: Beam) -> tuple[Text, ...]:
    """What no column holds of a beam, and where else importing its row would not give it back."""
    lost = {path: text for path, text, applies in _beyond_columns(beam) if applies}
    if beam.plan:
        return tuple(dict.fromkeys(lost.values()))
    custom = {beam.section.designation or "": beam.section.dimensions}
    try:
        rebuilt, _ = row_beam(row_values(beam), template, {k: v for k, v in custom.items() if v})
    except InputError:
        rebuilt = template
    texts = list(lost.values())
    for path in _differences(_comparable(beam), _comparable(rebuilt), ()):
        if not any(path[: len(covered)] == covered for covered in lost):
            texts.append(field_at(Beam, path).spec.label)
    return tuple(dict.fromkeys(texts))


def lacks(beam: Beam, listed: Collection[str]) -> list[Text]:
    """The things that a ``not_carried`` cell lists and that this beam plainly has not got."""
    found = list(_beyond_columns(beam))
    held = {text for _, text, has in found if has}
    return [text for _, text, _ in found if text not in held and str(text) in listed]


def _beyond_columns(beam: Beam) -> Iterator[tuple[Path, Text, bool]]:
    yield ("plan",), Text("its floor's plan"), beam.plan is not None
    yield ("spans_m",), Text("several spans"), len(beam.spans_m) > 1
    for key in ("cantilever_left_m", "cantilever_right_m"):
        yield (key,), Text("a cantilever"), getattr(beam, key) > 0
    edge = "edge" in (beam.left.to, beam.right.to)
    for key in ("left", "right"):
        yield (key,), Text("a slab edge"), edge
        yield (key,), Text("unequal spacings"), len(_spacings(beam)) > 1
    yield ("load_width_m",), Text("a loaded width"), beam.load_width_m is not None and not beam.plan
    yield ("section",), Text("welded plates"), beam.section.plates is not None
    yield ("section",), Text("a cellular beam's parents"), beam.section.cellular is not None
    for key in ("openings", "cells"):
        yield (key,), Text("web openings"), bool(getattr(beam, key))
    yield ("bearings",), Text("bearings"), has_bearings(beam)
    yield ("notches",), Text("notches"), bool(beam.notches)
    yield ("fire",), Text("fire"), beam.fire is not None
    yield ("studs", "zones"), Text("stud zones"), bool(beam.studs.zones) and not _uniform(beam)
    local = any(not _plan_has_column(load) for load in beam.plan.loads) if beam.plan else False
    yield ("loads",), Text("other loads"), local or bool(_other_loads(beam))


def _differences(one: Input, other: Input, path: Path) -> Iterator[Path]:
    """The paths of the unequal fields, to the second level."""
    for name, field in fields(type(one)).items():
        mine, theirs = getattr(one, name), getattr(other, name)
        if mine == theirs:
            continue
        if field.group and not (path or field.many or field.optional or name in ("left", "right")):
            yield from _differences(mine, theirs, (name,))
        else:
            yield (*path, name)


def _comparable(beam: Beam) -> Beam:
    """The beam with only the loads that have no column, and without what changes no result."""
    return replace(beam, loads=_other_loads(beam), locked=False, may_be_propped=False)


def _spacings(beam: Beam) -> set[float]:
    return {side.distance_m for side in (beam.left, beam.right) if side.to == "beam"}


def _uniform(beam: Beam) -> bool:
    first, *others = beam.studs.zones
    return not others and _whole_length(first, beam)


def _whole_length(item: Load | Zone, beam: Beam) -> bool:
    return not item.from_m and item.to_m in (None, beam.length_m)


def _has_column(load: Load) -> bool:
    everywhere = load.kn_m2 is not None and not load.from_m and load.to_m is None
    return everywhere and load.action in _ACTIONS.values()


def _plan_has_column(load: PlanLoad) -> bool:
    return load.whole_slab and load.action in _ACTIONS.values()


def _other_loads(beam: Beam) -> tuple[Load, ...]:
    return tuple(load for load in beam.loads if not _has_column(load))


def _area_load(beam: Beam, action: str) -> float:
    sizes = [
        each.kn_m2 or 0.0 for each in beam.loads if each.action == action and _has_column(each)
    ]
    if beam.plan:
        sizes += [
            each.size for each in beam.plan.loads if each.action == action and each.whole_slab
        ]
    return float(f"{sum(sizes):.15g}")


def _loaded(beam: Beam, action: Any, size: float) -> Beam:
    """One area load in place of those that the column sums."""
    old = [load for load in beam.loads if load.action == action and _has_column(load)]
    loads = [load for load in beam.loads if load not in old]
    if size:
        load = Load(action=action, label=old[0].label if len(old) == 1 else "", kn_m2=size)
        loads.insert(beam.loads.index(old[0]) if old else len(loads), load)
    return replace(beam, loads=tuple(loads))


def _refusal(key: str, cause: Text) -> InputError:
    return InputError([Problem((key,), cause)])


def _spaced(beam: Beam, spacing: float) -> Beam:
    if not _spacings(beam):
        raise _refusal("spacing_m", Text("does not apply to a beam with a slab edge on both sides"))
    for key in ("left", "right"):
        if getattr(beam, key).to == "beam":
            beam = put(beam, (key, "distance_m"), spacing)
    return beam


def _section(typed: str, base: Section, custom: Mapping[str, Dimensions]) -> Section:
    if found := catalogue.find_section(typed):
        return base if found == base.designation else catalogue.rolled(found, base.grade)
    if typed == base.designation:
        return base
    if typed in custom:
        return Section(grade=base.grade, designation=typed, dimensions=custom[typed])
    raise _refusal("section", catalogue.unknown_section(typed))


def _zones(values: Values, base: Beam) -> tuple[Zone, ...]:
    per_row, spacing = values.get("studs_per_row"), values.get("stud_spacing_mm")
    zones = base.studs.zones
    if per_row == 0:
        if spacing:
            raise _refusal("stud_spacing_mm", Text("is given for a beam with no studs"))
        return ()
    if zones and _uniform(base) and (per_row or spacing or "span_m" in values):
        return (
            Zone(per_row=per_row or zones[0].per_row, spacing_mm=spacing or zones[0].spacing_mm),
        )
    if spacing and (per_row or not zones):
        return (Zone(per_row=per_row or 1, spacing_mm=spacing),)
    if per_row or spacing:
        missing = "stud_spacing_mm" if per_row else "studs_per_row"
        raise _refusal(missing, Text("needs a value, since the beam has no single stud zone"))
    return zones


def _inherited(beam: Beam, base: Beam) -> Iterator[Text]:
    """Warnings of what the base keeps, where the row may have meant to replace it."""
    changed = {a for a in _ACTIONS.values() if _area_load(beam, a) != _area_load(base, a)}
    if any(load.action in changed for load in _other_loads(base)):
        yield Text("the line, point and partial loads stay, besides the area loads")
    if beam.spans_m == base.spans_m:
        return
    if len(base.spans_m) > 1:
        yield Text("several spans become one")
    places = (
        *(load.at_m or load.from_m or load.to_m for load in beam.loads),
        *(zone.from_m or zone.to_m for zone in beam.studs.zones),
        *beam.construction.restraints_m,
        *beam.construction.braces_m,
    )
    if any(places):
        yield Text("the span changes, but the loads, zones and restraints keep their positions")


def _outdated(beam: Beam, base: Beam) -> Iterator[Path]:
    """The base's own figures for a slab or a spacing that the row has changed."""
    if (beam.left, beam.right) != (base.left, base.right):
        yield ("load_width_m",)
    other_concrete = beam.slab.density_kg_m3 != base.slab.density_kg_m3
    if other_concrete:
        yield ("slab", "dry_kn_m3")
    if other_concrete or beam.slab.depth_mm != base.slab.depth_mm:
        yield ("slab", "weight_kn_m2")
