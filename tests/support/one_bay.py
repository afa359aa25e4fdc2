"""A floor of one bay, 9 × 6 m, with a rim of 0.25 m: 61.75 m² in all."""

from cbeam_gui.engine.inputs import Floor, Group, Member, Zone
from cbeam_gui.engine.inputs.plan import Column, FloorLoad
from cbeam_gui.engine.inputs.shared import BeamInputs
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.catalogue import rolled

CORNERS = {"A1": (0.0, 0.0), "B1": (9.0, 0.0), "B2": (9.0, 6.0), "A2": (0.0, 6.0)}


def one_bay(*loads):
    """Primaries P1 and P2 run along x, and carry S2 and S3; S1 and S4 stand on the columns."""
    primaries = [
        Member(name=f"P{n}", start_m=(0.0, y), end_m=(9.0, y), group="P")
        for n, y in enumerate((0.0, 6.0), 1)
    ]
    secondaries = [
        Member(name=f"S{n}", start_m=(x, 0.0), end_m=(x, 6.0), group="S")
        for n, x in enumerate((0.0, 3.0, 6.0, 9.0), 1)
    ]
    shared = {
        ("slab", "depth_mm"): 130.0,
        ("slab", "concrete"): "C30/37",
        ("slab", "transverse_bars_mm2_per_m"): 1000.0,
        ("slab", "mesh"): "below_heads",
        ("studs", "zones"): (Zone(spacing_mm=150.0),),
    }
    return Floor(
        name="Level 1",
        code="EN",
        inputs=BeamInputs(shared),
        outline_m=((-0.25, -0.25), (9.25, -0.25), (9.25, 6.25), (-0.25, 6.25)),
        columns=tuple(Column(name=name, at_m=at) for name, at in CORNERS.items()),
        groups=tuple(
            Group(name=name, inputs=BeamInputs({("section",): rolled(section, "S355")}))
            for name, section in (("P", "IPE 500"), ("S", "IPE 330"))
        ),
        members=(*primaries, *secondaries),
        loads=(
            FloorLoad(action="superimposed", kn_m2=1.0),
            FloorLoad(action="imposed", label="Offices", kn_m2=3.0),
            *loads,
        ),
    )


def given(floor, member, **inputs):
    """The floor with one member's own inputs, named as in ``construction__props``."""
    keyed = BeamInputs({tuple(name.split("__")): value for name, value in inputs.items()})
    return put(floor, ("members", member, "inputs"), keyed)
