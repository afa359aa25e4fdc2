"""Each limit on a beam's proportions, at the limit and just beyond it."""

import pytest
from beams import BARS, RE_ENTRANT, notes, plates
from girder import designed


def rolled(web=9, root=10):
    sizes = {"depth_mm": 400, "width_mm": 100, "web_mm": web, "flange_mm": 10, "root_mm": root}
    return {"section": {"grade": "S355", "dimensions": sizes}}


def flanges(top, bottom):
    return {"section": plates(400, 10, top, bottom)}


def two_spans(first, **changes):
    return {"spans_m": [first, 9], "slab__support_bars": BARS, **changes}


def next_beam(side, distance):
    return flanges((200, 15), (240, 15)) | {side: {"to": "beam", "distance_m": distance}}


def on_deck(depth):
    return {"slab__deck": RE_ENTRANT, "slab__depth_mm": depth, "studs__height_mm": 90}


@pytest.mark.parametrize(
    ("changes", "limit", "beyond", "reason"),
    [
        (lambda b: flanges((b, 35), (200, 15)), 70, 69, "at least 2 t_f wide"),
        (lambda b: flanges((200, 15), (b, 35)), 70, 69, "at least 2 t_f wide"),
        (lambda t_w: rolled(web=t_w), 15, 15.1, "a web of at most 1.5 t_f"),
        (lambda r: rolled(root=r), 30, 30.1, "a root radius of at most 3 t_f"),
        (two_spans, 0.8, 0.799, "shorter than 2 times the steel's depth"),
        (lambda m: next_beam("left", m), 0.24, 0.239, "0.239 m away"),
        (lambda m: next_beam("right", m), 0.24, 0.239, "0.239 m away"),
        (on_deck, 101, 100.9, "at least 101 mm deep"),
        (lambda c: two_spans(6, construction__camber_mm=c), 180, 180.1, "at most 180 mm"),
    ],
)
def test_a_limit_is_inclusive(changes, limit, beyond, reason):
    assert designed(q=10, **changes(limit)).verdict != "outside_scope"
    result = designed(q=10, **changes(beyond))
    assert result.verdict == "outside_scope" and reason in notes(result)


@pytest.mark.parametrize(
    "changes",
    [
        {"section": plates(400, 30, (200, 15))},
        {"left": {"to": "edge", "distance_m": 0.15}},
        on_deck(95) | {"studs__zones": []},
    ],
    ids=["a thick welded web", "a near edge", "a thin topping with no studs"],
)
def test_what_the_limits_leave_alone(changes):
    assert designed(q=10, **changes).verdict != "outside_scope"
