"""Where a span is checked, which section is its design section, and the advice on bending."""

from math import ceil

import pytest
from beams import RE_ENTRANT, checked, checks, rows, steps, worst
from blocks import F_SD, Plated, apart, connectors, options, slab
from girder import designed, figures, point, table, uncracked
from pytest import approx

GIRDER = Plated()
STUDS = connectors(40)


def uniform(w, x):
    """In kNm, on 9 m."""
    return w * x * (9 - x) / 2


def concentrated(kn, at, x):
    return kn * min(x, at) * (9 - max(x, at)) / 9


def slab_force(x):
    """Of ``STUDS``, in kN; the rows are at 75 mm and every 150 mm after."""
    return 40 * sum(75 + 150 * n < 1e3 * min(x, 9 - x) - 0.5 for n in range(60))


def places(result):
    return list(table(result, "Critical"))


def titles(result):
    return [str(part.title) for part in result.parts]


def design_place(result):
    return checks(result, "bending")[0].at / 1e3


def test_the_table_gives_each_point_load_and_the_greatest_moment():
    loads = [point("imposed", 20, 1.5), point("superimposed", 10, 7.2)]
    found = table(designed(q=20, loads=loads, studs=STUDS), "Critical")
    peak = 4.5 + (-30 * 1.5 / 9 + 13.5 * 1.8 / 9) / 30
    assert list(found) == approx([1.5, peak, 7.2])
    for x, row in found.items():
        M_Ed = uniform(30, x) + concentrated(30, 1.5, x) + concentrated(13.5, 7.2, x)
        N_c = slab_force(x)
        M_Rd = GIRDER.sagging(1e3 * N_c) / 1e6
        assert row == approx([M_Ed, N_c, N_c / 2210, M_Rd, M_Ed / M_Rd])


def test_a_uniform_load_has_one_critical_section():
    result = designed(q=20, loads=[point("construction", 20, 2)], studs=STUDS)
    assert "Critical sections" not in titles(result)
    assert "Bending at the design section, 4.50 m" in titles(result)


def test_the_ends_of_partial_loads_and_of_zones_are_critical():
    zones = rows(150, from_m=0, to_m=2.4) + rows(300, from_m=2.4, to_m=9)
    part = {"action": "imposed", "kn_m": 5, "from_m": 1, "to_m": 8}
    result = designed(q=20, loads=[part], studs=connectors(60, zones=zones))
    assert places(result) == approx([1, 2.4, 4.5, 8])


@pytest.mark.parametrize(("nudge", "expected"), [(0.999, [4.5]), (1.001, [2.25, 4.5, 6.75])])
def test_midway_sections_are_added_beyond_two_and_a_half_times_the_steel(nudge, expected):
    N = 9700 * 355
    depth = nudge * 2.5 * GIRDER.moment() / N - 200 + N / (17 * 2000) / 2
    result = designed(q=20, slab=slab(depth_mm=depth), **apart(2000))
    found = places(result) if "Critical sections" in titles(result) else [design_place(result)]
    assert found == approx(expected)


def with_a_load_near_the_peak(load, **changes):
    return designed(q=20, loads=[load], studs=STUDS, **changes)


def major_force(at):
    """The design load whose own moment is a fifth of the greatest, beside 30 kN/m."""
    low, high = 0, 200
    for _ in range(50):
        kn = (low + high) / 2
        x = 4.5 - kn * at / 9 / 30
        small = concentrated(kn, at, at) < (uniform(30, x) + concentrated(kn, at, x)) / 5
        low, high = (kn, high) if small else (low, kn)
    return kn


@pytest.mark.parametrize(("action", "factor"), [("imposed", 1.5), ("superimposed", 1.35)])
@pytest.mark.parametrize("nudge", [0.999, 1.001])
@pytest.mark.parametrize("at", [3.6, 5.4])
def test_a_point_load_is_major_from_a_fifth_of_the_greatest_moment(action, factor, nudge, at):
    result = with_a_load_near_the_peak(point(action, nudge * major_force(3.6) / factor, at))
    assert (design_place(result) == approx(at)) == (nudge > 1)
    assert (result.values["N_c_kn"] == approx(slab_force(at))) == (nudge > 1)


