"""The dialog that issues a revision."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from ...engine.inputs import Job, Revision
from ...engine.inputs.spec import fields
from ...engine.working.text import Notation, Text
from ...project.issuing import issue_problems, proposed
from ..model import words
from ..views.forms.editors import Editor, editor_for
from ..widgets import prompts
from ..widgets.basic import Label, column, em, hint
from .revision_history import TYPED, complaint_of


class IssueRevisionDialog(QDialog):
    """The dialog that asks for a mark, a date and a description.

    ``revision`` holds what has been typed; it cannot be accepted while a field is wrong.
    """

    def __init__(self, parent: QWidget, job: Job) -> None:
        super().__init__(parent)
        self._job, self.revision = job, proposed(job)
        self.editors: dict[str, Editor] = {}
        self.setWindowTitle(words.plain(Text("Issue a revision")))
        form = QFormLayout()
        if job.revisions:
            last = job.revisions[-1]
            said = tuple(filter(None, (last.mark, last.date, last.description)))
            form.addRow(Label(Text("Last issued")), Label(Notation("{a}", a=said), wrap=True))
        for key in TYPED:
            field = fields(Revision)[key]
            self.editors[key] = editor_for(field, partial(self._set, key))
            form.addRow(Label(field.spec.label), self.editors[key])
        after = Text("The sheets bear this mark and date until the job changes.")
        self.complaint = Label(wrap=True, tone="fail")
        self.buttons = prompts.closing_buttons(self, Text("Issue"))
        layout = column(form, hint(after), self.complaint, None, self.buttons, margin=12, spacing=8)
        self.setLayout(layout)
        self.setMinimumWidth(em(self, 36))
        self._refresh()
        self.editors["description"].setFocus()

    def _set(self, key: str, value: str) -> None:
        self.revision = replace(self.revision, **{key: value})
        self._refresh()

    def _refresh(self) -> None:
        problems = issue_problems(self._job, self.revision)
        wrong = {problem.path for problem in problems}
        for key, editor in self.editors.items():
            editor.show_value(getattr(self.revision, key), (key,) in wrong)
        causes = tuple(map(complaint_of, problems))
        self.complaint.say(Notation("✘ {causes}", causes=causes) if causes else None)
        self.buttons.buttons()[0].setEnabled(not causes)
