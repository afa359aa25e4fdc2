"""What the sheet must say whatever the numbers: overrides and assumptions."""

from collections.abc import Iterator
from typing import NamedTuple

from ..annexes.table import annex_of
from ..geometry.layout import Layout
from ..geometry.ribs import rib_layout
from ..inputs import Beam, Factors, Limits
from ..inputs.applicability import set_but_unused
from ..inputs.spec import fields, put
from ..working.lines import NoteKind
from ..working.site import SiteNeed
from ..working.text import Text
from ..working.work import Work
from . import site_needs
from .conditions import enters_web, has_bearings
from .plan_statements import state_plan
from .steel import code_factors

_OPTIONS = ("modular_ratio", "creep_coefficient", "long_term_share")
_NO_LIMITS, _NO_FACTORS = Limits(), Factors()


class EnteredBeam(NamedTuple):
    """The beam as it was entered, with the inputs that do not apply to it."""

    beam: Beam


def state_choices(w: Work, entered: EnteredBeam, used: Beam, layout: Layout) -> None:
    """Note every override, every assumption, and each input that is set but not used."""
    beam, category = entered.beam, used.options.imposed_category
    if category != beam.options.imposed_category:
        w.warn(
            Text("It carries a floor of category {use}, so that category is used.", use=category)
        )
        beam = put(beam, ("options", "imposed_category"), category)
    _overrides(w, beam)
    _assumptions(w, beam, layout)
    if beam.plan:
        state_plan(w, beam, beam.plan)


def _overrides(w: Work, beam: Beam) -> None:
    options = beam.options

    def flag(label: Text, value: float, usual: float | Text | None) -> None:
        text = Text(
            "{label} is set to {value} by the user (otherwise: {usual}).",
            label=label,
            value=value,
            usual=usual,
        )
        w.note(NoteKind.OVERRIDE, text)

    if options.factors != _NO_FACTORS:
        usual = code_factors(annex_of(beam), options.imposed_category)
        for name, field in fields(Factors).items():
            if (value := getattr(options.factors, name)) is not None:
                flag(field.spec.label, value, getattr(usual, name))
    if options.limits != _NO_LIMITS:
        annex = annex_of(beam)
        limits = {
            "imposed_ratio": annex.imposed_ratio,
            "total_ratio": annex.total_ratio,
            "frequency_hz": annex.least_frequency,
        }
        for name, field in fields(Limits).items():
            if (value := getattr(options.limits, name)) is not None:
                flag(field.spec.label, value, limits.get(name, field.spec.blank))
    for name in _OPTIONS:
        if (value := getattr(options, name)) is not None:
            spec = fields(type(options))[name].spec
            flag(spec.label, value, spec.blank)
    if not options.auto_self_weight:
        w.note(
            NoteKind.OVERRIDE,
            Text("No self-weight is added: the loads must include the steel and the slab."),
        )


def _assumptions(w: Work, beam: Beam, layout: Layout) -> None:
    deck, options, annex = beam.slab.deck, beam.options, annex_of(beam)
    if layout.fully_propped:
        w.assume(
            Text("Props carry all the load until the concrete has hardened."), site_needs.FULL_PROPS
        )
    elif layout.props:
        props = site_needs.props([x / 1e3 for x in layout.props], beam.construction.props)
        w.assume(Text("The props are rigid, and stay until the concrete has hardened."), props)
    else:
        w.assume(
            Text("The beam is not propped: the steel alone carries the wet concrete."),
            *[site_needs.NO_PROPS] * layout.composite,
        )
    if not (layout.fully_propped and layout.composite):
        w.assume(_restraints(beam), *_restraint_needs(beam))
    if layout.props and beam.construction.props_restrain:
        w.warn(
            Text("The site must hold the beam at every prop against twist and sideways movement."),
            site_needs.PROPS_HOLD,
        )
    w.assume(Text("The beam's ends are pinned, and put no moment into what carries them."))
    _web(w, beam)
    if layout.composite:
        _slab(w, beam)
    else:
        w.assume(Text("There are no studs: the steel carries every load alone."))
    if deck and deck.ribs == "transverse" and not beam.plan:
        w.assume(Text("The deck's ribs are square to the beam, not skewed."))
    if annex.statement:
        w.assume(annex.statement)
    _unused_inputs(w, beam)
    if options.redistribution_percent and layout.hogging and not layout.composite:
        w.warn(Text("No moment is redistributed in a bare steel beam."))
    brought = beam.plan or any(
        load.from_beam or load.action == "self_weight" for load in beam.loads
    )
    if layout.load_width < layout.b_left + layout.b_right - 1 and not brought:
        w.warn(
            Text(
                "The loaded width is less than the slab's, and no load brings in the rest of its "
                "weight. Check that something else carries it."
            )
        )


