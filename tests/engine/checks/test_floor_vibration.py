"""The floor's response to walking, against SCI P354's simplified method worked here."""

import re
from math import exp, pi, sqrt
from typing import NamedTuple

import numpy as np
import pytest
from beams import RE_ENTRANT, TRAPEZOIDAL, checks, notes, steps
from blocks import apart, slab
from girder import SLAB, Section, block, girder, joined, point, steel
from msgspec.structs import replace
from perforated import rectangle
from pytest import approx

from cbeam_gui import Load, Project, check, check_project

E, E_C, B = 210e3, 38e3, 2000


def inertia(width=B, depth=SLAB, h_c=None, E_c=E_C):
    return joined(steel(slab=depth), block(width * E_c / E, 0, h_c or depth)).I


def sag(w, L=9000, I=None):
    return 5 * w * L**4 / (384 * E * (I or inertia()))


class Floor(NamedTuple):
    """Beams 2 m apart. ``q`` is the load that vibrates, in kN/m²."""

    q: float = 5.0
    L: float = 9000
    I_b: float = inertia()
    EI_s: float = E_C * SLAB**3 / 12
    b: float = B
    width: float = B
    L_x: float = B / 1e3
    bays_along: int = 1
    bays_across: int = 1
    damping_percent: float = 3
    walk_m: float | None = None
    pace_hz: float = 2

    @property
    def slab_sag(self):
        return self.q / 1e3 * self.b**4 / (384 * self.EI_s)

    @property
    def beam_sag(self):
        return sag(self.q * self.width / 1e3, self.L, self.I_b)

    def frequency(self, primary=None, more=0, more_fixed=0):
        modes = [self.beam_sag + more, self.beam_sag / 5 + more_fixed + primary if primary else 0]
        return 18 / sqrt(self.slab_sag + max(modes))

    def walked(self, f=None):
        """f_0, the modal mass and the response factor."""
        f, m, n_y, n_x = (
            f or self.frequency(),
            1e3 * self.q / 9.81,
            self.bays_along,
            self.bays_across,
        )
        length = 1.09 * 1.1 ** (n_y - 1) * (E * self.I_b / 1e3 / (m * self.b * f**2)) ** 0.25
        eta = np.interp(f, (5, 6), (0.5, 0.71))
        width = eta * 1.15 ** (n_x - 1) * (self.EI_s / 1e3 / (m * f**2)) ** 0.25
        M = m * min(length, n_y * self.L / 1e3) * min(width, n_x * self.L_x)
        W, zeta, f_p = min(f / 5, 1, 16 / f), self.damping_percent / 100, self.pace_hz
        if f > 10:
            return f, M, 2 * pi * 185 / (M * f**0.3) * 746 / 700 * W / sqrt(2) / 0.005
        v = 1.67 * f_p**2 - 4.83 * f_p + 4.5
        rho = 1 - exp(-2 * pi * zeta * self.walk_m * f_p / v) if self.walk_m else 1
        return f, M, 0.1 * 746 * W * rho / (2 * sqrt(2) * M * zeta) / 0.005

    def worse(self, f_0, f_alone):
        """The frequency with every load, and the mass and response of the livelier working."""
        return f_0, *max(self.walked(f_0), self.walked(f_alone), key=lambda each: each[2])[1:]


def secondary(vibration=None, q=5.0, loads=(), **changes):
    """Of the load that vibrates, 0.5 kN/m² is a tenth of the imposed load."""
    floor = [{"action": "superimposed", "kn_m2": q - 0.5}, {"action": "imposed", "kn_m2": 5}]
    return girder(loads=[*floor, *loads], vibration=vibration or {}, **apart(B) | changes)


def found(result):
    values = result.values["vibration"]
    low, response = checks(result, "vibration")
    assert (low.demand, low.capacity) == (3, values["f_0_hz"])
    assert response.demand == values["response_factor"]
    return values["f_0_hz"], values["modal_mass_kg"], values["response_factor"]


@pytest.mark.parametrize(
    "given",
    [
        {},
        {"bays_along": 3, "bays_across": 2},
        {"bays_along": 4, "bays_across": 4, "damping_percent": 1.1},
        {"walk_m": 6, "pace_hz": 1.9},
    ],
)
@pytest.mark.parametrize("span", [4, 7, 9, 10.5, 12])
def test_the_response_from_a_soft_floor_to_a_stiff_one(span, given):
    floor = Floor(L=1e3 * span, I_b=inertia(min(B, 250 * span)), **given)
    assert found(check(secondary(given, spans_m=[span]))) == approx(floor.walked())


