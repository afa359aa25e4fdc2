"""Beams for tests: one to vary, and seeded random ones that reach every branch of the engine."""

import copy
import json
import random
from itertools import pairwise

from msgspec.structs import replace

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.working.lines import Calculation, Given
from cbeam_gui.project import catalogue
from cbeam_gui.project.reader import read_project

TRAPEZOIDAL = {
    "shape": "trapezoidal",
    "ribs": "transverse",
    "height_mm": 60,
    "pitch_mm": 300,
    "trough_top_mm": 170,
    "trough_bottom_mm": 120,
    "thickness_mm": 0.9,
    "weight_kn_m2": 0.1,
}
RE_ENTRANT = {
    "shape": "re-entrant",
    "ribs": "transverse",
    "height_mm": 51,
    "pitch_mm": 150,
    "trough_top_mm": 110,
    "trough_bottom_mm": 135,
    "thickness_mm": 1.0,
    "weight_kn_m2": 0.14,
}
BOARD = {"kind": "box", "conductivity_w_mk": 0.2, "density_kg_m3": 800, "specific_heat_j_kgk": 1700}
SPRAY = {
    "kind": "contour",
    "conductivity_w_mk": 0.12,
    "density_kg_m3": 350,
    "specific_heat_j_kgk": 1200,
}
BARS = {"mm2_per_m": 1131, "bar_mm": 12, "depth_mm": 35}

_PLAIN = {
    "name": "B1",
    "code": "EN",
    "spans_m": [9.0],
    "left": {"to": "beam", "distance_m": 3.0},
    "right": {"to": "beam", "distance_m": 3.0},
    "section": {"designation": "IPE 400", "grade": "S355"},
    "slab": {
        "depth_mm": 130,
        "concrete": "C30/37",
        "deck": RE_ENTRANT,
        "transverse_bars_mm2_per_m": 393,
    },
    "studs": {"diameter_mm": 19, "height_mm": 100, "zones": [{"per_row": 1, "spacing_mm": 150}]},
    "construction": {},
    "loads": [{"action": "superimposed", "kn_m2": 1.0}, {"action": "imposed", "kn_m2": 3.0}],
    "options": {},
}


def beam(**changes):
    """A passing 9 m beam. A key's double underscores lead inward: ``slab__deck__ribs``."""
    data = copy.deepcopy(_PLAIN)
    for path, value in changes.items():
        *groups, key = path.split("__")
        holder = data
        for name in groups:
            holder = holder[name]
        holder[key] = copy.deepcopy(value)
    return read_project(json.dumps({"format": 2, "beams": [data]}).encode()).beams[0]


def checked(**changes):
    return check(beam(**changes))


def plates(depth, web, top, bottom=None, grade="S355"):
    (b_t, t_t), (b_b, t_b) = top, bottom or top
    sizes = {
        "depth_mm": depth,
        "web_mm": web,
        "top_width_mm": b_t,
        "top_thickness_mm": t_t,
        "bottom_width_mm": b_b,
        "bottom_thickness_mm": t_b,
    }
    return {"grade": grade, "plates": sizes}


def rows(spacing, per_row=1, **extent):
    return [{"per_row": per_row, "spacing_mm": spacing, **extent}]


def checks(result, id):
    found = [each for each in result.checks if each.id == id]
    assert found, f"no check {id}"
    return found


def worst(result, id):
    return max(checks(result, id), key=lambda each: each.utilisation)


def steps(result, symbol):
    """The values of the lines with this symbol, in their printed unit."""
    lines = [line for part in result.parts for line in part.lines]
    return [
        line.value / line.unit.scale
        for line in lines
        if isinstance(line, Calculation | Given) and line.symbol == symbol
    ]


def notes(result):
    return "\n".join(str(note.text) for note in result.notes)


