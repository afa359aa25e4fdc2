"""The bars that a member gets when it comes to hog, as a single beam does."""

from msgspec.structs import replace

from ...engine.edits import usual_bars
from ...engine.floor.job import replaced
from ...engine.inputs import Floor, Member
from ...engine.inputs.inheritance import flattened, member_inputs, unplaced_beam


def with_support_bars(old: Floor, new: Floor) -> Floor:
    """An edited floor, with bars over each composite member that gained a free end or an ``over``.

    Bars that the member has or inherits stay as they are.
    """
    if len(old.members) != len(new.members):
        return new
    members = list(new.members)
    for n in replaced(old.members, members):
        before, member = old.members[n], members[n]
        if before.name == member.name and _hogs(member) and not _hogs(before):
            beam = unplaced_beam(member_inputs(new, member), new.code)
            if beam.studs.zones and not beam.slab.support_bars:
                bars = flattened(("slab", "support_bars"), usual_bars(beam))
                members[n] = replace(member, inputs=member.inputs | bars)
    return replace(new, members=tuple(members)) if replaced(new.members, members) else new


def _hogs(member: Member) -> bool:
    return bool(member.cantilever or member.over)
