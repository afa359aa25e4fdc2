"""Seeded random beams with openings and a floor, for tests."""

import random

from beams import random_beam
from msgspec.structs import replace

from cbeam_gui.engine.geometry.layout import steel_of
from cbeam_gui.engine.geometry.validation import opening_problems
from cbeam_gui.engine.inputs import Cells, Opening, Vibration


def random_perforated(seed):
    pick, beam = random.Random(seed), replace(random_beam(seed, continuous=False), fire=None)
    steel = steel_of(beam.section)

    def size(low, high):
        return round(steel.h * pick.uniform(low, high), 1)

    def opening():
        shape = pick.choice(["circular", "rectangular"])
        return Opening(
            shape=shape,
            at_m=round(pick.uniform(0, beam.length_m), 3),
            depth_mm=max(10, size(0.1, 0.7)),
            length_mm=size(0.2, 1.5) if shape == "rectangular" else None,
            offset_mm=pick.choice([0, size(-0.15, 0.15)]),
        )

    floor = Vibration(bays_across=pick.randint(1, 4), walk_m=pick.choice([None, 15.0]))
    for _ in range(200):
        if pick.random() < 0.3:
            diameter = max(50, size(0.4, 0.75))
            spacing = max(100, diameter * pick.uniform(1.1, 2.5))
            web = {"cells": (Cells(diameter_mm=diameter, spacing_mm=spacing),)}
        else:
            web = {"openings": tuple(opening() for _ in range(pick.randint(1, 4)))}
        found = replace(beam, **web, vibration=floor if beam.studs.zones else None)
        if not any(opening_problems(found, steel)):
            return found
    raise AssertionError("no opening fits")


def rectangle(at, depth, length, offset=0):
    return circle(at, depth, offset) | {"shape": "rectangular", "length_mm": length}


def circle(at, depth, offset=0):
    return {"shape": "circular", "at_m": at, "depth_mm": depth, "offset_mm": offset}


def cells(diameter, spacing, **more):
    return [{"diameter_mm": diameter, "spacing_mm": spacing, **more}]


def ratios(result):
    """The utilisations of the openings and posts, by title."""
    return {str(c.title): c.utilisation for c in result.checks if c.id in ("opening", "web_post")}