def random_beam(seed, *, continuous=None):
    pick = random.Random(seed)
    maybe = lambda chance: pick.random() < chance  # noqa: E731
    if continuous is None:
        continuous = maybe(0.35)
    spans = [round(pick.uniform(3, 15), 2) for _ in range(pick.randint(1, 4) if continuous else 1)]
    tips = [round(pick.uniform(0.5, 3), 2) * (continuous and maybe(0.3)) for _ in "lr"]
    if continuous and len(spans) == 1 and not any(tips):
        tips[1] = 2.0
    length = round(sum(spans) + sum(tips), 2)
    grade = pick.choice(["S235", "S275", "S355", "S355", "S420", "S460"])
    section = {"designation": pick.choice(sorted(catalogue.sections())), "grade": grade}
    if maybe(0.25):
        top = (pick.randrange(160, 360, 20), pick.choice([10, 12, 15, 20]))
        bottom = (
            top
            if continuous or maybe(0.4)
            else (top[0] + pick.randrange(-20, 160, 20), top[1] + pick.choice([0, 5, 10]))
        )
        section = plates(
            pick.randrange(350, 1100, 50), pick.choice([8, 10, 12]), top, bottom, grade
        )
    slab = {
        "depth_mm": pick.choice([120, 130, 150, 180, 320]),
        "concrete": pick.choice(["C25/30", "C30/37", "C32/40", "C55/67"]),
        "transverse_bars_mm2_per_m": pick.choice([0, 252, 393, 785]),
        "mesh": pick.choice(["above_heads", "below_heads"]),
    }
    if maybe(0.15):
        slab |= {"concrete": "LC30/33", "density_kg_m3": 1800}
    if maybe(0.8):
        slab["deck"] = pick.choice([TRAPEZOIDAL, RE_ENTRANT]) | {
            "ribs": pick.choice(["transverse", "transverse", "parallel"]),
            "reinforces": pick.choice(["no", "continuous", "anchored"]),
        }
    if continuous and maybe(0.9):
        slab["support_bars"] = BARS | {"mm2_per_m": pick.choice([400, 1131, 2500])}
    if maybe(0.1):
        slab["compression_bars"] = BARS
    pitch = slab.get("deck", {}).get("pitch_mm", 150)
    cuts = [0, *([round(length * pick.uniform(0.25, 0.75), 2)] * maybe(0.3)), length]
    zones = [
        {
            "per_row": pick.choice([1, 1, 2]),
            "spacing_mm": pitch * pick.choice([1, 1, 2]),
            "from_m": a,
            "to_m": b,
        }
        for a, b in pairwise(cuts)
    ]
    studs = {
        "diameter_mm": 19,
        "height_mm": pick.choice([70, 95, 100, 100, 115]),
        "zones": zones * maybe(0.9),
    }
    if maybe(0.08):
        studs["connector"] = {"resistance_kn": 35, "ductile": maybe(0.5)}
    place = lambda: round(pick.uniform(0, length), 2)  # noqa: E731
    loads = [
        {"action": "superimposed", "kn_m2": 1.0},
        {"action": "imposed", "kn_m2": pick.choice([0, 2.5, 4, 6.5, 10])},
    ]
    for _ in range(pick.choice([0, 0, 1, 3])):
        action, (a, b) = (
            pick.choice(["self_weight", "construction", "superimposed", "imposed"]),
            sorted((place(), place())),
        )
        if maybe(0.6) or b - a < 0.1:
            loads.append({"action": action, "kn": pick.choice([10, 60, 300]), "at_m": a})
        else:
            loads.append({"action": action, "kn_m": pick.choice([3, 20]), "from_m": a, "to_m": b})
    options = {
        "combination": "6.10ab",
        "imposed_category": pick.choice("ACE"),
        "wet_concrete": "permanent",
        "partial_method": "linear",
        "resistance": "elastic",
        "min_degree": "P405",
        "creep": "staged",
        "global_analysis": "uncracked",
        "redistribution_percent": 20,
        "effective_width": "SIA262",
        "limits": {"casting_ratio": 250},
    }
    data = {
        "code": pick.choice(["EN", "UK", "SIA"]),
        "spans_m": spans,
        "cantilever_left_m": tips[0],
        "cantilever_right_m": tips[1],
        "left": pick.choice(
            [{"to": "beam", "distance_m": 2.5}] * 3 + [{"to": "edge", "distance_m": 0.25}]
        ),
        "section": section,
        "slab": slab,
        "studs": studs,
        "loads": loads,
        "construction": {
            "props": pick.choice([0, 0, 0, 1, 2, "full"]),
            "camber_mm": pick.choice([0, 0, 20]),
            "pour": pick.choice(["constant_thickness"] * 4 + ["to_level"]),
            "restraints_m": [place() for _ in range(pick.choice([0, 0, 2]))],
            "braces_m": [place() for _ in range(pick.choice([0, 0, 2]))],
        },
        "options": {key: value for key, value in options.items() if maybe(0.25)},
    }
    _add_rarer_inputs(data, random.Random(f"rarer inputs {seed}"), length, continuous)
    _add_bearings_and_notches(data, random.Random(f"web {seed}"))
    _add_deck_figures(data["slab"], random.Random(f"deck {seed}"))
    hot = random.Random(f"fire {seed}")
    if hot.random() < 0.3 and not continuous and data["code"] != "SIA":
        data["fire"] = random_fire(hot)
    return beam(**data)


def random_fire(pick):
    """The keys of a fire, with any kind of protection or none."""
    fire = {"minutes": pick.choice([15, 30, 60, 60, 90, 120, 180, 240])}
    fire["voids"] = pick.choice(["open", "filled"])
    if pick.random() < 0.2:
        fire["psi"] = pick.choice([0, 0.45, 1])
    thickness = pick.choice([{}, {"thickness_mm": pick.choice([5, 12.5, 25, 60])}])
    limit = pick.choice([{}, {"limit_c": pick.choice([350, 550, 750])}])
    kinds = [BOARD | thickness, SPRAY | thickness, {"kind": "by_others"} | limit, None]
    return fire | {"protection": pick.choice(kinds)}


