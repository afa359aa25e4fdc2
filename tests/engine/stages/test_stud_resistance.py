"""The resistance of a stud, the limits of its rules, and where the rows stand."""

from math import pi, sqrt

import pytest
from beams import RE_ENTRANT, TRAPEZOIDAL, notes, rows, steps
from girder import designed, point, remarks
from pytest import approx

ALONG = TRAPEZOIDAL | {"ribs": "parallel"}
NARROW = TRAPEZOIDAL | {"trough_top_mm": 80, "trough_bottom_mm": 60}


def studded(deck=None, per_row=1, **changes):
    plain = {"slab__depth_mm": 200, "slab__deck": deck, "studs__zones": rows(300, per_row)}
    return designed(s=1, spans_m=[3], **plain | changes)


def solid(d=19, h_sc=100, f_u=450, f_ck=30, E_cm=33e3):
    alpha = min(1, 0.2 * (h_sc / d + 1))
    return min(0.8 * f_u * pi / 4, 0.29 * alpha * sqrt(f_ck * E_cm)) * d**2 / 1250


@pytest.mark.parametrize(("d", "h_sc"), [(16, 100), (19, 100), (19, 57), (22, 80), (25, 100)])
def test_the_weaker_of_the_shank_and_the_concrete_counts(d, h_sc):
    values = studded(studs__diameter_mm=d, studs__height_mm=h_sc).values
    assert (values["P_Rd_kn"], values["k_deck"]) == approx((solid(d, h_sc), 1))


@pytest.mark.parametrize(
    ("deck", "given", "f_u"),
    [(None, 480, 480), (None, 600, 500), (ALONG, 600, 500), (TRAPEZOIDAL, 600, 450)],
)
def test_the_strength_of_the_shank_is_capped(deck, given, f_u):
    values = studded(deck, studs__fu_mpa=given, slab__concrete="C50/60").values
    assert values["P_Rd_kn"] / values["k_deck"] == approx(solid(f_u=f_u, f_ck=50, E_cm=37e3))


@pytest.mark.parametrize(
    ("deck", "per_row", "h_sc", "k"),
    [
        (ALONG, 2, 100, 0.6 * 145 / 60 * 40 / 60),
        (NARROW | {"ribs": "parallel"}, 1, 134, 0.6 * 70 / 60 * 74 / 60),
        (NARROW | {"ribs": "parallel"}, 1, 150, 0.6 * 70 / 60 * 75 / 60),
        (RE_ENTRANT | {"ribs": "parallel"}, 1, 80, 0.6 * 110 / 51 * 29 / 51),
        (NARROW, 1, 100, 0.7 * 70 / 60 * 40 / 60),
        (NARROW, 2, 100, 0.7 * 0.7 / sqrt(2) * 70 / 60 * 40 / 60),
        (RE_ENTRANT, 1, 100, 0.85),
        (RE_ENTRANT, 2, 100, 0.7),
        (RE_ENTRANT | {"thickness_mm": 1.2}, 2, 100, 0.8),
        (TRAPEZOIDAL | {"welding": "holes"}, 1, 100, 0.75),
    ],
)
def test_ribs_reduce_a_stud(deck, per_row, h_sc, k):
    result = studded(deck, per_row, studs__height_mm=h_sc)
    assert (result.values["k_deck"], result.values["P_Rd_kn"]) == approx((k, k * solid()))
    assert steps(result, "h_sc,eff") == [135] * (h_sc > 135)


@pytest.mark.parametrize(
    ("code", "mesh", "k_mod", "told"),
    [
        ("EN", "above_heads", 0.7, "UK guidance"),
        ("SIA", "above_heads", 0.7, "UK guidance"),
        ("UK", "above_heads", 0.7, None),
        ("EN", "below_heads", 1, "at least 30 mm below"),
        ("UK", "below_heads", 0.9, "at least 10 mm below"),
    ],
)
def test_pairs_in_trapezoidal_deck_depend_on_the_level_of_the_mesh(code, mesh, k_mod, told):
    result = studded(TRAPEZOIDAL, 2, code=code, slab__mesh=mesh)
    assert result.values["k_deck"] == approx(0.7 * k_mod)
    assert told in notes(result) if told else "UK guidance" not in notes(result)


