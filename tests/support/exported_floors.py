"""A floor with one of everything that an export must show."""

from functools import cache

from floors import floor_of

from cbeam_gui.engine.floor.checker import FloorChecker

AWKWARD = (
    'it\'s "B" \\X2\\00E9\\X0\\',
    "%%c %%d 5%%% \\P ^J ^ {a} \\U+0041",
    "Балка 梁 😀",
    "two\nlines;#1=$",
)
PLATES = {
    "depth_mm": 600,
    "web_mm": 10,
    "top_width_mm": 200,
    "top_thickness_mm": 15,
    "bottom_width_mm": 300,
    "bottom_thickness_mm": 20,
}


def member(name, start, end, group="S", **more):
    return {
        "name": name,
        "start_m": start,
        "end_m": end,
        **({"group": group} if group else {}),
        **more,
    }


def own(name, start, end, grade="S355", **section):
    return member(name, start, end, None, section={"grade": grade, **section})


def mixed_plan(**changes):
    """Secondaries from a wall at y = 0, over a girder at y = 6, to free ends at y = 7.5.

    S1 and S3 pass over columns. T1 and T2 bear on the free ends, in line.
    """
    rolled = {"depth_mm": 303, "width_mm": 203, "web_mm": 7.5, "flange_mm": 13.1, "root_mm": 15}
    even = PLATES | {"depth_mm": 300, "bottom_width_mm": 200, "bottom_thickness_mm": 15}
    members = [
        member("S1", (0, 0), (0, 7.5), cantilever="end"),
        member("S2", (3, 0), (3, 7.5), cantilever="end", over=["P1"]),
        member("S3", (6, 7.5), (6, 0), cantilever="start"),
        own("P1", (0, 6), (6, 6), "S275", plates=PLATES),
        own("T1", (0, 7.5), (3, 7.5), plates=even),
        own("T2", (3, 7.5), (6, 7.5), designation="W310X60", dimensions=rolled),
    ]
    return {
        "level_m": 4.2,
        "outline_m": [(-0.3, 0), (6.3, 0), (6.3, 7.8), (-0.3, 7.8)],
        "voids": [{"name": "Duct", "outline_m": [(1, 2), (1.5, 2), (1.5, 2.6), (1, 2.6)]}],
        "grid": [{"name": "A", "x_m": 0}, {"name": "B", "x_m": 6}, {"name": "1", "y_m": 6}],
        "columns": [{"name": "A1", "at_m": (0, 6)}, {"name": "B1", "at_m": (6, 6)}],
        "walls": [{"name": "Core", "start_m": (-0.3, 0), "end_m": (6.3, 0)}],
        "members": members,
        "loads": [{"action": "imposed", "kn_m2": 3}],
    } | changes


def bay_plan(names=("P1", "P2", "S1", "S2", "S3"), imposed=3, **changes):
    """A bay of 6 × 6 m with secondaries at 3 m. The middle one has a camber of 20 mm."""
    lines = [((0, y), (6, y)) for y in (0, 6)] + [((x, 0), (x, 6)) for x in (0, 3, 6)]
    members = [member(n, *line, g) for n, line, g in zip(names, lines, "PPSSS", strict=True)]
    members[3] = own(names[3], *lines[3], designation="IPE 300")
    members[3]["construction"] = {"camber_mm": 20}
    return {
        "outline_m": [(-0.3, -0.3), (6.3, -0.3), (6.3, 6.3), (-0.3, 6.3)],
        "columns": [{"name": f"C{x}{y}", "at_m": (x, y)} for x in (0, 6) for y in (0, 6)],
        "members": members,
        "loads": [{"action": "imposed", "kn_m2": imposed}],
    } | changes


def checked(floor):
    """The result of a floor, or of a plan's keys."""
    return FloorChecker().check(floor_of(**floor) if isinstance(floor, dict) else floor)


@cache
def mixed():
    return checked(mixed_plan())


@cache
def bay():
    return checked(bay_plan())
