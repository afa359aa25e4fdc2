"""Pouring to a level, on rigid supports and on beams that sag, against closed forms."""

import numpy as np
import pytest
from beams import BARS, RE_ENTRANT, notes, plates, steps
from girder import figures, girder, point, remarks, steel, table
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import Load, Project, check, check_project

STEEL = 9700e-6 * 7850 * 9.81e-3
EI = 210e3 * steel().I
SIDE = {"to": "beam", "distance_m": 3}
PER_MM = 0.026 * 3
"""The line load of one millimetre of wet concrete."""
W = STEEL + 130 * PER_MM


def sag(w, L=9000):
    return 5 * w * L**4 / (384 * EI)


DELTA, K = sag(W), sag(PER_MM)


def ponding(s=0, c=0, delta=DELTA, k=K):
    return max(0, (s + 0.7 * (delta - c)) / (1 - 0.7 * k))


def level(name="B1", links=(), **changes):
    """``links`` are the keys of the reactions that it carries."""
    plain = {"left": SIDE, "right": SIDE, "options": {}, "construction": {"pour": "to_level"}}
    made = girder(name=name, **plain | changes)
    return replace(made, loads=(*made.loads, *[Load(**link) for link in links]))


def poured(**changes):
    return check(level(**changes))


def depths(result):
    """The depth that is added, and that which is lost."""
    found = figures(result, "Pouring to a level")
    return found.get("t_pond", 0), found.get("r_thin", 0)


@pytest.mark.parametrize(("s", "c"), [(None, 0), (12, 0), (None, 10), (8, 25), (0, 30), (40, 30)])
def test_sag_adds_concrete_and_camber_that_is_left_takes_depth(s, c):
    result = poured(construction__support_sag_mm=s, construction__camber_mm=c)
    t, r = ponding(s or 0, c), max(0, (c - DELTA) / (1 - 0.7 * K))
    assert depths(result) == approx((t, r))
    assert steps(result, "s_sup") == [s or 0]
    assert result.values["M_Ed_knm"] == approx(1.35 * (STEEL + 0.075 * (130 + t)) * 81 / 8)
    wet = 1.35 * STEEL + 1.5 * (PER_MM * (130 + t) + 2.25)
    assert result.values["M_Ed_construction_knm"] == approx(wet * 81 / 8)
    assert result.values["N_cf_kn"] == approx(9700 * 0.355)
    assert ("taken not to sag" in notes(result)) == (s is None)
    assert (f"{r:.1f} mm thinner" in notes(result)) == (r > 0)


def test_a_constant_thickness_neither_gains_nor_loses():
    result = poured(construction={"camber_mm": 40, "support_sag_mm": 20})
    assert result.values["M_Ed_knm"] == approx(1.35 * (STEEL + 0.075 * 130) * 81 / 8)
    assert "thinner" not in notes(result)


@pytest.mark.parametrize("props", [1, "full"])
def test_props_keep_the_whole_camber_and_the_flange_loses_it(props):
    built = {"pour": "to_level", "props": props, "camber_mm": 20, "support_sag_mm": 30}
    result = poured(construction=built, slab__deck=RE_ENTRANT)
    assert depths(result)[1] == 20
    assert result.values["N_cf_kn"] == approx(0.017 * 2250 * (130 - 51 - 20))
    assert "110.0 mm" in notes(result) and "10 mm of cover" in notes(result)


@pytest.mark.parametrize("camber", [0, 20])
def test_full_props_add_no_concrete(camber):
    result = poured(construction__props="full", construction__camber_mm=camber)
    assert depths(result) == (0, camber)
    assert result.values["M_Ed_knm"] == approx(1.35 * (STEEL + 0.075 * 130) * 81 / 8)


def two_bays(own, both, L):
    """The deflection along the first of two bays, with a load on it alone and a load on both."""
    x = np.linspace(0, 1, 401)
    free, held = x * (1 - 2 * x**2 + x**3) / 24, x * (1 - x**2) / 6
    return ((own + both) * free - (own / 16 + both / 8) * held) * L**4 / EI


def test_between_props_the_worst_bay_ponds_whatever_the_camber_and_the_supports():
    built = {"pour": "to_level", "props": 1, "camber_mm": 15, "support_sag_mm": 30}
    delta, k = two_bays(130 * PER_MM, STEEL, 9000), two_bays(PER_MM, 0, 9000)
    t = ponding(delta=delta.max(), k=k[delta.argmax()])
    assert depths(poured(spans_m=[18], construction=built)) == approx((t, 15), rel=3e-3)