@pytest.mark.parametrize(
    ("deck", "per_row", "k"), [(TRAPEZOIDAL, 2, 0.56), (TRAPEZOIDAL, 1, 0.85), (RE_ENTRANT, 2, 0.7)]
)
def test_a_given_k_mod_is_flagged_where_it_is_used(deck, per_row, k):
    result = studded(deck, per_row, options__k_mod=0.8)
    assert result.values["k_deck"] == approx(k)
    flagged = [
        note.kind for note in result.notes if "0.8 by the user (otherwise: 0.7)" in str(note.text)
    ]
    assert flagged == ["override"] * (k == 0.56)


@pytest.mark.parametrize(("h_sc", "ductile"), [(76, True), (75.9, False)])
def test_a_stud_is_ductile_from_four_diameters(h_sc, ductile):
    result = studded(studs__height_mm=h_sc)
    assert ("eta_min" in result.values) == ("shorter than 4 d" not in remarks(result)) == ductile


@pytest.mark.parametrize("ductile", [True, False])
def test_a_declared_connector_is_taken_as_it_is(ductile):
    connector = {"resistance_kn": 35, "ductile": ductile}
    values = studded(TRAPEZOIDAL, 2, studs__connector=connector, studs__diameter_mm=5).values
    assert (values["P_Rd_kn"], values["k_deck"], values["N_c_kn"]) == approx((35, 1, 350))
    assert ("eta_min" in values) == ductile


def size(d, h_sc=125, **changes):
    return {"studs__diameter_mm": d, "studs__height_mm": h_sc, **changes}


HOLES = TRAPEZOIDAL | {"welding": "holes"}
HIGH = TRAPEZOIDAL | {"height_mm": 86}


@pytest.mark.parametrize(
    ("inside", "outside", "reason"),
    [
        (size(16), size(15.9), "16 to 25"),
        (size(25), size(25.1), "16 to 25"),
        (size(19, 57), size(19, 56.9), "57 mm high"),
        (size(19, 76, code="SIA"), size(19, 75.9, code="SIA"), "76 mm high"),
        (size(19, 61, deck=ALONG), size(19, 60, deck=ALONG), "98 mm high"),
        (size(19, deck=HIGH | {"height_mm": 85}), size(19, deck=HIGH), "at most 85"),
        (size(22, deck=HIGH | {"ribs": "parallel"}), size(19, deck=HIGH), "at most 85"),
        (
            size(19, deck=NARROW | {"height_mm": 70}),
            size(19, deck=NARROW | {"height_mm": 70.1}),
            "as wide as",
        ),
        (size(20, deck=TRAPEZOIDAL), size(20.1, deck=TRAPEZOIDAL), "up to 20"),
        (size(22, deck=HOLES), size(20, deck=HOLES), "19 and 22"),
    ],
)
def test_the_stud_rules_hold_up_to_their_limits_and_no_further(inside, outside, reason):
    assert studded(**inside).values["P_Rd_kn"] > 0
    refused = studded(**outside)
    assert refused.verdict == "outside_scope" and reason in notes(refused)
    assert "P_Rd_kn" not in refused.values


def under_a_load(at, zones, deck=None, **changes):
    """With connectors of 1 kN, so that the slab force counts those on the weaker side."""
    return designed(
        loads=[point("imposed", 5, at)],
        slab__deck=deck,
        studs__zones=zones,
        studs__connector={"resistance_kn": 1, "ductile": True},
        **changes,
    ).values


@pytest.mark.parametrize(
    ("at", "count"), [(3.15, 10), (3.15049, 10), (3.15051, 11), (5.84951, 10), (5.84949, 11)]
)
def test_a_row_within_half_a_millimetre_of_a_section_counts_on_neither_side(at, count):
    assert under_a_load(at, rows(300, 2))["N_c_kn"] == approx(2 * count)