def _add_deck_figures(slab, pick):
    """Invented figures, most of them ample, each of which may be missing."""
    if "deck" not in slab or pick.random() < 0.7:
        return
    figures = {
        "area_mm2_per_m": pick.choice([1200, 2000]),
        "inertia_cm4_per_m": pick.choice([60, 100, 160]),
        "centroid_mm": 30,
        "plastic_axis_mm": 28,
        "sagging_knm_per_m": 14,
        "hogging_knm_per_m": 16,
        "shear_kn_per_m": pick.choice([22, 80]),
        "crippling_end_kn_per_m": 30,
        "crippling_inner_kn_per_m": 90,
        "tau_u_mpa": 0.3,
    }
    declared = {key: value for key, value in figures.items() if pick.random() < 0.85}
    declared |= pick.choice([{}, {"m_mpa": 180, "k_mpa": 0.05}])
    declared |= pick.choice([{}, {}, {"table_span_m": 3.4}])
    laid = {"sheet_spans": pick.randint(1, 3), "props": pick.choice([None, None, None, 0, 1])}
    slab["deck"] = slab["deck"] | laid | {"declared": declared}


def _add_rarer_inputs(data, pick, length, continuous):
    """They have a stream of their own, so that a seed keeps the rest of its beam."""
    maybe = lambda chance: pick.random() < chance  # noqa: E731
    built, options, slab = data["construction"], data["options"], data["slab"]
    if maybe(0.4) and built["props"] in (1, 2):
        built["props_restrain"] = True
    if maybe(0.4) and built["pour"] == "to_level":
        built["support_sag_mm"] = pick.choice([0, 8, 25])
    if maybe(0.3) and any(zone["per_row"] == 2 for zone in data["studs"]["zones"]):
        options["k_mod"] = pick.choice([0.5, 0.8, 1.0])
    for key, values in (("after_hardening_ratio", [300, 500]), ("after_hardening_mm", [10, 25])):
        if maybe(0.15):
            options["limits"] = options.get("limits", {}) | {key: pick.choice(values)}
    if maybe(0.5) and "deck" not in slab:
        slab["bottom_bars_level_mm"] = pick.choice([30, 45, 70])
    if maybe(0.12):  # a primary beam, with the reactions of its secondaries typed in
        data["load_width_m"], count = pick.choice([0.1, 0.5]), pick.randint(1, 3)
        forces = {"self_weight": pick.choice([25, 70]), "imposed": pick.choice([20, 80])}
        data["loads"] += [
            {"action": action, "kn": kn, "at_m": round(length * (n + 1) / (count + 1), 2)}
            for n in range(count)
            for action, kn in forces.items()
        ]
    if maybe(0.1) and not continuous:  # a Class 4 web in any grade
        top, depth = (pick.choice([200, 260]), 20), pick.choice([900, 1000, 1100])
        bottom = pick.choice([top, (top[0] + 40, 25)])
        data["section"] = plates(depth, 6, top, bottom, data["section"]["grade"])


def _add_bearings_and_notches(data, pick):
    """Only an end that the rules for a notch are likely to cover is given one."""
    supports = range(1, len(data["spans_m"]) + 2)
    ends = {"left": supports[0], "right": supports[-1]}
    deck, notched = data["slab"].get("deck", {}), set()
    if deck.get("ribs") == "transverse" and data["section"]["grade"] < "S4" and pick.random() < 0.3:
        free = [end for end in ends if not data[f"cantilever_{end}_m"] and pick.random() < 0.7]
        cuts = pick.choice([{"top_mm": 45}, {"bottom_mm": 45}, {"top_mm": 30, "bottom_mm": 30}])
        data["notches"] = [{"end": end, "length_mm": 80, **cuts} for end in free]
        notched = {ends[end] for end in free}
    if pick.random() < 0.2:
        data["bearings"] = [
            {"support": n, "length_mm": pick.choice([50, 200]), "end_mm": pick.choice([0, 0, 40])}
            for n in supports
            if n not in notched and pick.random() < 0.7
        ]
        for load in data["loads"]:
            if "at_m" in load and pick.random() < 0.8:
                load["bearing_mm"] = pick.choice([75, 250])


def mirrored(beam):
    def flip(place):
        return None if place is None else max(0.0, round(beam.length_m - place, 9))

    return replace(
        beam,
        spans_m=beam.spans_m[::-1],
        cantilever_left_m=beam.cantilever_right_m,
        cantilever_right_m=beam.cantilever_left_m,
        left=beam.right,
        right=beam.left,
        loads=tuple(
            replace(a, at_m=flip(a.at_m), from_m=flip(a.to_m), to_m=flip(a.from_m))
            for a in beam.loads
        ),
        studs=replace(
            beam.studs,
            zones=tuple(
                replace(z, from_m=flip(z.to_m), to_m=flip(z.from_m)) for z in beam.studs.zones
            ),
        ),
        construction=replace(
            beam.construction,
            restraints_m=tuple(map(flip, beam.construction.restraints_m)),
            braces_m=tuple(map(flip, beam.construction.braces_m)),
        ),
        bearings=tuple(
            replace(b, support=len(beam.spans_m) + 2 - b.support) for b in beam.bearings
        ),
        notches=tuple(
            replace(n, end="left" if n.end == "right" else "right") for n in beam.notches
        ),
    )


def greatest_by_id(result):
    return {
        each.id: each.utilisation for each in sorted(result.checks, key=lambda c: c.utilisation)
    }
