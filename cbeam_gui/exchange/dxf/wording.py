"""The words of a framing plan: the members' labels, and the key that explains them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator

from ... import __version__
from ...engine.calculation.describe import section_name, studs_line
from ...engine.calculation.result import Result, Verdict
from ...engine.floor.results import FloorResult
from ...engine.inputs import Job, Section
from ...engine.working.lines import NoteKind
from ...engine.working.numbers import ratio_text
from ...engine.working.text import Language, Notation, Text
from ..model.outgoing import NOT_CHECKED, notch_words, outgoing_members
from .lettering import printable_line

_MOST_LAYOUTS = 12
"""Of studs, in the key."""


class PlanWording:
    """A floor's words in one language. A section without a short name gets one in the key."""

    def __init__(self, found: FloorResult, job: Job, language: Language) -> None:
        self.found, self.job, self.language = found, job, language
        self.members = outgoing_members(found)
        self._results = [each.result for each in self.members if each.result]
        sections = Counter(each.section for each in self.members if each.section)
        unnamed = [each for each in sections if each.plates or not each.designation]
        self._numbered = {
            each: f"{'CB' if each.cellular else 'PG'}{n}" for n, each in enumerate(unnamed, 1)
        }
        grades = Counter(each.grade for each in sections.elements())
        self._grade = max(grades, key=grades.__getitem__, default=None)

    def design(self, n: int) -> str:
        """As in ``IPE 300 [24] c=20``."""
        beam, out = self.found.beams[n], self.members[n]
        if out.section:
            words = [self._numbered.get(out.section) or out.section.designation or ""]
        else:
            words = [Text("no section").render(self.language)]
        if out.result and (studs := out.result.layout.stud_count):
            words.append(f"[{studs}]")
        if camber := beam.construction.camber_mm:
            words.append(self.language.number(f"c={camber:g}"))
        return printable_line(" ".join(words))

    def mark(self, n: int) -> str:
        """A member's name, with any other grade, and its verdict unless it passes."""
        section, result = self.members[n].section, self.members[n].result
        words = [self.found.beams[n].name]
        if section and section.grade != self._grade:
            words.append(f"({section.grade})")
        if result is None:
            words.append(NOT_CHECKED.render(self.language))
        elif result.verdict is not Verdict.PASS:
            words.append(result.verdict.label.render(self.language))
        if result and result.verdict is Verdict.FAIL:
            words.append(self.language.number(ratio_text(result.utilisation)))
        return printable_line(" ".join(words))

    def title(self) -> Text:
        return Text("{floor}: framing plan", floor=self.found.name)

    def standing(self) -> Iterator[Text]:
        """The floor's verdict, and all that keeps it from passing."""
        found = self.found
        if found.verdict is Verdict.PASS:
            yield Text("Verdict on the floor: {verdict}", verdict=found.verdict.label)
            return
        yield Text(
            "Verdict on the floor: {verdict}. Do not build from this plan.",
            verdict=found.verdict.label if found.verdict else NOT_CHECKED,
        )
        yield from (each.advice or each.title for each in found.checks if not each.passed)
        yield from (each.text for each in found.notes if each.kind is NoteKind.OUTSIDE_SCOPE)
        if any(each.verdict is Verdict.FAIL for each in self._results):
            yield Text(
                "A member marked {fail} fails, at the utilisation given.", fail=Verdict.FAIL.label
            )

    def notes(self, scale: float) -> Iterator[Text]:
        """The rest of the key."""
        floor, slab, job = self.found.floor, self.found.beams[0].slab, self.job
        yield Text("Labels: section [number of studs] c=camber in mm, and the member's mark.")
        if self._grade:
            yield Text(
                "Steel is {grade}, unless a mark is followed by another grade.", grade=self._grade
            )
        for section, name in self._numbered.items():
            yield Notation("{name}: {section}", name=name, section=_in_full(section))
        if slab.deck:
            yield Text(
                "Slab: {depth} mm of {concrete} on deck {deck}",
                depth=slab.depth_mm,
                concrete=slab.concrete,
                deck=slab.deck.name or Notation("{h} mm", h=slab.deck.height_mm),
            )
        else:
            yield Text(
                "{depth} mm solid {concrete} slab", depth=slab.depth_mm, concrete=slab.concrete
            )
        layouts = list(self._by_member(_stud_layout))
        yield from layouts if len(layouts) <= _MOST_LAYOUTS else self._by_member(_stud_size)
        yield from self._by_member(_site_words)
        if slab.deck and slab.deck.props:
            yield Text("Rows of props under the deck, in each bay: {n}", n=slab.deck.props)
        if floor.level_m is not None:
            yield Text("Top of steel: {level:+.3f} m", level=floor.level_m)
        yield Text(
            "Dimensions are in mm, between the centres of the supports. Lettered for 1:{scale}.",
            scale=scale,
        )
        yield Text("Read with the calculation sheets, which say what the site must provide.")
        revision = job.revision and Text("Revision {mark}", mark=job.revision)
        details = (job.number, job.title, job.firm, revision, job.date, f"CBeam {__version__}")
        yield Notation("{details}", details=tuple(filter(None, details)))

    def _by_member(self, words: Callable[[Result], Iterable[Text]]) -> Iterator[Text]:
        """Each text once, with the members that it is true of."""
        found, members = self.found, self.found.floor.members
        if not self._results:
            return
        of_twin = {n: list(words(self._results[n])) for n in set(found.twins)}
        holders = defaultdict(list)
        for member, twin in zip(members, found.twins, strict=True):
            for text in of_twin[twin]:
                holders[text].append(member.name)
        for text, names in sorted(holders.items(), key=lambda each: each[0].template):
            listed = Text("all members") if len(names) == len(members) else _runs(names)
            yield Notation("{text}: {names}", text=text, names=listed)


def _stud_layout(result: Result) -> list[Text]:
    return [studs_line(result.beam)] if result.layout.stud_count else []


def _stud_size(result: Result) -> list[Text]:
    studs = result.beam.studs
    if not result.layout.stud_count:
        return []
    size = Text("Studs {d} × {h}, spaced as on the sheets", d=studs.diameter_mm, h=studs.height_mm)
    return [Text("Connectors, spaced as on the sheets") if studs.connector else size]


def _site_words(result: Result) -> Iterator[Text]:
    beam, layout = result.beam, result.layout
    if len(beam.spans_m) > 1:
        yield Text("continuous over {n} spans", n=len(beam.spans_m))
    if layout.fully_propped:
        yield Text("fully propped")
    elif layout.propped:
        yield Text("props: {n} in each span", n=beam.construction.props)
    if layout.openings:
        yield Text("web openings: {n}", n=len(layout.openings))
    yield from notch_words(beam)
    if beam.fire and beam.fire.protection:
        yield Text("fire protection for R{minutes}, as on the sheets", minutes=beam.fire.minutes)


def _runs(names: list[str]) -> str:
    """Names with their runs shortened, as in ``S1–S4, S7``."""
    runs: list[list[str]] = []
    for name in names:
        if runs and name == _following(runs[-1][-1]):
            runs[-1].append(name)
        else:
            runs.append([name])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


def _following(name: str) -> str | None:
    stem = name.rstrip("0123456789")
    return f"{stem}{int(name[len(stem) :]) + 1}" if stem != name else None


def _in_full(section: Section) -> Text:
    if section.plates or not (d := section.dimensions):
        return section_name(section)
    return Text(
        "Rolled {h} × {b}, web {t_w}, flanges {t_f}",
        h=d.depth_mm,
        b=d.width_mm,
        t_w=d.web_mm,
        t_f=d.flange_mm,
    )
