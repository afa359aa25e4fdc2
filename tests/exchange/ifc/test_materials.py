"""Materials and names, in each form that IFC has for them."""

import pytest
from ifc_models import IfcModel

from cbeam_gui.exchange.ifc.materials import kind_named


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("steel", "STEEL/S275J0|S 355 JR|Metal - Steel - 345 MPa|constructief staal|Baustahl|A992"),
        ("concrete", "C30/37|Stahlbeton|Béton armé|Concrete, steel reinforced|Hormigón HA-25"),
        ("other", "Timber I-joist|GL24h|C24|Brettschichtholz|Aluminium 6061|Masonry - Brick"),
        ("", "Default|Metal|<Unnamed>|Installation|Class 300"),
    ],
)
def test_the_kind_of_a_name(kind, names):
    assert {kind_named(name) for name in names.split("|")} == {kind}


def forms(m, steel):
    f = m.file
    profiles = f.createIfcMaterialProfileSet(
        None, None, [f.createIfcMaterialProfile(None, None, steel, m.ipe())]
    )
    layers = f.createIfcMaterialLayerSet([f.createIfcMaterialLayer(steel, 10.0)])
    part = f.createIfcMaterialConstituent(None, None, steel)
    return (
        steel,
        f.createIfcMaterialList([f.createIfcMaterial("Concrete"), steel]),
        profiles,
        f.createIfcMaterialProfileSetUsage(profiles, 8),
        f.createIfcMaterialLayerSetUsage(layers, "AXIS2", "POSITIVE", 0.0),
        f.createIfcMaterialConstituentSet(None, None, [part]),
    )


def test_every_form_gives_the_material():
    m = IfcModel()
    for form in forms(m, m.file.createIfcMaterial("Grade 50", None, "Steel")):
        m.beam(m.along_x(m.ipe()), material=form)
    assert [(bar.steel, bar.material) for bar in m.read().bars] == [(True, "Grade 50 Steel")] * 6


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_the_type_gives_a_name_and_any_missing_material(schema):
    m = IfcModel(schema)
    names = {"Name": "B1", "ObjectType": "Object", "Description": "Words"}
    beams = [m.beam(m.along_x(m.ipe()), material=own, **names) for own in (None, "C30/37")]
    kind = m.rooted("IfcBeamType", Name="Type")
    m.make_of(kind, "S275")
    m.rooted("IfcRelDefinesByType", RelatedObjects=beams, RelatingType=kind)
    typed, own = m.read().bars
    assert typed.section_names == ("IPE300", "Object", "Type", "B1", "Words")
    assert (typed.steel, typed.concrete, typed.material) == (True, False, "S275")
    assert (own.steel, own.concrete) == (False, True)


def test_no_material_is_not_known_to_be_other_than_steel():
    m = IfcModel()
    m.beam(m.along_x(m.ipe()), material=None)
    assert m.bar().steel is None