def test_each_zone_has_its_own_studs_and_the_weaker_are_reported_at_a_boundary():
    single, paired = 0.85 * solid(), 0.49 * solid()
    zones = rows(300, 1, to_m=3) + rows(300, 2, from_m=3, to_m=6) + rows(300, 1, from_m=6)
    for at, P_Rd, N_c in (
        (2.4, single, 8 * single),
        (3, paired, 10 * single),
        (4.2, paired, 10 * single + 8 * paired),
        (6.6, single, 8 * single),
    ):
        result = designed(
            loads=[point("imposed", 5, at)], slab__deck=TRAPEZOIDAL, studs__zones=zones
        )
        assert (result.values["P_Rd_kn"], result.values["N_c_kn"]) == approx((P_Rd, N_c))
    told = remarks(result)
    assert told.index("Single studs:") < told.index("In pairs:")


def two_zones(left, boundary, right):
    return rows(*left, to_m=boundary) + rows(*right, from_m=boundary)


@pytest.mark.parametrize(
    ("left", "boundary", "right", "count"),
    [
        # The 30 ribs stand at 0.15, 0.45 ... 8.85 m, and the eleventh at 3.15 m.
        ((300, 2), 3.15, (300, 1), 11 * 2 + 19),
        ((300, 2), 3.14951, (300, 1), 11 * 2 + 19),
        ((300, 2), 3.14949, (300, 1), 10 * 2 + 20),
        ((300, 1), 3.15049, (300, 2), 10 + 20 * 2),
        ((300, 1), 3.15051, (300, 2), 11 + 19 * 2),
        ((600, 1), 3.15, (300, 1), 5 + 20),
        ((300, 1), 3.15, (600, 1), 11 + 10),
        ((600, 2), 3.15, (300, 1), 6 * 2 + 19),
        ((300, 1), 3.15, (600, 2), 11 + 10 * 2),
        ((900, 1), 3.1, (600, 1), 4 + 10),
    ],
)
def test_zones_in_transverse_deck_share_one_grid_of_ribs(left, boundary, right, count):
    zones = two_zones(left, boundary, right)
    for order in (zones, zones[::-1]):
        assert under_a_load(4.5, order, TRAPEZOIDAL)["stud_count"] == count


@pytest.mark.parametrize(
    ("at", "count"), [(0.249, 0), (0.251, 1), (0.849, 1), (0.851, 2), (8.949, 2), (8.951, 0)]
)
def test_the_grid_is_centred_on_the_beam_and_a_zone_starts_in_its_first_rib(at, count):
    zones = two_zones((600, 1), 4, (300, 2))
    assert under_a_load(at, zones, TRAPEZOIDAL, spans_m=[9.2])["N_c_kn"] == approx(count)


@pytest.mark.parametrize(
    ("deck", "spacing", "count", "first"),
    [(None, 300, 29, 0.25), (ALONG, 300, 29, 0.25), (TRAPEZOIDAL, 400, 24, 0.25)],
)
def test_without_a_grid_each_zone_centres_its_own_rows(deck, spacing, count, first):
    zones = two_zones((300, 1), 3.2, (spacing, 1))
    before, after = (under_a_load(first + gap, zones, deck) for gap in (-0.001, 0.001))
    assert (before["stud_count"], before["N_c_kn"], after["N_c_kn"]) == (count, 0, 1)


def test_a_single_zone_in_transverse_deck_is_centred_in_itself():
    zones = rows(600, from_m=0.1)
    before, after = (under_a_load(at, zones, TRAPEZOIDAL) for at in (0.649, 0.651))
    assert (before["stud_count"], before["N_c_kn"], after["N_c_kn"]) == (14, 0, 1)


@pytest.mark.parametrize(("span", "count"), [(5.9999995, 20), (5.999, 19)])
def test_the_rounding_of_a_turned_plan_costs_no_row(span, count):
    assert under_a_load(3, rows(300), TRAPEZOIDAL, spans_m=[span])["stud_count"] == count
