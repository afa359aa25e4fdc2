"""Loads that are other beams' reactions."""

from collections.abc import Iterator, Mapping, Sequence

from ..analysis.actions import AppliedLoad, Reaction
from ..annexes.table import annex_of
from ..geometry.layout import support_name
from ..inputs import Beam, Load
from ..inputs.problems import InputError, Problem
from ..inputs.spec import put
from ..mechanics.steel import E_A, G_A
from ..standards import conventions
from ..standards import en1993_1_1_2005 as en1993
from ..working.text import Text
from ..working.work import OutsideScope, Work
from .steel import SteelBeam

Sources = Mapping[str, Sequence[Reaction]]

_NOTHING = 1e-6


def linked_reactions(loads: Sequence[Load], sources: Sources) -> list[tuple[Load, Reaction]]:
    """The linked loads whose reactions are known, each with its reaction."""
    return [
        (load, found[load.support - 1])
        for load in loads
        if load.from_beam is not None
        and len(found := sources.get(load.from_beam, ())) >= load.support
    ]


def with_worst_use(beam: Beam, sources: Sources) -> Beam:
    """The beam under the most onerous use of any floor that it carries."""
    own = beam.options.imposed_category
    uses = [own, *[reaction.category for _, reaction in linked_reactions(beam.loads, sources)]]
    if beam.plan:
        uses += [
            each.category for each in beam.plan.loads if each.category and each.share.total > 0
        ]
    worst = max(uses, key=annex_of(beam).psi_2.__getitem__)
    return beam if worst == own else put(beam, ("options", "imposed_category"), worst)


def unknown_reactions(name: str) -> Text:
    """The reason why a beam that carries this one is outside the scope."""
    return Text(
        "The reactions of {name} are not known. Bring that beam into scope first.", name=name
    )


def linked_loads(index: int, load: Load, at: float, sources: Sources) -> Iterator[AppliedLoad]:
    """The point loads that one link brings, action by action."""
    name = load.from_beam or ""
    if name not in sources:
        cause = Text("there is no beam called “{name}”", name=name)
        raise InputError([Problem(("loads", index, "from_beam"), cause)])
    if not sources[name]:
        raise OutsideScope(unknown_reactions(name))
    if load.support > len(sources[name]):
        cause = Text("{name} has only {n} supports", name=name, n=len(sources[name]))
        raise InputError([Problem(("loads", index, "support"), cause)])
    support = support_name(load.support - 1)
    label = Text("{n} × {name} at {support}", n=load.count, name=name, support=support)
    reaction, bears = sources[name][load.support - 1], load.bearing_mm is not None
    for action, force in reaction.forces.items():
        held = max(0.0, reaction.held.get(action, 0.0))
        if force - held > _NOTHING:  # relief is never counted on
            yield AppliedLoad(action, at, at, load.count * (force - held), label, bears=bears)
        if held > _NOTHING:
            part = Text("{reaction}, held by props", reaction=label)
            yield AppliedLoad(action, at, at, load.count * held, part, held=True, bears=bears)


def limit_uplift(w: Work, beam: SteelBeam, linked: Sequence[tuple[Load, Reaction]]) -> None:
    """Accept only uplift that is too small to matter, since upward loads are not analysed."""
    lifting = [
        (load, each.uplift) for load, each in linked if each.uplift > conventions.LEAST_UPLIFT
    ]
    if not lifting:
        return
    s, L = beam.steel, beam.layout.length
    names = ", ".join(dict.fromkeys(load.from_beam or "" for load, _ in lifting))
    places = [1e3 * (load.at_m or 0.0) for load, _ in lifting]
    hogging = sum(
        load.count * U * a * (L - a) / L for (load, U), a in zip(lifting, places, strict=True)
    )
    M_cr = en1993.reference_moment.function(E_A, s.I_z, L, s.I_w, G_A, s.I_t)
    if not beam.layout.simple or hogging > conventions.HARMLESS_UPLIFT * min(
        M_cr, s.W_el * beam.f_yd
    ):
        raise OutsideScope(
            Text(
                "{names} can pull this beam upward, which is not analysed. Lengthen the span "
                "beside "
                "that support, or check the uplift separately and enter the loads by hand.",
                names=names,
            )
        )
    w.warn(
        Text(
            "{names} can pull this beam upward. The hogging, at most {M:.1f} kNm, is too small to "
            "govern, but the connection must hold.",
            names=names,
            M=hogging / 1e6,
        )
    )
