"""Small plans for tests of the take-down, and ways to read what it finds."""

from floors import plan_of

from cbeam_gui.engine.plan.take_down import take_down


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def line(name, start, end, **more):
    return {"name": name, "start_m": start, "end_m": end, **more}


def column(name, x, y):
    return {"name": name, "at_m": (x, y)}


def void(corners, name="V"):
    return {"name": name, "outline_m": corners}


def bay(*members, columns=(), rim=0.3, **keys):
    """9 m × 6 m, with P1 and P2 along x and the ribs, and S1 to S4 along y.

    A member replaces the one of its name, and a name alone removes it.
    """
    lines = [line("P1", (0, 0), (9, 0)), line("P2", (0, 6), (9, 6))]
    lines += [line(f"S{n + 1}", (3 * n, 0), (3 * n, 6)) for n in range(4)]
    named = {each["name"]: each for each in lines}
    for each in members:
        if isinstance(each, str):
            del named[each]
        else:
            named[each["name"]] = each
    corners = [column(f"C{n + 1}", *at) for n, at in enumerate(box(0, 0, 9, 6))]
    keys.setdefault("outline_m", box(-rim, -rim, 9 + rim, 6 + rim))
    return plan_of(members=list(named.values()), columns=[*corners, *columns], **keys)


def found(floor):
    """Each member's record, and what each wall and column takes, by name."""
    down = take_down(floor)
    assert [str(each.problem.message) for each in down.faults] == []
    items = (*floor.members, *floor.walls, *floor.columns)
    records = (*down.members, *down.walls, *down.columns)
    return {item.name: record for item, record in zip(items, records, strict=True)}


def messages(floor):
    return [str(each.problem.message) for each in take_down(floor).faults]


def shares(down, load=None):
    """What each item takes of one load, or of the slab; the members come first, then the walls."""
    taken = [*(each.taken for each in down.members), *down.walls, *down.columns]
    if load is None:
        return {n: each.slab for n, each in enumerate(taken)}
    return {n: share for n, each in enumerate(taken) for k, share in each.loads if k == load}


def shares_by_name(floor, load=0):
    down = take_down(floor)
    assert not down.faults
    names = [each.name for each in (*floor.members, *floor.walls, *floor.columns)]
    return {names[n]: share for n, share in shares(down, load).items()}


def moment(share, length, at):
    """The moment that a share gives a simple span at a place."""
    forces = list(share.points)
    for start, end, first, last in share.pieces:
        slope, cut = (last - first) / (end - start), min(max(at, start), end)
        for a, b in ((start, cut), (cut, end)):
            p, q, third = first + slope * (a - start), first + slope * (b - start), (b - a) / 3
            forces += [(a + third, 1.5 * third * p), (b - third, 1.5 * third * q)]
    return sum(kn * min(x * (length - at), at * (length - x)) for x, kn in forces) / length
