"""What must hold for any beam, on seeded random ones."""

import numpy as np
import pytest
from beams import greatest_by_id, mirrored, random_beam, steps
from extremes import false_lines
from members import random_member

from cbeam_gui.engine import diagrams
from cbeam_gui.engine.analysis.actions import Action
from cbeam_gui.engine.analysis.statics import span_moments
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs import Zone
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.stages.deflections import Deflections
from cbeam_gui.engine.stages.design_forces import design_moment
from cbeam_gui.engine.stages.loads import Loading
from cbeam_gui.engine.stages.redistribution import DesignEffects
from cbeam_gui.engine.stages.sagging import ResistanceMethod
from cbeam_gui.engine.stages.spans import SpanResistances
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.work import Work

SEEDS = range(60)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_printed_line_gives_its_printed_result(seed):
    result = check(random_beam(seed))
    assert not false_lines(result)
    assert steps(result, "M_pl,a,Rd") or result.verdict == "outside_scope"


@pytest.mark.parametrize("seed", SEEDS)
def test_forces_and_moments_balance_in_every_stress_block(seed):
    result = check(random_beam(seed))
    for x in np.linspace(0, result.layout.length, 9).tolist():
        if block := diagrams.section_at(result, x).block:
            forces = block.resultants
            assert sum(each.force for each in forces) == pytest.approx(0, abs=1)
            assert abs(sum(each.force * each.depth for each in forces)) == pytest.approx(
                block.moment
            )


@pytest.mark.parametrize("seed", SEEDS)
def test_reactions_balance_the_permanent_load(seed):
    result = check(put(random_beam(seed), ("options", "redistribution_percent"), 0.0))
    for action in (
        (Action.SELF_WEIGHT, Action.DRY_SLAB, Action.SUPERIMPOSED) if result.reactions else ()
    ):
        applied = sum(
            load.value * (load.end - load.start or 1)
            for load in result.loads
            if load.action is action
        )
        assert sum(each.forces[action] for each in result.reactions) == pytest.approx(
            applied, rel=1e-5, abs=1e-3
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_closed_forms_on_the_sheet_match_the_solver(seed):
    result = check(random_beam(seed, continuous=False))
    if result.stages.get(Deflections) is None:
        return
    effects = result.stages[DesignEffects].effects
    by_id = {each.id: each for each in result.checks}
    assert by_id["deflection_imposed"].demand == pytest.approx(
        result.values["deflection_imposed_mm"], rel=1e-5, abs=1e-6
    )
    if not result.beam.construction.camber_mm:
        assert by_id["deflection_total"].demand == pytest.approx(
            result.values["deflection_total_mm"], rel=1e-5
        )
    assert by_id["shear"].demand == pytest.approx(effects.shear.max(), rel=1e-5)
    for state in [
        effects.state(x) for x in (0.3 * result.layout.length, diagrams.design_place(result))
    ]:
        printed = span_moments(Work(), effects.groups, (Text("Moment"),) * 2, state.x)
        assert printed == pytest.approx([state.M_G, state.M_Q], rel=1e-5, abs=1)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_studs_never_lower_the_resistance(seed):
    beam, found = random_beam(seed, continuous=False), []
    for spacing in (750.0, 600.0, 450.0, 300.0, 150.0):
        result = check(put(beam, ("studs", "zones"), (Zone(spacing_mm=spacing),)))
        resistances = result.stages.get(SpanResistances)
        # An elastic resistance does not depend on the studs, which have a check of their own.
        found += [
            each.peak.M_Rd
            for each in (resistances.spans if resistances else ())
            if each.span.method is not ResistanceMethod.ELASTIC
        ]
    assert found == pytest.approx(sorted(found), rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mirrored_beam_gives_the_same_result(seed):
    beam = random_beam(seed)
    deck, zones = beam.slab.deck, beam.studs.zones
    if deck and deck.ribs == "transverse" and len(zones) > 1:
        # Zones on the grid of ribs start from the left, so only a row in every rib mirrors.
        filled = tuple(put(zone, ("spacing_mm",), deck.pitch_mm) for zone in zones)
        beam = put(beam, ("studs", "zones"), filled)
    one, other = check(beam), check(mirrored(beam))
    assert one.verdict == other.verdict
    if one.verdict != "outside_scope":
        assert greatest_by_id(one) == pytest.approx(greatest_by_id(other), rel=1e-3, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_check_that_applies_is_made_unless_the_beam_is_outside_the_scope(seed):
    result = check(random_beam(seed))
    layout, needed = (
        result.layout,
        {
            "bending",
            "shear",
            "deflection_imposed",
            "deflection_total",
            "frequency",
            "service_stress",
        },
    )
    if not layout.fully_propped:
        needed |= {"construction_bending", "construction_shear"}
    if layout.composite:
        needed |= {"stud_detailing", "longitudinal_shear"}
        needed |= (
            {"degree_of_connection"}
            if layout.simple
            else {"hogging_bending", "hogging_connection", "cracking"}
        )
    if result.verdict == "outside_scope":
        assert result.notes[0].kind == "outside_scope"
    else:
        assert needed <= {each.id for each in result.checks}
        assert (result.verdict == "pass") == all(each.utilisation <= 1 for each in result.checks)
    assert all(each.advice for each in result.checks if not each.passed)
    for view in (
        diagrams.diagrams,
        diagrams.connection_curve,
        diagrams.degree_curves,
        diagrams.load_deflection,
    ):
        view(result)


@pytest.mark.parametrize("seed", range(40))
def test_a_member_s_working_agrees_with_its_analysis(seed):
    result = check(random_member(seed))
    assert not false_lines(result)
    if not (result.reactions and result.layout.simple):
        return
    totals = result.stages[Loading].totals
    for action in Action:
        assert sum(each.forces[action] for each in result.reactions) == pytest.approx(
            totals[action]
        )
    effects = result.stages[DesignEffects].effects
    state = effects.state(0.37 * result.layout.length)
    assert design_moment(Work(), effects, state) == pytest.approx(state.M_Ed, rel=2e-4)