def _web(w: Work, beam: Beam) -> None:
    if not has_bearings(beam):
        w.assume(
            Text(
                "Reactions and point loads enter through web connections or stiffeners, which are "
                "not checked."
            ),
            site_needs.INTO_WEB,
        )
    elif enters_web(beam):
        w.assume(
            Text(
                "Reactions and point loads with no bearing length enter through web connections "
                "or stiffeners, which are not checked."
            ),
            site_needs.OTHERS_INTO_WEB,
        )
    if not beam.notches:
        w.assume(Text("No end is notched."))
    elif len(beam.notches) == 1:
        w.assume(Text("No other end is notched."))


def _unused_inputs(w: Work, beam: Beam) -> None:
    options, annex = beam.options, annex_of(beam)
    unused = {path[-1]: field.spec.label for path, field in set_but_unused(beam)}
    if unused.pop("combination", None):
        w.warn(Text("{code} has no expressions 6.10a and 6.10b, so 6.10 is used.", code=annex.key))
    if "effective_width" in unused and not annex.other_width_rule:
        del unused["effective_width"]
        w.warn(Text("SIA 262's effective width applies only under SIA, and is not used."))
    replaced = options.creep_coefficient is not None and options.modular_ratio
    if unused.pop("creep_coefficient", None) or replaced:
        w.warn(Text("The creep coefficient is not used: it needs staged creep, under a Eurocode."))
    for label in unused.values():
        w.warn(Text("“{label}” does not apply to this beam, and is not used.", label=label))


def _slab(w: Work, beam: Beam) -> None:
    w.assume(
        Text("The slab is whole over the effective width: no holes, recesses or cast-in pipes."),
        site_needs.WHOLE_SLAB,
    )
    if not beam.slab.deck:
        return
    w.assume(Text("The concrete in the ribs is left out of the flange."))
    if "parallel" in rib_layout(beam).ways:
        w.assume(
            Text(
                "The sheeting runs across the beam or is anchored to it. Otherwise the rib over "
                "the beam is a haunch, which these checks do not cover."
            ),
            site_needs.DECK_ACROSS,
        )


def _restraints(beam: Beam) -> Text:
    built = beam.construction
    held = Text("the supports")
    if built.props_restrain and built.props and built.props != "full":
        held = Text("the supports and the props")
    if places := tuple(sorted(built.restraints_m)):
        held = Text(
            "{held} and at {places} m",
            held=held,
            places=tuple(round(x, 3) for x in places) if beam.plan else places,
        )
    if rib_layout(beam).hold_flange:
        return Text(
            "The deck is fixed to the top flange and holds it sideways. The bare steel is held "
            "against twist at {held}.",
            held=held,
        )
    return Text("The bare steel is held sideways and against twist only at {held}.", held=held)


def _restraint_needs(beam: Beam) -> Iterator[SiteNeed]:
    yield site_needs.NO_TWIST
    if beam.construction.restraints_m:
        yield site_needs.restraints(beam.construction.restraints_m)
    if rib_layout(beam).hold_flange:
        yield site_needs.DECK_FIXED
    if not beam.studs.zones:
        yield site_needs.LASTING_RESTRAINTS