def test_two_spans_pond_under_one_bay_and_keep_camber_under_both():
    built = {"pour": "to_level", "camber_mm": 10}
    result = poured(spans_m=[9, 9], slab__support_bars=BARS, construction=built)
    delta, k = two_bays(130 * PER_MM, STEEL, 9000), two_bays(PER_MM, 0, 9000)
    t = ponding(0, 10, delta.max(), k[delta.argmax()])
    r = (10 - two_bays(0, W, 9000).max()) / (1 - 0.7 * two_bays(0, PER_MM, 9000).max())
    assert depths(result) == approx((t, r), abs=0.01)


@pytest.mark.parametrize("spans", [[9, 6], [6, 9]])
def test_the_long_span_decides_the_weight_and_the_short_one_the_depth(spans):
    x, a, b = np.linspace(0, 1, 401), 9000, 6000

    def bent(w, L, M):
        return (w * L**4 * x * (1 - 2 * x**2 + x**3) / 24 - M * L**2 * x * (1 - x**2) / 6) / EI

    alone, both = a**3 / (8 * (a + b)), (a**3 + b**3) / (8 * (a + b))
    delta = bent(W, a, STEEL * both + 130 * PER_MM * alone)
    t = ponding(0, 5, delta.max(), bent(PER_MM, a, PER_MM * alone)[delta.argmax()])
    short = bent(W, b, W * both).max()
    r = (5 - short) / (1 - 0.7 * short * PER_MM / W)
    result = poured(spans_m=spans, slab__support_bars=BARS, construction__camber_mm=5)
    assert depths(result) == approx((t, r), abs=0.02)


def test_a_cantilever_ponds_at_its_tip_where_there_is_no_camber():
    a, L = 3000, 4000
    own, back = a**3 * (4 * L + 3 * a) / (24 * EI), -a * L**3 / (24 * EI)
    t = ponding(delta=W * own + STEEL * back, k=PER_MM * own)
    result = poured(
        spans_m=[4], cantilever_right_m=3, slab__support_bars=BARS, construction__camber_mm=10
    )
    assert depths(result)[0] == approx(t)


@pytest.mark.parametrize(("growth", "settles"), [(0.98, True), (1.02, False)])
def test_the_pour_never_settles_once_concrete_sags_the_beam_by_its_own_mean_depth(growth, settles):
    result = poured(spans_m=[9 * (growth / (0.7 * K)) ** 0.25])
    assert ("never settles" not in notes(result)) == settles
    assert settles or result.verdict == "outside_scope"


@pytest.mark.parametrize(("camber", "left"), [(77, True), (79, False)])
def test_camber_may_not_take_the_whole_flange(camber, left):
    result = poured(
        construction__props="full", construction__camber_mm=camber, slab__deck=RE_ENTRANT
    )
    assert ("no concrete flange" not in notes(result)) == left
    assert result.values.get("N_cf_kn") == (approx(0.017 * 2250 * 2) if left else None)


def test_openings_soften_the_beam_under_the_pour_as_they_do_in_service():
    result = poured(cells=[{"diameter_mm": 250, "spacing_mm": 400}])
    (share,) = steps(result, "k_o,a")
    assert share > 0.05
    assert steps(result, "δ_wet") == approx([DELTA * (1 + share)], rel=1e-3)


def test_the_weight_acts_on_the_whole_slab_when_reactions_are_typed():
    result = poured(load_width_m=0, loads=[point("self_weight", 50, 4.5)])
    t = ponding(delta=sag(STEEL) + 52e3 * 9000**3 / (48 * EI))
    assert depths(result) == approx((t, 0))
    assert result.values["M_Ed_knm"] == approx(1.35 * ((STEEL + 0.075 * t) * 81 / 8 + 112.5))


def link(name="B1", at=3.0, support=1, count=2):
    return {"from_beam": name, "at_m": at, "support": support, "count": count}


def primary(*links, name="P1", **changes):
    plain = {"spans_m": [6], "load_width_m": 0, "construction": {}}
    return level(name, links or [link()], **plain | changes)


def job(*beams):
    return check_project(Project(beams=beams))


def reaction(t):
    """Of the secondary beam, under the wet concrete."""
    return (W + PER_MM * t) * 4500


def under(force, a=3000, L=6000):
    """A primary's deflection at a point load, with its own weight."""
    own = STEEL * a * (L**3 - 2 * L * a**2 + a**3) / 24
    return (own + force * a**2 * (L - a) ** 2 / (3 * L)) / EI