@pytest.mark.parametrize("nudge", [0.97, 1.03])
def test_a_short_line_load_is_major_by_its_whole_weight(nudge):
    kn_m = nudge * major_force(3.6) / 1.5 / 0.02
    load = {"action": "imposed", "kn_m": kn_m, "from_m": 3.6, "to_m": 3.62}
    assert (design_place(with_a_load_near_the_peak(load)) < 3.7) == (nudge > 1)


@pytest.mark.parametrize(("length", "counts"), [(1.125, True), (1.13, False)])
def test_a_load_up_to_an_eighth_of_the_span_counts_as_point_loads(length, counts):
    load = {"action": "imposed", "kn_m": 25, "from_m": 3.75, "to_m": 3.75 + length}
    assert (design_place(with_a_load_near_the_peak(load)) == approx(3.75)) == counts


@pytest.mark.parametrize(("share", "expected"), [(0.951, 3), (0.949, 4.5)])
def test_a_major_load_is_the_design_section_from_95_per_cent_of_the_peak(share, expected):
    # With 100 kN at 3 m and P at 4.5 m, the moments there are 200 + 1.5 P and 150 + 2.25 P.
    P = (200 - 150 * share) / (2.25 * share - 1.5)
    result = designed(loads=[point("imposed", 100, 3), point("imposed", P, 4.5)], studs=STUDS)
    assert design_place(result) == approx(expected)
    assert result.values["eta"] == approx(slab_force(expected) / 2210)


def test_at_full_connection_the_design_section_has_the_greatest_moment():
    loads = [point("imposed", 100, 3), point("imposed", 85, 4.5)]
    assert design_place(designed(loads=loads, studs=connectors(200))) == approx(4.5)


def test_a_section_with_few_studs_is_checked_beside_the_design_section():
    zones = rows(150, from_m=3, to_m=6)
    result = designed(q=20, loads=[point("imposed", 1, 4.5)], studs=connectors(200, zones=zones))
    design, other = checks(result, "bending")
    assert (design.at, min(other.at, 9000 - other.at)) == approx((4500, 3000))
    assert other.utilisation == approx((uniform(30, 3) + 2.25) * 1e6 / GIRDER.moment())
    assert f"Bending at the most utilised section, {other.at / 1e3:.2f} m" in titles(result)


def test_wherever_shear_is_high_bending_is_checked():
    w = 0.98 * GIRDER.V_pl / 1500
    result = designed(
        q=w / 1.5, spans_m=[3], studs=connectors(1e3, zones=rows(150, from_m=1.05, to_m=1.95))
    )
    ratios = [
        w * x * (3000 - x) / 2 / GIRDER.moment(rho=GIRDER.rho(w * (1500 - x)))
        for x in (*range(75, 750, 75), 1050)
    ]
    assert worst(result, "bending").utilisation == approx(max(ratios))


def test_a_slender_web_is_checked_at_every_station():
    steel = Plated(700, 8, (200, 20), (200, 20))
    result = designed(q=30, section=steel.given, studs=STUDS)

    def ratio(x):
        N_c = 1e3 * slab_force(x)
        slender = 41.5 * steel.epsilon * 660 / (steel.axis(N_c) - 20) < 660 / 8
        return 1e6 * uniform(45, x) / steel.sagging(N_c, hole="above" if slender else None)

    ratios = [ratio(0.225 * n) for n in range(1, 21)]
    assert max(ratios) > ratios[-1]
    assert worst(result, "bending").utilisation == approx(max(ratios))


def test_an_elastic_span_is_checked_at_every_station():
    """The self-weight stands far from the imposed load, and stresses the bare steel most."""
    loads = [{"action": "self_weight", "kn_m": 30, "from_m": 0, "to_m": 6}]
    loads += [point("imposed", 100, 7.2)]
    result = designed(loads=loads, options=options(resistance="elastic"))
    bare = GIRDER.elastic()
    whole = uncracked()

    def ratio(x):
        M_a, M_c = 1.35e6 * (120 * x - 15 * x**2), 1e6 * concentrated(150, 7.2, x)
        return (M_a + M_c) / (M_a + (355 - bare.stress(M_a, 530)) / whole.stress(1, 530))

    most = max(ratio(0.225 * n) for n in range(1, 27))
    assert worst(result, "bending").utilisation == approx(most)


