"""The members and ribs of a model, as bars."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...engine.working.text import Text
from ..model.records import ModelBar, Place
from .book import MEMBERS, RIBS, SECTIONS, SafBook
from .rows import SafRow, key
from .sections import SafSection, read_section, upside_down
from .space import COORDINATES, UP, Curve, ModelSpace, blend, cross, direction, dot, in_line, minus
from .supports import FREEDOMS

_UPRIGHT = math.sin(math.radians(2))
_ON_LINE = 0.05
_MOST_DROP = 0.5
_AXIAL = {
    "Standard": False,
    "Axial force only": True,
    "Compression only": True,
    "Tension only": True,
}
_ENDS = {"Begin": (0,), "Start": (0,), "End": (1,), "Both": (0, 1)}
_LOCAL_AXES = {
    **{f"{axis} by {way}": (axis, way) for axis in "yz" for way in ("vector", "point")},
    "Standard": ("", ""),
}
_SECTION_AXES = re.compile(r"(minus)?([yz])(?:minus)?(?!\2)[yz](?:minus)?x")


class SafMember(NamedTuple):
    """One row of members or ribs. It has a bar for each straight length, and for each curve.

    It is ``offset`` if its body is off its nodes, and ``inverted`` if its top flange is below.
    """

    row: SafRow
    section: SafSection
    bars: tuple[ModelBar, ...]
    offset: bool
    inverted: bool


class _Hinges(NamedTuple):
    pinned: frozenset[int] = frozenset()
    sliding: bool = False


class BarReader:
    """The reader of one model's members."""

    def __init__(self, book: SafBook, space: ModelSpace) -> None:
        self._book, self._space = book, space
        self._sections: dict[SafRow, SafSection] = {}
        words = book.setting("LCS of cross-section")[0].replace("-", "minus")
        found = _SECTION_AXES.fullmatch(key(words) or "zyx")
        if not found:
            raise book.unknown_setting("LCS of cross-section", "ZYX, MinusYZX, MinusZMinusYX, …")
        self._web, self._top = found[2], -1 if found[1] else 1

    def members(self) -> Iterator[SafMember]:
        members, ribs = self._book[MEMBERS].named, self._book[RIBS].named
        rows = [*members.values(), *ribs.values()]
        ids, hinges = Counter(row.identifier("Id") for row in rows), self._hinges()
        for row in rows:
            identity = row.identifier("Id")
            if not identity or ids[identity] > 1:  # a row copied by hand keeps its Id
                identity = row.name if members.get(row.name, row) is row else f"{RIBS} {row.name}"
            yield self._member(row, identity, hinges.get(row, _Hinges()))

    def _hinges(self) -> dict[SafRow, _Hinges]:
        """A joint that is less than rigid is a joint all the same, and so counts as pinned."""
        found: dict[SafRow, _Hinges] = {}
        bending = "fiy" if self._web == "z" else "fiz"
        for row in self._book["RelConnectsStructuralMember"].rows:
            name = row.needed("Member")
            member = self._book[MEMBERS].named.get(name) or self._book[RIBS].named.get(name)
            member = member or row.find("Member", self._book[MEMBERS])
            row.needed("Position")
            row.needed(bending)
            ends = row.choice("Position", _ENDS, ())
            pinned, sliding = found.get(member, _Hinges())
            if row.choice(bending, FREEDOMS, "Rigid") != "Rigid":
                pinned = pinned.union(ends)
            sliding |= row.choice(f"u{self._web}", FREEDOMS, "Rigid") == "Free"
            found[member] = _Hinges(pinned, sliding)
        return found

    def _member(self, row: SafRow, identity: str, hinges: _Hinges) -> SafMember:
        source = row.find("Cross section", self._book[SECTIONS])
        if source not in self._sections:
            self._sections[source] = read_section(self._book, source)
        section = self._sections[source]
        offset, misplaced = self._offsets(row, section)
        oddities = [*section.oddities, *self._varying(row, source), *misplaced]
        if hinges.sliding:
            oddities.append(Text("An end is released in shear, so it may not bear where it ends."))
        legs, bars, measured = _legs(self._space.line(row)), [], section.measured
        for n, leg in enumerate(legs):
            tilt, inverted, doubts = self._attitude(row, leg[0], leg[-1])
            bar = ModelBar(
                id=identity if len(legs) == 1 else f"{identity}#{n + 1}",
                name=row.name,
                start=leg[0],
                end=leg[-1],
                width=section.width,
                section_names=section.names,
                is_i=section.is_i,
                measured=upside_down(measured) if measured and inverted else measured,
                straight=len(leg) == 2,
                upright=tilt <= _UPRIGHT,
                axial_only=row.choice("Behaviour in analysis", _AXIAL, False),
                steel=section.steel,
                concrete=section.concrete,
                material=section.material,
                releases=(n == 0 and 0 in hinges.pinned, n == len(legs) - 1 and 1 in hinges.pinned),
                oddities=(*oddities, *doubts),
            )
            bars.append(bar)
        return SafMember(row, section, tuple(bars), offset, inverted)

    def _varying(self, row: SafRow, own: SafRow) -> Iterator[Text]:
        if not row.text("Arbitrary definition"):
            return
        spans = row.find("Arbitrary definition", self._book["StructuralCurveMemberVarying"])
        headings = (each for each in spans.sheet.columns if each.startswith("crosssection"))
        texts = {spans.text(heading) for heading in headings} - {"", own.name}
        if {name.strip() for text in texts for name in re.split("[,;]", text)} - {own.name}:
            yield Text(
                "It is tapered or haunched by “{name}”; it is taken as of one section throughout.",
                name=spans.name,
            )

    def _offsets(self, row: SafRow, section: SafSection) -> tuple[bool, list[Text]]:
        """Whether the body is off the line of its nodes, and the queries if that matters."""
        drops = _eccentricities(row, self._web)
        sideways = max(map(abs, _eccentricities(row, "y" if self._web == "z" else "z")))
        line, doubts = key(row.text("System line")), []
        if sideways > _ON_LINE:
            doubts.append(
                Text(
                    "It is {offset:.0f} mm to one side of its nodes, and is taken as on them.",
                    offset=1e3 * sideways,
                )
            )
        elif line.endswith(("left", "right")):
            doubts.append(Text("Its nodes are at a flange's edge; it is taken as centred on them."))
        if key(row.text("Alignment")) == "top":
            doubts.append(Text("It is a rib on top of its slab, and is taken as under it."))
        drop = max(map(abs, drops))
        if drop > _MOST_DROP + section.depth / 2 or max(drops) - min(drops) > _ON_LINE:
            doubts.append(
                Text(
                    "It is up to {offset:.0f} mm above or below its nodes, and is taken as at "
                    "their level.",
                    offset=1e3 * drop,
                )
            )
        return bool(drop or sideways or line not in ("", "centre")), doubts

    def _attitude(self, row: SafRow, start: Place, end: Place) -> tuple[float, bool, list[Text]]:
        """The sine of the flanges' slope, whether the top one is below, and any query."""
        axis, way = row.choice("LCS", _LOCAL_AXES, ("", ""))
        x = direction(minus(end, start))
        level = x and direction(cross(x, UP))
        if not x or not level:
            return 0.0, False, []
        web, doubts = cross(level, x), []
        given = self._space.turned([row.value(each, 0) if axis else 0 for each in COORDINATES])
        if way == "point":
            given = minus(self._space.point(row), start)
        if square := direction(blend((1, given), (-dot(given, x), x))):
            y, z = (square, cross(x, square)) if axis == "y" else (cross(square, x), square)
            web = blend((self._top, z if self._web == "z" else y))
        elif any(given):
            doubts.append(Text("Its local axes are not defined; its web is taken as upright."))
        turn = row.value("LCS Rotation", 0)
        turn = turn if row.sheet.unit("LCS Rotation") == "rad" else math.radians(turn)
        web = blend((math.cos(turn), web), (math.sin(turn), cross(x, web)))
        return abs(dot(web, level)), web[2] < 0, doubts


def _eccentricities(row: SafRow, axis: str) -> list[float]:
    """At each end, the greater of that for analysis and that of the body, in metres."""
    whole = row.length(f"Eccentricity e{axis}", 0, small=True)
    return [
        max(
            whole,
            row.length(f"Analysis {axis.upper()} Eccentricity of {end} Node", 0, small=True),
            row.length(f"Structural {axis.upper()} Eccentricity of {end} Node", 0, small=True),
            key=abs,
        )
        for end in ("Beg", "End")
    ]


def _legs(segments: list[Curve]) -> list[Curve]:
    """The segments, with straight ones that are in line made one."""
    legs: list[Curve] = []
    passed: list[Place] = []
    for segment in segments:
        if legs and len(legs[-1]) == len(segment) == 2:
            passed = [*passed[-50:], segment[0]]
            if all(in_line(legs[-1][0], point, segment[1]) for point in passed):
                legs[-1] = [legs[-1][0], segment[1]]
                continue
        legs.append(segment)
        passed = []
    return legs
