"""The fingerprints of a floor and of its members."""

import hashlib
from collections.abc import Iterable
from functools import cached_property

from msgspec import Struct
from msgspec.structs import replace

from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor, Rates
from ...engine.working.text import Text
from ...project.writer import group_bytes


def floor_fingerprint(floor: Floor, rates: Rates) -> str:
    """Eight hex digits of all a floor's inputs, and of the rates that give its carbon."""
    carbon = (rates.rolled_carbon, rates.welded_carbon, rates.stud_carbon)
    return _digest([group_bytes(floor), _spelt(carbon).encode()]).hex()[:8]


class MemberFingerprints:
    """Eight hex digits of each member's derived beam, and of every other that its result reads.

    Those are the members that it carries, and for vibration those that carry it. A pour to a level
    ties the members of a floor together, so then it is all of them.
    """

    def __init__(self, floor: FloorResult) -> None:
        self._beams, self._framed = floor.beams, floor.take_down.members
        self._order = floor.take_down.order

    def __call__(self, index: int) -> str:
        read = [self._loaded[index], self._pour]
        if self._beams[index].vibration:
            carriers = (each.on for each in self._framed[index].bearings)
            read += [self._loaded[on.number] for on in carriers if on.kind == "members"]
        return _digest(read).hex()[:8]

    @cached_property
    def _loaded(self) -> dict[int, bytes]:
        found: dict[int, bytes] = {}
        for n in self._order:
            beam = replace(self._beams[n], locked=False, may_be_propped=False)
            own = [_spelt(beam).encode(errors="replace")]
            found[n] = _digest(own + sorted(found[e.member] for e in self._framed[n].carries))
        return found

    @cached_property
    def _pour(self) -> bytes:
        levelled = any(beam.construction.pour == "to_level" for beam in self._beams)
        return _digest(sorted(self._loaded.values()) if levelled else ())


def _digest(pieces: Iterable[bytes]) -> bytes:
    return hashlib.sha256(b"\0".join(pieces)).digest()


def _spelt(value: object) -> str:
    """Derived figures are rounded, so that the last bits of another machine do not count."""
    if isinstance(value, int | float):
        return repr(round(value, 7) + 0.0)
    if isinstance(value, Struct):
        value = tuple(getattr(value, name) for name in value.__struct_fields__)
    if isinstance(value, tuple):
        return f"({','.join(map(_spelt, value))})"
    return repr(str(value) if isinstance(value, Text) else value)
