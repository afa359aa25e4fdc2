"""What is overridden, assumed and left unchecked is said where it holds, and only there."""

import pytest
from beams import BARS, RE_ENTRANT, checked, notes

ALONG = {"slab__deck__ribs": "parallel"}
EDGE = {"left": {"to": "edge", "distance_m": 0.4}}
BARE = {"studs__zones": []}
FULL = {"construction__props": "full"}
ONE = {"construction__props": 1}
RESTRAIN = {"construction__props_restrain": True}
PHI = {"options__creep_coefficient": 2}
STAGED = PHI | {"options__creep": "staged"}
SHED = {"spans_m": [6, 6], "slab__support_bars": BARS, "options__redistribution_percent": 10}
TYPED = [{"action": "self_weight", "kn": 20, "at_m": 3}]


@pytest.mark.parametrize(
    ("phrase", "kind", "said", "unsaid"),
    [
        ("Props carry all", "assumption", [FULL], [{}, ONE]),
        ("props are rigid", "assumption", [ONE], [{}, FULL]),
        ("is not propped", "assumption", [{}], [ONE, FULL]),
        ("what they stand on", "not_checked", [ONE, FULL], [{}]),
        ("at every prop", "warning", [ONE | RESTRAIN], [ONE, RESTRAIN, FULL | RESTRAIN]),
        ("supports and the props", "assumption", [ONE | RESTRAIN], [ONE, FULL | RESTRAIN | BARE]),
        ("against twist at", "assumption", [{}, FULL | BARE], [FULL, ALONG]),
        ("against twist only at", "assumption", [ALONG, {"slab__deck": None}], [{}]),
        ("ends are pinned", "assumption", [{}, BARE], []),
        ("cast-in pipes", "assumption", [{}], [BARE]),
        ("no studs", "assumption", [BARE], [{}]),
        ("ribs is left out", "assumption", [{}, ALONG], [{"slab__deck": None}]),
        ("not skewed", "assumption", [{}], [ALONG]),
        ("a haunch", "assumption", [ALONG], [{}, ALONG | BARE]),
        ("k_l stands", "not_checked", [ALONG], [{}]),
        ("stands in for SIA", "assumption", [{"code": "SIA"}], [{}]),
        (
            "only under SIA",
            "warning",
            [{"options__effective_width": "SIA262"}],
            [{}, {"options__effective_width": "SIA262", "code": "SIA"}],
        ),
        (
            "coefficient is not used",
            "warning",
            [PHI, STAGED | {"code": "SIA"}, STAGED | {"options__modular_ratio": 10}],
            [{}, STAGED, PHI | {"options__imposed_category": "E"}],
        ),
        ("No moment is redistributed", "warning", [SHED | BARE], [SHED, BARE]),
        (
            "rest of its weight",
            "warning",
            [{"load_width_m": 2.998}],
            [{"load_width_m": 3}, {"load_width_m": 2, "loads": TYPED}],
        ),
        ("beam's own frequency", "not_checked", [{}], [{"vibration": {}}]),
        (
            "cladding feels",
            "not_checked",
            [EDGE],
            [
                {},
                EDGE | {"options__limits": {"after_hardening_mm": 20}},
                EDGE | {"options__limits": {"after_hardening_ratio": 500}},
            ],
        ),
        ("No self-weight is added", "override", [{"options__auto_self_weight": False}], [{}]),
    ],
)
def test_a_statement_is_made_where_it_holds_and_nowhere_else(phrase, kind, said, unsaid):
    def kinds(changes):
        return [note.kind for note in checked(**changes).notes if phrase in str(note.text)]

    assert [kinds(changes) for changes in said] == [[kind]] * len(said)
    assert [kinds(changes) for changes in unsaid] == [[]] * len(unsaid)


@pytest.mark.parametrize(
    ("options", "value", "usual"),
    [
        ({"factors": {"gamma_G": 1.2}}, "1.2", "1.35"),
        ({"factors": {"psi_0": 0}}, "0", "0.7"),
        ({"limits": {"imposed_ratio": 500}}, "500", "360"),
        ({"limits": {"after_hardening_mm": 15}}, "15", "no limit"),
        ({"modular_ratio": 10}, "10", "from the code"),
        ({"creep_coefficient": 2.5}, "2.5", "computed"),
        ({"long_term_share": 0.5}, "0.5", "ψ_2"),
    ],
)
def test_an_override_is_flagged_with_the_value_that_it_replaces(options, value, usual):
    (flag,) = [str(note.text) for note in checked(options=options).notes if note.kind == "override"]
    assert f" {value} " in flag and usual in flag


def test_restraints_are_listed_in_order():
    told = notes(checked(construction__restraints_m=[6.5, 2.5], slab__deck=RE_ENTRANT))
    assert 0 < told.index("2.5") < told.index("6.5 m")
