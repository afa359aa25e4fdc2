"""Seeded random beams with openings and a floor, for tests."""

import random

from beams import random_beam
from msgspec.structs import replace

from cbeam_gui.engine.geometry.layout import steel_of
from cbeam_gui.engine.geometry.validation import opening_problems
from cbeam_gui.engine.inputs import Cells, Opening, Stiffener, Vibration


def random_perforated(seed, *, continuous=False):
    pick, beam = random.Random(seed), replace(random_beam(seed, continuous=continuous), fire=None)
    steel = steel_of(beam.section)

    def size(low, high):
        return round(steel.h * pick.uniform(low, high), 1)

    def opening():
        shape, depth = pick.choice(["circular", "rectangular", "elongated"]), size(0.1, 0.6)
        stiffener = Stiffener(
            sides=pick.choice([1, 2]),
            width_mm=pick.choice([60.0, 80.0, 120.0]),
            thickness_mm=pick.choice([8.0, 10.0, 15.0]),
            anchorage_mm=pick.choice([150.0, 300.0]),
        )
        return Opening(
            shape=shape,
            at_m=round(pick.uniform(0, beam.length_m), 3),
            depth_mm=max(10, depth),
            length_mm=None if shape == "circular" else round(depth * pick.uniform(0.8, 2.7), 1),
            offset_mm=pick.choice([0, size(-0.1, 0.1)]),
            stiffener=stiffener if shape != "circular" and pick.random() < 0.4 else None,
        )

    floor = Vibration(bays_across=pick.randint(1, 4), walk_m=pick.choice([None, 15.0]))
    for _ in range(200):
        if pick.random() < 0.3:
            diameter = max(50, size(0.4, 0.75))
            spacing = max(100, diameter * pick.uniform(1.25, 2.5))
            filled = pick.choice([(), (), (1,), (2, 3)])
            web = {"cells": (Cells(diameter_mm=diameter, spacing_mm=spacing, filled=filled),)}
        else:
            web = {"openings": tuple(opening() for _ in range(pick.randint(1, 4)))}
        web["end_setback_mm"] = pick.choice([None, 0.0, 60.0])
        found = replace(beam, **web, vibration=floor if beam.studs.zones and beam.simple else None)
        if not any(opening_problems(found, steel)):
            return found
    raise AssertionError("no opening fits")


def rectangle(at, depth, length, offset=0):
    return circle(at, depth, offset) | {"shape": "rectangular", "length_mm": length}


def elongated(at, depth, length, offset=0):
    return rectangle(at, depth, length, offset) | {"shape": "elongated"}


def stiffened(opening, sides=2, width=80, thickness=10, anchorage=250, **more):
    sizes = {"width_mm": width, "thickness_mm": thickness, "anchorage_mm": anchorage}
    return opening | {"stiffener": {"sides": sides, **sizes, **more}}


def circle(at, depth, offset=0):
    return {"shape": "circular", "at_m": at, "depth_mm": depth, "offset_mm": offset}


def cells(diameter, spacing, **more):
    return [{"diameter_mm": diameter, "spacing_mm": spacing, **more}]


def ratios(result):
    """The utilisations of the openings and posts, by title."""
    return {str(c.title): c.utilisation for c in result.checks if c.id in ("opening", "web_post")}
