"""The New floor dialog: a few numbers, and the plan that they give."""

from collections.abc import Callable, Collection, Sequence

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QDialog, QGridLayout, QWidget

from ....engine.annexes.table import ANNEXES, annex_of
from ....engine.inputs import Beam, Floor
from ....engine.inputs.floor import MOST_MEMBERS
from ....engine.inputs.problems import InputError, Problem
from ....engine.inputs.sizing import FAMILIES, Sizing
from ....engine.inputs.spec import fields
from ....engine.working.text import Notation, Text
from ....project import catalogue, regular_floor
from ....project.plan_edits.names import valid_name
from ....project.regular_floor import RegularLayout
from ...model import field_text, words
from ...views.forms.editors import ChoiceEditor, TextEditor, described
from ...views.plan.preview import PlanPreview
from ...widgets import prompts
from ...widgets.basic import Label, button, column, em, hint, panel, row
from .reading import read_layout, worked_bays

_FIELDS = fields(RegularLayout)
_DRAWN_AT_ONCE = 1000
"""A plan of more members waits for a pause in the typing."""
_PAUSE_MS = 400
_EDGE_BARS = 565.0
"""In mm²/m: bars of 12 mm at 200 mm."""


class NewFloorDialog(QDialog):
    """The dialog that lays out a regular floor, or starts an empty one.

    Once it is accepted, ``floor`` is the new floor, and ``size_now`` says whether to size it, from
    ``families``. Unless the job has its own, those start as the family of the code's usual section.

    ``pattern`` gives the beam, of a code, whose slab and studs the floor takes. ``floors`` and
    ``beams`` are the names that are taken, and ``room`` is how many more members the job can have.
    """

    def __init__(
        self,
        parent: QWidget,
        name: str,
        code: str,
        pattern: Callable[[str], Beam],
        *,
        floors: Collection[str] = (),
        beams: Collection[str] = (),
        room: int = MOST_MEMBERS,
        families: tuple[str, ...] | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(words.plain(Text("New floor")))
        self.floor: Floor | None = None
        self._pattern, self._floors, self._beams, self._room = pattern, floors, beams, room
        self._layout: RegularLayout | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._draw)

        self.code = ChoiceEditor(fields(Floor)["code"].spec.choices, self._recode)
        described(self.code, fields(Floor)["code"]).show_value(code)
        self.editors = {key: self._editor(key) for key in _FIELDS}
        for key, value in _starting_values(name, pattern(code)).items():
            self.editors[key].show_value(field_text.spell(value))
        self.sizing = QCheckBox(words.caption(Text("Size the beams at once")))
        self.sizing.setChecked(True)
        self._families = families
        self.family = ChoiceEditor(_family_choices(families or ()), self._choose_families)
        described(self.family, fields(Sizing)["families"]).show_value(self.families)
        self.sizing.toggled.connect(self.family.setEnabled)
        self.complaint, self.summary = Label(wrap=True, tone="fail"), Label(wrap=True)
        self.preview = PlanPreview()
        self.preview.setMinimumSize(em(self, 36), em(self, 26))
        self.empty = button(Text("Start with an empty plan"), self._accept_empty)
        self.empty.setToolTip(
            words.paragraphs(Text("Takes only the name, the code and the loads on the slab."))
        )
        self.buttons = prompts.closing_buttons(self, Text("Create"))

        form = panel(column(self._form(), self.complaint, None, spacing=10))
        form.setFixedWidth(max(em(self, 30), form.minimumSizeHint().width()))
        plan = column(self.preview, self.summary)
        plan.setStretch(0, 1)
        whole = column(row(form, plan, spacing=14), row(self.empty, None, self.buttons), margin=12)
        whole.setSpacing(10)
        self.setLayout(whole)
        self.resize(em(self, 84), em(self, 50))
        self.editors["bays_x_m"].setFocus()
        self.editors["bays_x_m"].selectAll()
        self._read()

    @property
    def size_now(self) -> bool:
        """Whether the new floor is to be sized at once."""
        return self.sizing.isChecked() and self.sizing.isEnabled() and bool(self._layout)

    @property
    def families(self) -> tuple[str, ...]:
        """The families of sections to size from; with none, all."""
        if self._families is not None:
            return self._families
        if national := annex_of(self._beam()).usual_families:
            return national
        usual = catalogue.family(self._beam().section.designation or "")
        return (usual,) if usual in FAMILIES else ()

    def accept(self) -> None:
        if self._pause.isActive():
            self._draw()
        if self.floor:
            super().accept()

    def _editor(self, key: str) -> TextEditor:
        made = TextEditor(_FIELDS[key], lambda _: self._read())
        described(made, _FIELDS[key])
        if _FIELDS[key].many:
            made.editingFinished.connect(lambda: self._work_out(key))
        return made

    def _work_out(self, key: str) -> None:
        editor = self.editors[key]
        if (text := worked_bays(_FIELDS[key], editor.text())) != editor.text():
            editor.setText(text)
            self._read()

    def _form(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        grid.setVerticalSpacing(6)

        def line(label: Text, editor: QWidget, unit: str = "") -> None:
            at = grid.rowCount()
            grid.addWidget(Label(label), at, 0)
            grid.addWidget(editor, at, 1, 1, 1 if unit else 2)
            if unit:
                grid.addWidget(hint(Notation("{unit}", unit=unit), wrap=False), at, 2)

        def across(widget: QWidget) -> None:
            grid.addWidget(widget, grid.rowCount(), 0, 1, 3)

        headings = {"bays_x_m": Text("Frame"), "superimposed_kn_m2": Text("Loads")}
        for key, editor in self.editors.items():
            if key in headings:
                across(heading := Label(headings[key], bold=True))
                heading.setContentsMargins(0, 6, 0, 0)
            line(_FIELDS[key].spec.label, editor, _FIELDS[key].spec.unit)
            if key == "name":
                line(fields(Floor)["code"].spec.label, self.code)
            if key == "bays_y_m":
                across(
                    hint(Text("Type “{list}”, or “4x9” for equal bays.", list=_typed(9, 9, 7.5)))
                )
        across(heading := Label(Text("Sizing"), bold=True))
        heading.setContentsMargins(0, 6, 0, 0)
        across(self.sizing)
        line(fields(Sizing)["families"].spec.label, self.family)
        return grid

    def _choose_families(self, families: tuple[str, ...]) -> None:
        self._families = families

    def _recode(self, code: str) -> None:
        self.family.show_value(self.families)
        self._read()

    def _beam(self) -> Beam:
        return self._pattern(self.code.values[self.code.currentIndex()])

    def _texts(self) -> dict[str, str]:
        return {key: editor.text() for key, editor in self.editors.items()}

    def _read(self) -> None:
        """Follow the fields. Until the new plan is drawn, none shows."""
        self._layout, problems = self._judge(self._texts())
        self._show_problems(problems)
        self.empty.setEnabled(self._unframed() is not None)
        self.buttons.buttons()[0].setEnabled(not problems)
        self._pause.stop()
        if self._layout and regular_floor.member_total(self._layout) <= _DRAWN_AT_ONCE:
            self._draw()
            return
        self.floor = None
        self.preview.show_floor(None)
        self.summary.say(None)
        if self._layout:
            self._pause.start()

    def _judge(self, texts: dict[str, str]) -> tuple[RegularLayout | None, Sequence[Problem]]:
        try:
            layout = read_layout(texts)
            valid_name((), layout.name, self._floors)
        except InputError as error:
            return None, error.problems
        if (count := regular_floor.member_total(layout)) > self._room:
            cause = Text(
                "these bays give {n} members; the job has room for {room} more",
                n=str(count),
                room=str(self._room),
            )
            return None, [Problem((key,), cause) for key in ("bays_x_m", "bays_y_m")]
        return layout, ()

    def _unframed(self) -> RegularLayout | None:
        """The name and the loads, whatever has been typed for the frame."""
        frame = {"bays_x_m": "1", "bays_y_m": "1", "spacing_m": "1", "overhang_m": "0"}
        return self._judge(self._texts() | frame | {"edge_bars_mm2_per_m": ""})[0]

    def _accept_empty(self) -> None:
        if layout := self._unframed():
            self._pause.stop()
            self._layout = None
            self.floor = regular_floor.empty_floor(layout, self._beam(), words.language())
            self.accept()

    def _show_problems(self, problems: Sequence[Problem]) -> None:
        wrong = {str(problem.path[0]) for problem in problems}
        for key, editor in self.editors.items():
            editor.show_value(editor.text(), key in wrong)
        named: dict[Text, dict[Text, None]] = {}
        for problem in problems:
            named.setdefault(problem.cause, {})[_FIELDS[str(problem.path[0])].spec.label] = None
        lines = [
            Text("{field}: {cause}", field=tuple(labels), cause=cause)
            for cause, labels in named.items()
        ]
        self.complaint.say(Notation("✘ {causes}", causes=tuple(lines[:3])) if lines else None)

    def _draw(self) -> None:
        self._pause.stop()
        if layout := self._layout:
            beam = self._beam()
            self.floor = regular_floor.regular_floor(layout, beam, self._beams, words.language())
            self.preview.show_floor(self.floor)
            self.summary.say(_summary(layout, self.floor, beam))
            self.sizing.setEnabled(not self.floor.queries)


def _family_choices(own: tuple[str, ...]) -> dict[tuple[str, ...], Text]:
    national = (each.usual_families for each in ANNEXES.values())
    named = filter(None, (own, *national, *((family,) for family in FAMILIES)))
    return {(): Text("all"), **{each: Notation("{list}", list=", ".join(each)) for each in named}}


def _typed(*bays: float) -> str:
    return field_text.spell(bays)


def _starting_values(name: str, beam: Beam) -> dict[str, object]:
    return {
        "name": name,
        "bays_x_m": (9.0, 9.0, 9.0),
        "bays_y_m": (7.5, 7.5),
        "spacing_m": 3.0,
        "overhang_m": _FIELDS["overhang_m"].default,
        "edge_bars_mm2_per_m": max(_EDGE_BARS, beam.slab.transverse_bars_mm2_per_m),
        "superimposed_kn_m2": regular_floor.whole_area_load(beam, "superimposed"),
        "imposed_kn_m2": regular_floor.whole_area_load(beam, "imposed"),
        "cladding_kn_m": _FIELDS["cladding_kn_m"].default,
    }


def _summary(layout: RegularLayout, floor: Floor, beam: Beam) -> Text:
    deck = beam.slab.deck
    slab = Text("solid slab of {depth} mm", depth=beam.slab.depth_mm)
    if deck:
        slab = Text("slab of {depth} mm on {deck}", depth=beam.slab.depth_mm, deck=deck.name)
    summary = Text(
        "{across} × {up} bays, {x:.9g} × {y:.9g} m. Members: {members}. Columns: {columns}. It "
        "starts with a {slab}, which the Slab tab changes.",
        across=len(layout.bays_x_m),
        up=len(layout.bays_y_m),
        x=round(sum(layout.bays_x_m), 6),
        y=round(sum(layout.bays_y_m), 6),
        members=str(len(floor.members)),
        columns=str(len(floor.columns)),
        slab=slab,
    )
    if not floor.queries:
        return summary
    return Text(
        "{summary} ⚠ Your default beam has loads that are not on the whole area. Each becomes a "
        "query, to settle before the floor is sized.",
        summary=summary,
    )