def test_a_given_bay_width_lets_more_of_the_floor_move():
    assert found(check(secondary({"bay_width_m": 3}))) == approx(Floor(L_x=3).walked())


def test_the_slab_spans_the_wider_gap():
    result = check(secondary(left={"to": "beam", "distance_m": 1.5}))
    assert found(result) == approx(Floor(width=1750, I_b=inertia(1750)).walked())


def ribbed(deck):
    h, top, foot = (deck[f"{key}_mm"] for key in ("height", "trough_top", "trough_bottom"))
    widths = np.interp((np.arange(200) + 0.5) / 200, (0, 1), (top, foot)) / deck["pitch_mm"]
    ribs = [block(b, SLAB - h + n * h / 200, h / 200) for n, b in enumerate(widths)]
    return joined(block(1, 0, SLAB - h), *ribs)


@pytest.mark.parametrize(
    ("deck", "across"),
    [
        (TRAPEZOIDAL, ribbed(TRAPEZOIDAL)),
        (RE_ENTRANT, ribbed(RE_ENTRANT)),
        (TRAPEZOIDAL | {"ribs": "parallel"}, Section(70, 35, 70**3 / 12)),
    ],
)
def test_ribs_stiffen_the_slab_only_where_they_span_between_the_beams(deck, across):
    result = check(secondary({"bay_width_m": 9}, slab=slab(deck=deck)))
    floor = Floor(I_b=inertia(h_c=SLAB - deck["height_mm"]), EI_s=E_C * across.I, L_x=9)
    assert found(result) == approx(floor.walked(), rel=1e-5)
    assert steps(result, "I_s") == approx([across.I / 10], rel=1e-5)


def test_lightweight_concrete_is_softer():
    result = check(secondary(slab=slab(concrete="LC30/33", density_kg_m3=1800)))
    assert found(result) == approx(Floor(I_b=inertia(E_c=22e3), EI_s=22e3 * SLAB**3 / 12).walked())


def test_the_slab_and_the_steel_are_part_of_the_mass():
    result = check(secondary(options={}))
    assert found(result) == approx(Floor(q=5 + 3.25 + 9700 * 7850e-9 * 9.81 / 2).walked())
    assert "stand for the floor" not in notes(result)


def test_a_typed_self_weight_along_the_whole_beam_stands_for_the_floor():
    result = check(secondary(loads=[{"action": "self_weight", "kn_m": 4}]))
    assert found(result) == approx(Floor(q=7).walked())
    assert "stand for the floor" in notes(result)


def test_openings_soften_the_beam_under_the_floor():
    result = check(secondary(openings=[rectangle(2.25, 260, 640)]))
    assert found(result) == approx(Floor(I_b=inertia() / (1 + steps(result, "k_o")[0])).walked())


@pytest.mark.parametrize(("span", "wall"), [(9, 10), (7, 10), (9, 40)])
def test_a_wall_lowers_the_frequency_but_never_the_response(span, wall):
    floor = Floor(L=1e3 * span, I_b=inertia(min(B, 250 * span)), L_x=9)
    loads = [{"action": "superimposed", "kn_m": wall}]
    result = check(secondary({"bay_width_m": 9}, loads=loads, spans_m=[span]))
    f_0 = floor.frequency(more=sag(wall, floor.L, floor.I_b))
    assert found(result) == approx(floor.worse(f_0, floor.frequency()))
    responses = [floor.walked(f)[2] for f in (f_0, floor.frequency())]
    shown = [steps(result, each)[0] for each in ("R_all", "R_floor", "R")]
    assert shown == approx([*responses, max(responses)])


@pytest.mark.parametrize(
    ("given", "limit"),
    [({}, 8), ({"use": "shop"}, 4), ({"use": "home"}, 2), ({"response_limit": 11}, 11)],
)
def test_the_limit_follows_the_use(given, limit):
    result = check(secondary(given))
    assert checks(result, "vibration")[1].capacity == limit
    assert ("limits the response factor" in notes(result)) == (limit == 11)


