"""From the bytes of a project file to a Project, naming everything that is wrong."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

import msgspec

from ..engine.inputs import FORMAT, Beam, Floor, Group, Member, Project, Section
from ..engine.inputs.floor_validation import placement_problems, too_many_members
from ..engine.inputs.inheritance import DECK, held_whole, inheritable
from ..engine.inputs.problems import InputError, Problem, refusal, too_long, value_problem
from ..engine.inputs.shared import NO_INPUTS, PRESENT, BeamInputs, Key
from ..engine.inputs.spec import Field, Form, Input, InputT, Path, fields
from ..engine.working.text import Text
from . import catalogue
from .spelling import choice, decoded, nearest
from .validation import MOST_PROBLEMS, validate, with_names

MOST_BYTES = 50_000_000
MOST_LEVELS = 20


class _Repeated(dict[str, Any]):
    """A JSON object that gave ``key`` more than once."""

    key: str


class UnfinishedProject(NamedTuple):
    """Unfinished work: a project, and the text that its file has in place of numbers, by path.

    The project holds a number that is out of range at each of those paths.
    """

    project: Project
    unreadable: Mapping[Path, str]


def read_project(data: bytes, *, draft: bool = False) -> Project:
    """The project in a file's bytes, every rolled section with its dimensions.

    Raises InputError. With ``draft`` it accepts all that ``read_draft`` does.
    """
    return _read(data, _Reading(draft))


def read_draft(data: bytes) -> UnfinishedProject:
    """Unfinished work, to be fixed in the window. Raises InputError.

    Its keys must be right, but a number may be half typed or out of range, and fields may
    contradict each other.
    """
    reading = _Reading(draft=True)
    return UnfinishedProject(_read(data, reading), reading.unreadable)


def _read(data: bytes, reading: "_Reading") -> Project:
    tree = parse_json(data)
    _refuse_newer(tree)
    _refuse_too_many(tree)
    try:
        project = reading.whole(Project, tree)
    except InputError as error:
        raise with_names(error, partial(_name_at, tree)) from None
    if not reading.draft or not (project.beams or project.floors):
        validate(project)
    return project


def read_group(group: type[InputT], tree: Any) -> InputT:
    """A group of inputs from parsed JSON, with each field checked on its own."""
    return _Reading(draft=False).whole(group, tree)


def parse_json(data: bytes) -> dict[str, Any]:
    """The JSON object in a file, with every number as a float."""
    if len(data) > MOST_BYTES:
        raise refusal(Text("the file is larger than {most} MB", most=MOST_BYTES / 1e6))
    text = decoded(data).rstrip()
    if not text:
        raise refusal(Text("the file is empty"))
    try:
        tree = json.loads(text, object_pairs_hook=_object, parse_int=float)
    except json.JSONDecodeError as error:
        raise refusal(_syntax(error)) from None
    except RecursionError:
        raise refusal(_too_deep()) from None
    if not isinstance(tree, dict):
        raise refusal(_not_a_project())
    return tree


def _not_a_project() -> Text:
    return Text("this is not a CBeam project, which is a JSON object with a list of beams")


def _too_deep() -> Text:
    return Text("the file is nested more than {most} levels deep", most=MOST_LEVELS)


def _syntax(error: json.JSONDecodeError) -> Text:
    text = error.doc
    if not text.lstrip().startswith("{"):
        return _not_a_project()
    if error.pos >= len(text) or not (text.endswith("}") or error.msg == "Extra data"):
        return Text("the file is cut off: it ends early, at line {line}", line=text.count("\n") + 1)
    return Text(
        "line {line}, column {column}: not valid JSON near “{near}”; look for a missing or extra "
        "comma, quotation mark or bracket, or a decimal comma",
        line=error.lineno,
        column=error.colno,
        near=" ".join(text[max(0, error.pos - 20) : error.pos + 20].split()),
    )


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) == len(pairs):
        return found
    repeated = _Repeated(found)
    repeated.key = Counter(key for key, _ in pairs).most_common(1)[0][0]
    return repeated


def _refuse_newer(tree: dict[str, Any]) -> None:
    version = tree.get("format")
    if isinstance(version, float) and version > FORMAT:
        cause = Text(
            "the file has format {theirs}, which is newer than this program's format {ours}; "
            "open it with a newer CBeam",
            theirs=version,
            ours=FORMAT,
        )
        raise InputError([Problem(("format",), cause)])


def _refuse_too_many(tree: dict[str, Any]) -> None:
    floors = tree.get("floors")
    lists = (each.get("members") for each in _listed(floors) if isinstance(each, dict))
    if problem := too_many_members(sum(len(_listed(each)) for each in lists)):
        raise InputError([problem])


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []


def _name_at(tree: Any, path: Path) -> str | None:
    for key in path:
        tree = tree[key]
    name = tree.get("name") if isinstance(tree, dict) else None
    return _shown(name) if isinstance(name, str) else None


def _nested_past(value: Any, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    items = value.values() if isinstance(value, dict) else value
    return levels <= 0 or any(_nested_past(item, levels - 1) for item in items)


class _Reading:
    """One walk over parsed JSON, led by the declarations of the inputs."""

    def __init__(self, draft: bool) -> None:
        self.draft = draft
        self.problems: list[Problem] = []
        self.unreadable: dict[Path, str] = {}

    def whole(self, group: type[InputT], tree: Any) -> InputT:
        found: InputT = self.group(group, tree, ())
        if self.problems:
            raise InputError(self.problems)
        return found

    def refuse(self, path: Path, cause: Text) -> None:
        self.problems.append(Problem(path, cause))
        if len(self.problems) >= MOST_PROBLEMS:
            raise InputError(self.problems)

    def group(self, group: type[Input], tree: Any, path: Path) -> Any:
        before = len(self.problems)
        known, values, meant = fields(group), {}, set[str]()
        if "inputs" in known:
            known = {key: field for key, field in known.items() if key != "inputs"}
            shared: dict[Key, Any] = {}
            for key, field in self.keys({**fields(Beam), **known}, tree, path, meant):
                if key in known:
                    values[key] = self.field(field, tree[key], (*path, key))
                else:
                    self.beam_input(field, tree[key], path, (key,), shared)
            if group is not Floor and shared.get(DECK) == PRESENT:
                del shared[DECK]
            values["inputs"] = BeamInputs(shared) if shared else NO_INPUTS
        else:
            for key, field in self.keys(known, tree, path, meant):
                values[key] = self.field(field, tree[key], (*path, key))
        for key, field in known.items() if isinstance(tree, dict) else ():
            if field.default is msgspec.NODEFAULT and key not in values and key not in meant:
                self.refuse((*path, key), Text("needs a value"))
        if len(self.problems) > before:
            return None
        made = group(**values)
        if isinstance(made, Floor | Group | Member):
            for problem in placement_problems(made):
                self.refuse((*path, *problem.path), problem.cause)
        return self.section(made, path) if isinstance(made, Section) else made

    def keys(
        self, known: Mapping[str, Field], tree: Any, path: Path, meant: set[str]
    ) -> Iterator[tuple[str, Field]]:
        """The known keys of an object. ``meant`` gains the nearest to each unknown one."""
        if not isinstance(tree, dict):
            deep = _nested_past(tree, MOST_LEVELS - len(path))
            self.refuse(path, _too_deep() if deep else Text("must be a group of values"))
            return
        if isinstance(tree, _Repeated):
            self.refuse((*path, _shown(tree.key)), Text("is given more than once"))
        for key in tree:
            if field := known.get(key):
                yield key, field
            else:
                meant.add(near := nearest(key, known))
                cause = Text("unknown key; the nearest known one is “{key}”", key=near)
                self.refuse((*path, _shown(key)), cause)

    def beam_input(
        self, field: Field, value: Any, holder: Path, key: Key, shared: dict[Key, Any]
    ) -> None:
        """Add to ``shared`` an input that a floor, a group or a member gives its beams."""
        path = (*holder, *key)
        if not inheritable(key):
            shared[key] = None  # it is refused once its holder is known
        elif not field.group or held_whole(field) or (value is None and field.optional):
            shared[key] = self.field(field, value, path)
        else:
            if field.optional:
                shared[key] = PRESENT
            for name, inner in self.keys(fields(field.group), value, path, set()):
                self.beam_input(inner, value[name], holder, (*key, name), shared)

    def section(self, section: Section, path: Path) -> Section:
        try:
            return catalogue.completed(section)
        except InputError as error:
            if not self.draft:
                self.refuse((*path, *error.problems[0].path[1:]), error.problems[0].cause)
            return section

    def field(self, field: Field, value: Any, path: Path) -> Any:
        if not field.many:
            return self.item(field, value, path)
        most = field.spec.most
        if not isinstance(value, list):
            self.refuse(path, Text("must be a list, in square brackets"))
        elif len(value) > most:
            self.refuse(path, too_long(field, len(value)))
        else:
            return tuple(self.item(field, item, (*path, n)) for n, item in enumerate(value))
        return None

    def item(self, field: Field, value: Any, path: Path) -> Any:
        if field.group and value is not None:
            return self.group(field.group, value, path)
        if isinstance(value, dict | list) and _nested_past(value, MOST_LEVELS - len(path)):
            self.refuse(path, _too_deep())
            return None
        if isinstance(value, str) and not value.isascii() and value != _whole(value):
            self.refuse(path, Text("holds a broken Unicode character"))
            return None
        if field.form is Form.POINT and isinstance(value, list):
            value = tuple(value)
        elif field.form is Form.CHOICE:
            value = choice(field, value)
        elif field.form is Form.INTEGER and isinstance(value, float) and value.is_integer():
            value = int(value)
        cause = value_problem(field, value)
        if cause and self.draft and field.numeric and isinstance(value, str | None):
            self.unreadable[path] = value or ""
            return field.no_number
        if cause and isinstance(value, str) and field.numeric:
            cause = Text("must be a number without quotation marks, not “{text}”", text=value[:60])
        if cause and not (self.draft and _fixable(field, value)):
            self.refuse(path, cause)
        return value


def _fixable(field: Field, value: Any) -> bool:
    """Whether a form could show this value, though it is not allowed."""
    if field.numeric:
        return type(value) in (int, float)
    return field.form is Form.TEXT and isinstance(value, str)


def _whole(text: str) -> str:
    """The text with a question mark for each half of a character."""
    return text.encode(errors="replace").decode()


def _shown(text: str) -> str:
    return _whole(text[:60])