def test_an_elastic_span_is_checked_under_both_expressions():
    """6.10b gives the greater moment, but 6.10a puts more of it on the bare steel."""
    both = options(resistance="elastic", combination="6.10ab")
    result = designed(g=27, q=12.3, options=both)
    bare, whole, ratios = GIRDER.elastic(), uncracked(), []
    for g, q in ((1.35, 1.05), (0.85 * 1.35, 1.5)):
        M_a, M_c = 1e6 * uniform(27 * g, 4.5), 1e6 * uniform(12.3 * q, 4.5)
        ratios.append((M_a + M_c) / (M_a + (355 - bare.stress(M_a, 530)) / whole.stress(1, 530)))
    assert [each.utilisation for each in checks(result, "bending")] == approx(ratios[::-1])


def test_studs_that_are_not_ductile_are_not_counted_on_where_the_steel_will_do():
    studs = connectors(60, ductile=False)
    light = designed(q=30, loads=[point("imposed", 1, 0.9), point("imposed", 1, 8.1)], studs=studs)
    heavy = designed(q=40, loads=[point("imposed", 1, 3), point("imposed", 1, 8.1)], studs=studs)
    assert "Critical sections" not in titles(light)
    assert places(heavy) == approx([3, 4.5], abs=0.01)


def two_spans(**changes):
    stiff = options(global_analysis="uncracked")
    return designed(**{"spans_m": [9, 9], "slab": slab(1200), "options": stiff} | changes)


def test_the_studs_beside_a_support_anchor_its_bars_first():
    result = two_spans(s=20, studs=connectors(25))
    N_c = min(22 * 25e3, 37 * 25e3 - 1200 * F_SD)  # the rows on each side of 3 L/8
    for check in checks(result, "bending"):
        assert check.capacity == approx(GIRDER.sagging(N_c))
        assert check.demand == approx(9 / 128 * 27 * 9000**2)


@pytest.mark.parametrize("nudge", [0.99, 1.01])
@pytest.mark.parametrize("length", [0, 1.125])
def test_a_load_in_the_second_span_is_major_by_that_span(nudge, length):
    """A stiff bare overhang leaves the span simple, but moves its start from the beam's end."""
    at = 0.9 + 5.4
    loads = [{"action": "imposed", "kn_m": 20, "from_m": 0.9, "to_m": 9.9}]
    if length:
        extent = {"from_m": at - 1.65, "to_m": at - 1.65 + length * nudge}
        loads.append({"action": "imposed", "kn_m": 25} | extent)
    else:
        loads.append(point("imposed", nudge * major_force(3.6) / 1.5, at))
    result = designed(
        loads=loads,
        cantilever_left_m=0.9,
        studs=connectors(40, zones=rows(150, from_m=0.9, to_m=9.9)),
    )
    moved = design_place(result) == approx(at - 1.65 if length else at)
    assert moved == (nudge < 1 if length else nudge > 1)


@pytest.mark.parametrize(("at", "support"), [(4.5, 18), (22.5, 9)])
def test_an_inner_support_that_sags_has_only_the_steel(at, support):
    """A load in the middle of one end span of three gives P L/40 at the far inner support."""
    studs = connectors(40, zones=rows(150, to_m=support) + rows(150, from_m=support))
    result = two_spans(spans_m=[9, 9, 9], loads=[point("imposed", 100, at)], studs=studs)
    found = [each for each in checks(result, "bending") if each.at == 1e3 * support]
    assert [(each.demand, each.capacity) for each in found] == [
        approx((150e3 * 9000 / 40, GIRDER.moment()))
    ] * 2
    assert "Critical sections" not in titles(result)


def test_the_most_utilised_critical_section_sets_the_minimum_degree_of_p405():
    loads = [{"action": "imposed", "kn_m2": 3}, point("imposed", 5, 1.5)]
    result = checked(loads=loads, options={"min_degree": "P405"})
    ratios = [row[-1] for row in table(result, "Critical").values()]
    assert len(ratios) == 2
    assert steps(result, "u") == approx([max(ratios)])