def settled(support_sag, c=0):
    """The sag of the supports, by pouring again and again."""
    s = 0
    for _ in range(200):
        s = support_sag(reaction(ponding(s, c)))
    return s


def assert_sag(result, s):
    assert steps(result, "s_sup") == approx([s], abs=0.07)


@pytest.mark.parametrize(("at", "camber"), [(3, 0), (2, 0), (3, 4), (1.5, 4), (3, 20)])
def test_a_linked_beam_sinks_with_its_primary_less_the_camber_there(at, camber):
    beam, carrier = job(level(), primary(link(at=at), construction__camber_mm=camber))
    s = settled(lambda R: under(2 * R, 1e3 * at) - camber * 4 * at * (6 - at) / 36)
    assert_sag(beam, s)
    assert depths(beam)[0] == approx(ponding(s), abs=0.08)
    assert "taken not to sag" not in notes(beam)
    shear = 1.35 * (STEEL * 3 + 9 * (STEEL + 0.075 * (130 + ponding(s))) * (6 - at) / 6)
    assert carrier.values["V_Ed_kn"] == approx(shear, rel=1e-3)


def test_a_primary_that_stays_cambered_lifts_the_beam_and_thins_its_slab():
    beam, _ = job(level(construction__camber_mm=15), primary(construction__camber_mm=25))
    s = under(2 * reaction(0)) - 25
    assert depths(beam) == approx((0, (15 - DELTA - s) / (1 - 0.7 * K)), abs=0.07)


def test_the_sag_is_the_mean_of_the_two_supports():
    other = primary(link(support=2, count=1, at=2.0), name="P2")
    beam, *_ = job(level(), primary(), other)
    s = settled(lambda R: (under(2 * R) + under(R, 2000)) / 2)
    assert_sag(beam, s)
    R = reaction(ponding(s))
    assert table(beam, "Pouring to a level") == {
        "A": ["P1", approx(under(2 * R), abs=0.07)],
        "B": ["P2", approx(under(R, 2000), abs=0.07)],
    }


@pytest.mark.parametrize("order", [1, -1])
def test_a_support_that_is_linked_at_several_places_takes_the_greatest_sag(order):
    carriers = (primary(), primary(link(count=1), name="P2"))[::order]
    assert_sag(job(level(), *carriers)[0], settled(lambda R: under(2 * R)))


def test_a_support_that_is_not_linked_takes_the_greatest_of_the_others():
    # So much camber leaves no ponding, and the reactions are those of the nominal slab.
    beam = level(spans_m=[6, 6], slab__support_bars=BARS, construction__camber_mm=25)
    carriers = primary(link(count=1)), primary(link(support=2, count=1), name="P2")
    end = under((3 / 8 * STEEL + 7 / 16 * 130 * PER_MM) * 6000)
    assert_sag(job(beam, *carriers)[0], (end + 2 * under(1.25 * W * 6000)) / 3)


def test_a_given_sag_replaces_that_of_the_links():
    beam, _ = job(level(construction__support_sag_mm=3), primary())
    assert depths(beam) == approx((ponding(3), 0))


@pytest.mark.parametrize("props", [1, "full"])
def test_a_propped_primary_does_not_sink_over_its_prop(props):
    carrier = primary(construction__props=props)
    beam, *_ = job(level(), carrier, primary(link("P1"), name="G1"))
    assert_sag(beam, 0)


def test_a_primary_passes_on_the_sag_of_its_own_supports():
    beam, *_ = job(level(), primary(), primary(link("P1"), name="G1"))
    assert_sag(beam, settled(lambda R: under(2 * R) + under(2 * R + 6000 * STEEL)))


def test_a_primary_passes_on_a_sag_that_is_given():
    built = {"pour": "to_level", "support_sag_mm": 7}
    beam, *_ = job(level(), primary(construction=built), primary(link("P1"), name="G1"))
    assert_sag(beam, settled(lambda R: under(2 * R) + 7))


@pytest.mark.parametrize(("pour", "width"), [("to_level", 0), ("constant_thickness", 3)])
def test_a_primary_ponds_on_the_whole_slab_unless_its_links_bring_that_weight(pour, width):
    built = {"pour": pour, "support_sag_mm": 0}
    _, carrier = job(level(construction=built), primary(construction={"pour": "to_level"}))
    brought = 0 if width else ponding()
    t = ponding(delta=under(2 * reaction(brought)), k=sag(0.026 * width, 6000))
    moment = (STEEL + 0.025 * width * t) * 4.5 + 13.5 * (STEEL + 0.075 * (130 + brought))
    assert depths(carrier) == approx((t, 0))
    assert carrier.values["M_Ed_knm"] == approx(1.35 * moment)
    assert steps(carrier, "b_pond") == ([3000] if width else [])
    assert ("reactions bring this concrete" in remarks(carrier)) == (not width)


