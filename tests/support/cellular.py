"""A cellular beam from two parents."""

from beams import beam, rows

CELLS = {"diameter_mm": 420, "spacing_mm": 630, "offset_mm": -15}


def cut(depth=595, top="IPE 450", bottom="HEA 400", grade="S355"):
    parents = {"top": {"designation": top}} | (
        {"bottom": {"designation": bottom}} if bottom else {}
    )
    return {"grade": grade, "cellular": {"depth_mm": depth, **parents}}


def cellular_beam(**changes):
    """It passes, over 12 m."""
    usual = {
        "spans_m": [12],
        "section": cut(),
        "cells": [CELLS],
        "slab__transverse_bars_mm2_per_m": 1300,
        "studs__zones": rows(150, 2),
        "loads": [{"action": "imposed", "kn_m2": 3}],
    }
    return beam(**usual | changes)
