"""The words on a plan: the labels of members and loads, from the fullest to the shortest."""

from functools import lru_cache

from ...engine.calculation.result import Verdict
from ...engine.inputs import Floor, Section
from ...engine.inputs.plan import FloorLoad
from ...engine.inputs.spec import field_at, fields
from ...engine.plan.records import Fault
from ...engine.working.numbers import ratio_text
from ...engine.working.text import Language, Notation, Text
from .picture import DrawnMember, Standing

MARKS = {Verdict.PASS: "", Verdict.FAIL: "✘", Verdict.OUTSIDE_SCOPE: "⚠", None: "?"}

Wording = tuple[str, ...]
"""One line beside a member, or two with the member between them."""


def depth_mm(section: Section | None) -> float | None:
    """The depth of a section, if it is known."""
    depth = section.depth_mm if section else None
    return depth if depth and depth > 0 else None


@lru_cache(maxsize=256)
def short_section(section: Section | None, language: Language) -> str:
    """A section in a word or two."""
    if section and section.designation and not section.plates:
        return one_line(section.designation)
    if (depth := depth_mm(section)) is None:
        return ""
    if section and section.cellular:
        return Text("Cellular {depth}", depth=depth).render(language)
    welded = section is not None and section.plates is not None
    text = Text("Welded {depth}", depth=depth) if welded else Notation("h={depth}", depth=depth)
    return text.render(language)


def one_line(words: str) -> str:
    """The user's own words, without line breaks."""
    return " ".join(words.split())


def standing_words(standing: Standing | None, language: Language) -> str:
    """The ratio, and a mark unless the member passes."""
    if standing is None:
        return ""
    ratio = "" if standing.ratio is None else language.number(ratio_text(standing.ratio))
    return _joined(MARKS[standing.verdict], ratio)


def design_words(member: DrawnMember, language: Language) -> str:
    """The section, the number of studs in brackets, and the camber."""
    studs = f"[{member.standing.studs}]" if member.standing and member.standing.studs else ""
    camber = language.number(f"c={member.camber_mm:g}") if member.camber_mm else ""
    return _joined(short_section(member.section, language), studs, camber)


def tag_wordings(member: DrawnMember, tag: str) -> tuple[Wording, ...]:
    """Only the tag, with a mark unless the member passes."""
    words = _joined(tag, MARKS[member.standing.verdict] if member.standing else "")
    return ((words,),) if words else ()


def member_wordings(member: DrawnMember, tag: str, language: Language) -> tuple[Wording, ...]:
    """As in ``B1 IPE 300 [24] c=20 · 0.87``. The ``tag`` says in words what its colour does."""
    standing, name = member.standing, one_line(member.name)
    section = short_section(member.section, language)
    design, ratio = design_words(member, language), standing_words(standing, language)
    mark = MARKS[standing.verdict] if standing else ""
    brief = _joined(tag, mark) if tag else ratio
    found = (
        (_joined(_joined(name, design), tag, ratio, by=" · "),),
        (_joined(name, design), _joined(tag, ratio, by=" · ")),
        (_joined(name, tag, ratio, by=" · "), design),
        (_joined(name, brief, by=" · "), section),
        (_joined(name, brief, by=" · "),),
        (name, brief),
        (_joined(name, mark),),
    )
    return tuple(dict.fromkeys(lines for each in found if (lines := tuple(filter(None, each)))))


def _joined(*words: str, by: str = " ") -> str:
    return by.join(filter(None, words))


def fault_words(fault: Fault) -> Text:
    """A fault's cause. One that names no place follows the label of its input."""
    path, cause = fault.problem
    if fault.at or fault.region or not path:
        return cause
    try:
        label = field_at(Floor, path).spec.label
    except KeyError:  # one of a beam's own inputs
        return fault.problem.message
    return Text("{field}: {cause}", field=label, cause=cause)


def action_words(action: str) -> Text:
    """The name of a load's action."""
    return fields(FloorLoad)["action"].spec.choices.get(action, Notation("?"))


def load_size(load: FloorLoad) -> Text:
    """A load's size with its unit."""
    for size, unit in ((load.kn_m2, "kN/m²"), (load.kn_m, "kN/m"), (load.kn, "kN")):
        if size is not None:
            return Notation("{size} {unit}", size=size, unit=unit)
    return Notation("?")


def load_wordings(load: FloorLoad, index: int) -> list[Text]:
    """A load's number in the floor's list, its size, its action and its label."""
    number = Notation("({n})", n=index + 1)
    size = Notation("{number} {size}", number=number, size=load_size(load))
    acting = Notation("{size} {action}", size=size, action=action_words(load.action))
    labelled = Notation("{acting}: {label}", acting=acting, label=one_line(load.label))
    return [*[labelled] * bool(load.label), acting, size, number]
