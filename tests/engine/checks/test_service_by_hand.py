"""Creep, slip, shrinkage, camber and frequency."""

import pytest
from beams import checked, notes, rows, steps, worst
from structuralcodes.codes import ec2_2004 as peer

from cbeam_gui.engine.standards import en1992_1_1_2004 as en1992

ON_STEEL = 5 * 9 * 9000**4 / (384 * 210e3 * 23130e4)


@pytest.mark.parametrize("f_ck", sorted(en1992.E_CM))
def test_the_table_of_moduli_is_the_formula_rounded(f_ck):
    assert en1992.E_CM[f_ck] == pytest.approx(peer.Ecm(peer.fcm(f_ck)), abs=500)


@pytest.mark.parametrize(("concrete", "humidity", "age"), [("C25/30", 50, 28), ("C40/50", 80, 7)])
def test_creep_coefficient(concrete, humidity, age):
    options = {"creep": "staged", "humidity_percent": humidity, "loading_age_days": age}
    result = checked(slab__deck=None, slab__concrete=concrete, options=options)
    f_cm = int(concrete[1:3]) + 8
    in_air = peer.phi_RH(130, f_cm, humidity, peer.alpha_1(f_cm), peer.alpha_2(f_cm))
    expected = peer.phi_0(in_air, peer.beta_fcm(f_cm), peer.beta_t0(age))
    assert steps(result, "φ") == [pytest.approx(expected, rel=1e-3)]


def test_the_lasting_share_adds_to_the_total_only():
    def values(share, **options):
        return checked(
            options={"creep": "staged", "creep_coefficient": 2, "long_term_share": share} | options
        ).values

    none, some = values(0), values(0.5)
    long_term = values(0, modular_ratio=210 / 33 * 3.2)["deflection_imposed_mm"]
    assert some["deflection_imposed_mm"] == none["deflection_imposed_mm"]
    added = some["deflection_total_mm"] - none["deflection_total_mm"]
    assert added == pytest.approx(0.5 * (long_term - none["deflection_imposed_mm"]))


def test_storage_does_not_take_simplified_creep():
    result = checked(options__imposed_category="E")
    assert steps(result, "n_L")
    assert "does not cover storage" in notes(result)


@pytest.mark.parametrize(("props", "c"), [(0, 0.3), (1, 0.5), ("full", 0.5)])
def test_slip_counts_below_half_connection(props, c):
    whole = checked().values["deflection_imposed_mm"]
    values = checked(studs__zones=rows(300), construction__props=props).values
    expected = whole + c * (1 - values["eta"]) * (ON_STEEL - whole)
    assert values["deflection_imposed_mm"] == pytest.approx(expected, rel=1e-3)


def test_camber_offsets_the_total_but_not_the_imposed_deflection():
    plain, cambered = checked(), checked(construction__camber_mm=15)
    assert worst(cambered, "deflection_total").demand == pytest.approx(
        worst(plain, "deflection_total").demand - 15
    )
    assert worst(cambered, "deflection_imposed") == worst(plain, "deflection_imposed")
    assert "stays arched" in notes(checked(construction__camber_mm=60))


def test_the_advised_camber_mends_the_beam():
    advice = worst(checked(spans_m=[10.5]), "deflection_total").advice
    assert worst(
        checked(spans_m=[10.5], construction__camber_mm=advice.values["camber"]), "deflection_total"
    ).passed


def test_shrinkage_counts_when_slender_or_asked_for():
    assert not steps(checked(), "δ_sh")
    assert steps(checked(options__shrinkage="always"), "δ_sh")
    assert steps(checked(spans_m=[10.7]), "δ_sh")


def test_overrides_change_the_check_and_are_flagged():
    result = checked(
        options={
            "limits": {"imposed_ratio": 2000, "frequency_hz": 9, "casting_ratio": 900},
            "factors": {"gamma_Q": 1.6},
        }
    )
    for id in ("deflection_imposed", "frequency", "construction_deflection"):
        assert not worst(result, id).passed
    assert sum(note.kind == "override" for note in result.notes) == 4
    assert result.values["M_Ed_knm"] - checked().values["M_Ed_knm"] == pytest.approx(
        0.1 * 9 * 81 / 8
    )


def test_steel_that_yields_in_service_fails():
    assert not worst(checked(section__designation="IPE 270"), "service_stress").passed