@pytest.mark.parametrize("typed", [False, True])
def test_a_primary_ponds_on_the_share_of_the_slab_that_no_level_link_brings(typed):
    """Two beams are poured to a level. The third is not, or its reaction is typed."""
    beams = level(construction__support_sag_mm=0), level("B2", construction={})
    links = [link()] if typed else [link(), link("B2", count=1)]
    loads = [point("self_weight", 40, 3)] * typed
    *_, carrier = job(*beams, primary(*links, loads=loads, construction={"pour": "to_level"}))
    brought, other = 2 * 4.5 * PER_MM * (130 + ponding()), 40 if typed else 4.5 * PER_MM * 130
    width = 3 * other / (brought + other)
    force = 2 * reaction(ponding()) + (40e3 * 26 / 25 if typed else reaction(0))
    assert steps(carrier, "b_pond") == approx([1e3 * width])
    assert depths(carrier)[0] == approx(ponding(delta=under(force), k=sag(0.026 * width, 6000)))


@pytest.mark.parametrize("carried", ["to_level", "constant_thickness"])
@pytest.mark.parametrize("carrying", ["to_level", "constant_thickness"])
def test_linked_beams_that_differ_in_their_pour_draw_a_warning(carried, carrying):
    _, carrier = job(level(construction__pour=carried), primary(construction__pour=carrying))
    assert ("differ in their pour" in notes(carrier)) == (carried != carrying)


def test_weight_that_props_hold_does_not_take_out_the_camber_of_a_primary():
    built = {"pour": "to_level", "camber_mm": 10}
    _, carrier = job(level(construction={"props": "full"}), primary(construction=built))
    assert depths(carrier)[1] == approx((10 - under(0)) / (1 - 0.7 * sag(PER_MM, 6000)))


def flexible(gain):
    """A span at which each millimetre of a primary's sag brings this much more."""
    return (gain * (1 - 0.7 * K) * 48 * EI / (PER_MM * 9000)) ** (1 / 3)


def test_a_pour_that_settles_slowly_is_followed_to_its_end():
    L = flexible(0.6)
    beam, _ = job(level(), primary(link(at=L / 2e3), spans_m=[L / 1e3]))
    assert_sag(beam, settled(lambda R: under(2 * R, L / 2, L)))


def test_a_pour_that_runs_away_round_the_links_is_outside_the_scope():
    L = flexible(1.05)
    beam, _ = job(level(), primary(link(at=L / 2e3), spans_m=[L / 1e3]))
    assert beam.verdict == "outside_scope" and "never settles" in notes(beam)


@pytest.mark.parametrize("through", [False, True])
def test_a_carrying_beam_that_cannot_be_calculated_is_named(through):
    thick = plates(1000, 40, (400, 90))
    carriers = [primary()] * through
    carriers.append(primary(link("P1" if through else "B1"), name="G1", section=thick))
    beam, *_ = job(level(), *carriers)
    assert beam.verdict == "outside_scope" and "sag of G1" in notes(beam)


@pytest.mark.parametrize("given", [None, 10])
def test_no_beam_under_one_of_unknown_sag_passes_and_the_one_at_fault_gives_its_own_reason(given):
    beam, sound, lowest, thick = job(
        level(construction__support_sag_mm=given),
        primary(link(count=1)),
        primary(link("P1", count=1), name="G1"),
        primary(link(support=2), name="P2", section=plates(1000, 40, (400, 90))),
    )
    assert thick.verdict == "outside_scope" and "are not known" not in notes(thick)
    assert ("sag of P2" in notes(beam)) == (given is None)
    for result, above in ((sound, "B1"), (lowest, "P1")):
        assert (result.verdict == "outside_scope") == (given is None)
        assert (f"reactions of {above} are not known" in notes(result)) == (given is None)


@pytest.mark.parametrize(("depth", "enough"), [(121, False), (122, True)])
def test_the_depth_that_is_advised_allows_for_what_camber_takes(depth, enough):
    """The deck's 51 mm, 50 mm above it and 20.5 mm of camber come to 121.5 mm."""
    built = {"pour": "to_level", "props": "full", "camber_mm": 20.5}
    result = poured(construction=built, slab__deck=RE_ENTRANT, slab__depth_mm=depth)
    assert ("slab at least 122 mm deep" in notes(result)) != enough
    assert (result.verdict == "outside_scope") != enough
