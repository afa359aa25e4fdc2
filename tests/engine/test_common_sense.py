"""What any engineer expects of any beam, on seeded random ones."""

import random

import pytest
from beams import greatest_by_id, mirrored, random_beam
from msgspec.structs import replace

from cbeam_gui import Load, check

SEEDS = range(20)
SIZES = ("kn", "kn_m", "kn_m2")
ACTIONS = ("self_weight", "superimposed", "imposed")


def times(load, factor):
    return replace(load, **{key: factor * size for key in SIZES if (size := getattr(load, key))})


def scaled(beam, factor):
    return replace(beam, loads=tuple(times(load, factor) for load in beam.loads))


def assert_alike(one, other, rel, least=1e-6, but=()):
    """Outside the scope the checks stop part of the way along the beam, so they may differ."""
    assert (one.verdict == "outside_scope") == (other.verdict == "outside_scope")
    if one.verdict != "outside_scope":
        first, second = (greatest_by_id(each) | dict.fromkeys(but, 0) for each in (one, other))
        assert second == pytest.approx(first, rel=rel, abs=least)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_of_every_load_never_turns_a_fail_into_a_pass(seed):
    beam = random_beam(seed)
    passes = [check(scaled(beam, factor)).verdict == "pass" for factor in (0.3, 1, 1.2, 2)]
    assert passes == sorted(passes, reverse=True)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_of_every_load_never_eases_bending_shear_or_the_imposed_deflection(seed):
    beam = random_beam(seed)
    light, heavy = (greatest_by_id(check(scaled(beam, factor))) for factor in (1, 1.2))
    ids = {"bending", "shear", "deflection_imposed"} & light.keys() & heavy.keys()
    assert not {id: (light[id], heavy[id]) for id in ids if heavy[id] < light[id] * (1 - 1e-6)}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_beam_with_one_zone_of_studs_is_the_same_from_either_end(seed):
    beam = random_beam(seed)
    zones = tuple(replace(zone, to_m=round(beam.length_m, 2)) for zone in beam.studs.zones[:1])
    beam = replace(beam, studs=replace(beam.studs, zones=zones))
    assert_alike(check(beam), check(mirrored(beam)), 1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_two_half_loads_act_as_the_whole_one(seed):
    beam = random_beam(seed)
    halves = replace(beam, loads=2 * scaled(beam, 0.5).loads)
    assert_alike(check(beam), check(halves), 1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_order_of_the_loads_does_not_matter(seed):
    beam = random_beam(seed)
    assert_alike(check(beam), check(replace(beam, loads=beam.loads[::-1])), 1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_tiny_change_of_one_load_makes_no_jump(seed):
    beam = random_beam(seed)
    loads = list(beam.loads)
    n = random.Random(seed).randrange(len(loads))
    loads[n] = times(loads[n], 1 + 1e-5)
    assert_alike(check(beam), check(replace(beam, loads=tuple(loads))), 1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_tiny_load_all_over_makes_no_jump(seed):
    beam = random_beam(seed)
    tiny = Load(action=random.Random(seed).choice(ACTIONS), kn_m2=1e-5)
    assert_alike(check(beam), check(replace(beam, loads=(*beam.loads, tiny))), 1e-3, 1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_tiny_point_load_makes_no_jump_except_as_a_critical_section(seed):
    beam, pick = random_beam(seed), random.Random(seed)
    at = round(pick.uniform(0, beam.length_m), 2)
    tiny = Load(action=pick.choice(ACTIONS), kn=1e-4, at_m=at)
    before, after = check(beam), check(replace(beam, loads=(*beam.loads, tiny)))
    assert_alike(before, after, 1e-2, 1e-4, but=("bending", "fire_bending"))
    for key in ("M_Ed_knm", "M_Rd_knm", "eta") if beam.simple else ("M_Ed_knm",):
        assert after.values.get(key, 0) == pytest.approx(before.values.get(key, 0), rel=1e-3)