def studs_needed(M_Ed, P_Rd, width=1000):
    M_a, M_pl = GIRDER.moment(), GIRDER.sagging(GIRDER.N_cf(width), width)
    return (M_Ed - M_a) / (M_pl - M_a) * GIRDER.N_cf(width) / P_Rd


def advice(result):
    return str(worst(result, "bending").advice)


def test_the_advice_counts_the_studs_for_the_straight_line():
    result = designed(q=48, studs=connectors(50, 450))
    needed = studs_needed(1e6 * uniform(72, 4.5), 50e3)
    assert steps(result, "n_req") == approx([needed])
    assert f"{ceil(needed)} studs from 0.00 to 4.50 m, and has 10." in advice(result)
    followed = designed(q=48, studs=connectors(50, 4500 / ceil(needed) - 1e-6))
    assert worst(followed, "bending").passed


def test_the_advice_names_the_side_with_fewer_studs():
    result = designed(loads=[point("imposed", 240, 6)], studs=connectors(50, 300))
    needed = ceil(studs_needed(720e6, 50e3))
    assert f"{needed} studs from 6.00 to 9.00 m, and has 10." in advice(result)


@pytest.mark.parametrize("at", [3, 6])
def test_the_advice_counts_the_studs_of_the_zone_that_is_short(at):
    left, right = (1, 2) if at == 3 else (2, 1)
    studs = connectors(15, zones=rows(600, left, to_m=at) + rows(600, right, from_m=at))
    result = designed(loads=[point("imposed", 215, at)], studs=studs, slab=slab(deck=RE_ENTRANT))
    assert advice(result).endswith("and has 5. Only 20 fit at one per rib.")


def test_the_advice_adds_the_studs_that_anchor_the_bars():
    result = two_spans(s=90, studs=connectors(25), spans_m=[9, 9])
    M_Ed = 9 / 128 * 1.35 * 90 * 9000**2
    needed = ceil(studs_needed(M_Ed, 25e3) + 1200 * F_SD / 25e3)
    first = checks(result, "bending")[0]
    assert f"{needed} studs from 3.38 to 9.00 m, and has 37." in str(first.advice)


@pytest.mark.parametrize(
    ("per_row", "kn", "ending"),
    [
        (1, 15, "Only 20 fit at one per rib."),
        (2, 8, "Only 40 fit at two per rib."),
        (1, 60, "and has 5."),
        (2, 30, "and has 10."),
    ],
)
def test_the_advice_says_when_the_studs_will_not_fit_in_the_ribs(per_row, kn, ending):
    studs = connectors(kn, zones=rows(600, per_row))
    result = designed(loads=[point("imposed", 215, 6)], studs=studs, slab=slab(deck=RE_ENTRANT))
    assert advice(result).endswith(ending)


@pytest.mark.parametrize(("nudge", "counted"), [(0.999, False), (1.001, True)])
def test_studs_are_counted_only_between_the_steel_and_full_connection(nudge, counted):
    for M, inside in ((GIRDER.moment(), counted), (GIRDER.sagging(2210e3), not counted)):
        result = designed(q=nudge * M / 1.5e6 / uniform(1, 4.5), studs=STUDS)
        assert ("n_req" in figures(result, "Bending at the design")) == inside


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "higher grade"),
        ({"options": options(resistance="elastic")}, "props"),
        ({"options": options(resistance="elastic"), "construction": {"props": 1}}, "higher grade"),
    ],
)
def test_beyond_full_connection_the_advice_is_more_steel(changes, words):
    assert words in advice(designed(g=10, q=60, **changes))


def test_the_ends_of_a_load_longer_than_a_span_are_critical():
    part = {"action": "imposed", "kn_m": 20, "from_m": 4.4, "to_m": 13.5}
    result = designed(s=10, spans_m=[9, 9], slab=slab(1200), loads=[part])
    tables = [each.lines[0] for each in result.parts if str(each.title) == "Critical sections"]
    assert {4.4, 13.5} <= {row[0] for each in tables for row in each.rows}