@pytest.mark.parametrize("f_0", [2.99, 3.01])
def test_below_3_hz_the_floor_fails_and_has_no_response(f_0):
    q = 5 * (Floor(L=14000).frequency() / f_0) ** 2
    result = check(secondary(q=q, spans_m=[14]))
    low, *response = checks(result, "vibration")
    assert low.utilisation == approx(3 / f_0)
    assert bool(response) == ("vibration" in result.values) == (f_0 > 3)
    assert f_0 > 3 or "deeper section" in str(low.advice)


@pytest.mark.parametrize(("limit", "warned"), [(0.99, False), (1.01, True), (3, False)])
def test_a_warning_tells_when_single_steps_would_exceed_a_limit_that_resonance_keeps(limit, warned):
    given = {"damping_percent": 4.5, "walk_m": 3}
    f, M, R = Floor(**given).walked()
    R_steps = 2 * pi * 185 / (M * f**0.3) * 746 / 700 / sqrt(2) / 0.005
    result = check(secondary(given | {"response_limit": limit * R}))
    assert 1.01 * R < R_steps < 3 * R
    assert (f"response factor of {R_steps:.1f}" in notes(result)) == warned


EDGE = {"to": "edge", "distance_m": 0.5}


@pytest.mark.parametrize(
    "beam",
    [
        secondary(spans_m=[9, 9], slab=slab(1200)),
        secondary(studs={}),
        secondary(left=EDGE, right=EDGE),
        girder(s=10, vibration={}),
        girder(10, vibration={}, load_width_m=0),
    ],
)
def test_only_a_composite_simple_span_under_a_floor_is_covered(beam):
    result = check(beam)
    assert result.verdict == "outside_scope"
    assert "Floor vibration is covered" in notes(result)


def primary(name, span, support=1, count=2, **changes):
    beam = girder(spans_m=[span], **apart(B) | changes)
    link = Load(from_beam="B1", at_m=span / 2, count=count, support=support)
    return replace(beam, name=name, loads=(*beam.loads, link))


def on(beam, *primaries):
    return check_project(Project(beams=(beam, *primaries)))[0]


def primary_sag(kn, span):
    return kn * 1e3 * (1e3 * span) ** 3 / (48 * E * inertia(min(B, 250 * span)))


@pytest.mark.parametrize("spans", [(4,), (9,), (9, 3), (3, 9)])
def test_the_softest_primary_sets_its_mode_and_the_shortest_the_bay(spans):
    result = on(secondary(), *[primary(f"P{n}", span, n + 1) for n, span in enumerate(spans)])
    floor = Floor(L_x=min(spans))
    f_0 = floor.frequency(primary_sag(90, max(spans)))
    assert (f_0 < floor.frequency()) == (max(spans) == 9)
    assert found(result) == approx(floor.walked(f_0))
    assert "supports are rigid" not in notes(result)


def test_with_no_primary_the_supports_are_said_to_be_rigid():
    assert "supports are rigid" in notes(check(secondary()))


@pytest.mark.parametrize("span", [8, 9])
def test_a_point_load_bends_the_beam_with_fixed_ends_by_a_quarter_as_much(span):
    result = on(secondary(loads=[point("superimposed", 30, 4.5)]), primary("P1", span))
    floor, more = Floor(L_x=span), primary_sag(30, 9)
    f_0 = floor.frequency(primary_sag(120, span), more, more / 4)
    assert found(result) == approx(floor.worse(f_0, floor.frequency(primary_sag(90, span))))


@pytest.mark.parametrize("openings", [[], [rectangle(2.25, 260, 640)]])
def test_a_wall_on_a_primary_does_not_calm_the_floor(openings):
    walled = primary("P1", 8, s=8, openings=openings)
    result, carrier, _ = check_project(Project(beams=(secondary(), walled, primary("P2", 7, 2))))
    floor, softer = Floor(L_x=7), 1 + sum(steps(carrier, "k_o"))
    f_0 = floor.frequency(softer * (primary_sag(90, 8) + sag(8, 8000)))
    f_alone = floor.frequency(softer * primary_sag(90, 8))
    assert found(result) == approx(floor.worse(f_0, f_alone))


def test_a_primary_that_takes_the_floor_below_3_hz_is_blamed():
    (low,) = checks(on(secondary(), primary("P1", 16)), "vibration")
    assert low.capacity == approx(Floor().frequency(primary_sag(90, 16)))
    assert "stiffer primary" in str(low.advice)


def test_a_primary_of_unknown_stiffness_leaves_the_floor_outside_the_scope():
    result = on(secondary(), primary("P1", 9, studs__diameter_mm=13))
    assert result.verdict == "outside_scope"
    assert "stiffness of P1" in notes(result)


def remedies(result):
    """Each remedy's words, with the response that it promises."""
    advice = str(checks(result, "vibration")[1].advice).partition(": ")[2]
    pairs = re.findall(r"(?:; )?(.+?) \(R = ([\d.]+)\)", advice)
    return {words: float(R) for words, R in pairs}


def stiffened(floor, primary=None):
    """With the beam stiff enough for 10.1 Hz."""
    room = (18 / 10.1) ** 2 - floor.slab_sag
    allowed = min(room, 5 * (room - (primary or 0)))
    stiff = floor._replace(I_b=floor.I_b * floor.beam_sag / allowed)
    return stiff.walked(stiff.frequency(primary))[2]


def test_each_advised_remedy_gives_the_response_that_it_promises():
    given = {"damping_percent": 1.1, "bays_along": 2, "bays_across": 2, "bay_width_m": 9}
    floor = Floor(damping_percent=1.1, bays_along=2, bays_across=2, L_x=9)
    followed = {
        "a slab 150 mm deep": secondary(given, slab=slab(depth_mm=150)),
        "2.6 % damping": secondary(given | {"damping_percent": 2.6}),
        "more bays, if the floor has them": secondary(given | {"bays_along": 3, "bays_across": 3}),
        "a walk of at most 5 m": secondary(given | {"walk_m": 5}),
    }
    expected = {words: found(check(beam))[2] for words, beam in followed.items()}
    expected["a beam stiff enough to take f_0 above 10 Hz"] = stiffened(floor)
    assert max(expected.values()) < floor.walked()[2]
    assert remedies(check(secondary(given))) == approx(expected, abs=0.051)


def test_a_remedy_that_is_used_up_is_not_advised():
    given = {"bays_along": 4, "bays_across": 4, "walk_m": 4, "damping_percent": 9, "use": "home"}
    assert list(remedies(check(secondary(given | {"bay_width_m": 9})))) == ["a slab 150 mm deep"]


@pytest.mark.parametrize(("span", "named"), [(5, True), (6.5, True), (9, False)])
def test_a_stiffer_beam_is_advised_only_if_the_primary_lets_it_reach_10_hz(span, named):
    result = on(secondary({"damping_percent": 1.1}), primary("P1", span))
    promised = [R for words, R in remedies(result).items() if "stiff" in words]
    expected = [stiffened(Floor(L_x=span), primary_sag(90, span))] if named else []
    assert promised == approx(expected, abs=0.051)


def test_a_stiffer_beam_under_a_wall_promises_the_worse_of_its_two_responses():
    given, wall = {"damping_percent": 1.1, "bay_width_m": 9}, {"action": "superimposed", "kn_m": 10}
    floor = Floor(L_x=9)
    stiff = floor._replace(I_b=floor.I_b * sag(20) / ((18 / 10.1) ** 2 - floor.slab_sag))
    promised = list(remedies(check(secondary(given, loads=[wall]))).values())[-1]
    assert promised == approx(max(stiff.walked()[2], stiff.walked(10.1)[2]), abs=0.051)


def test_a_floor_above_10_hz_is_advised_neither_damping_nor_a_shorter_walk():
    advised = " ".join(remedies(check(secondary({"use": "home"}, spans_m=[6]))))
    assert "more bays" in advised
    assert not re.search("damping|walk|stiff", advised)


@pytest.mark.parametrize(("before", "after"), [((4, 2), (4, 3)), ((2, 4), (3, 4))])
def test_more_bays_stop_at_four_and_a_long_walk_is_cut_to_5_m(before, after):
    def bays(counts):
        return {"bays_along": counts[0], "bays_across": counts[1], "walk_m": 15}

    promised = remedies(check(secondary(bays(before) | {"use": "home", "bay_width_m": 9})))
    more, walk = Floor(L_x=9, **bays(after)), Floor(L_x=9, **bays(before))._replace(walk_m=5)
    assert promised["more bays, if the floor has them"] == approx(more.walked()[2], abs=0.051)
    assert promised["a walk of at most 5 m"] == approx(walk.walked()[2], abs=0.051)
