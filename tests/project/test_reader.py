import json
from functools import reduce
from operator import getitem

import pytest

from cbeam_gui.engine.inputs import Job
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import get, put
from cbeam_gui.project.reader import MOST_BYTES, read_draft, read_project
from cbeam_gui.project.writer import project_bytes

GONE = object()


def edited(project, path, value):
    tree = json.loads(project_bytes(project))
    holder = reduce(getitem, path[:-1], tree)
    if value is GONE:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return json.dumps(tree).encode()


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        read_project(data, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_crlf(project, encoding):
    project = put(project, ("job",), Job(title="Zürich – 5 €"))
    text = project_bytes(project).decode().replace("\n", "\r\n")
    assert read_project(text.encode(encoding)) == project


@pytest.mark.parametrize(
    ("path", "typed", "meant"),
    [
        (("section", "grade"), "s355", "S355"),
        (("section", "grade"), "S 275 JR", "S275"),
        (("slab", "concrete"), "c 25/30", "C25/30"),
        (("code",), "uk", "UK"),
        (("construction", "props"), 2.0, 2),
        (("loads", 0, "action"), "Self-weight", "self_weight"),
    ],
)
def test_spellings(project, path, typed, meant):
    path = ("beams", 0, *path)
    found = get(read_project(edited(project, path, typed)), path)
    assert (found, type(found)) == (meant, type(meant))


def test_windows_1252_typed_into_utf_8(project):
    data = project_bytes(put(project, ("job",), Job(title="Zürich ?")))
    assert read_project(data.replace(b"?", b"\xe9")).job.title == "Zürich é"


def test_a_name_alone_takes_the_catalogues_dimensions(project):
    section = {"grade": "S355", "designation": "HE 300 A"}
    found = read_project(edited(project, ("beams", 0, "section"), section)).beams[0].section
    assert (found.designation, found.dimensions.depth_mm) == ("HEA 300", 290)


def test_stored_dimensions_win(project):
    path = ("beams", 0, "section", "dimensions", "depth_mm")
    assert get(read_project(edited(project, path, 399)), path) == 399


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("loads", 1, "kn_m3"), 4, "loads[1].kn_m3: unknown key; the nearest known one is “kn_m2”"),
        (("spans_m",), [9000], "looks like millimetres"),
        (("spans_m",), 9, "spans_m: must be a list"),
        (("spans_m",), [float("nan")], "spans_m[0]: must be a finite number"),
        (("spans_m",), [10**400], "spans_m[0]: must be a finite number"),
        (("spans_m",), ["9"], "without quotation marks"),
        (("spans_m",), [True], "must be a finite number"),
        (("slab",), GONE, "slab: needs a value"),
        (("slab",), None, "slab: needs a value"),
        (("slab",), [], "slab: must be a group"),
        (("slab", "depth_mm"), 70, "slab.deck.height_mm: the deck"),
        (("section",), {"grade": "S355", "designation": "IPE 310"}, "section.designation: “IPE"),
        (("section", "grade"), "S355M", "is not one of S235"),
        (("loads",), [{"action": "imposed", "kn": 5, "at_m": 12}], "at_m: 12 m is off the beam"),
        (("loads",), [{}] * 201, "loads: has 201 entries; the most is 200"),
        (("loads", 0, "label"), "\ud800", "broken Unicode"),
        (("section", "grade"), "\ud800", "broken Unicode"),
        (("studs", "zones"), [{"spacing_mm": 300}] * 2, "zones[1].from_m: overlaps zone 1"),
        (("studs", "zones", 0, "per_row"), 1.5, "must be a whole number"),
    ],
)
def test_errors_name_the_beam_the_field_and_the_cause(project, path, value, words):
    message = refusal(edited(project, ("beams", 0, *path), value))
    assert words in message
    assert message.startswith("beams[0].") and message.endswith("(beam “B1”)")


def test_a_misspelt_key_is_not_also_reported_missing(project):
    message = refusal(project_bytes(project).replace(b'"spans_m"', b'"span"'))
    assert "“spans_m”" in message and "\n" not in message


def test_a_repeated_key(project):
    data = project_bytes(project).replace(b'"loads":', b'"loads": [], "loads":')
    assert "loads: is given more than once" in refusal(data)


def test_repeated_names_and_broken_links(floor):
    assert "B1" in refusal(edited(floor, ("beams", 1, "name"), "B1"))
    message = refusal(edited(floor, ("beams", 2, "loads", 0, "from_beam"), "B9"))
    assert "beams[2].loads[0].from_beam" in message and "B9" in message


def test_a_newer_format_is_refused_before_its_keys():
    assert "format 3, which is newer" in refusal(b'{"format": 3, "storeys": []}')


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "empty"),
        (b"[]", "not a CBeam project"),
        (b"name,span_m", "not a CBeam project"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (b'{"beams": []}', "at least one beam"),
        (b'{\n"format": 1,5}', "line 2, column 13"),
        (b"[" * 200_000, "nested"),
        (b'{"job": {"title": ' + b"[" * 30 + b"]" * 30 + b"}}", "nested more than 20"),
        (b'{"beams": [' + b"0," * 10_000 + b"0]}", "the most is 10000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_are_no_project(data, words):
    assert words in refusal(data)


def test_the_size_limit():
    assert "larger than 50 MB" in refusal(bytes(MOST_BYTES + 1))


def test_every_cut_is_called_one(project):
    data = project_bytes(project).rstrip()
    for end in range(1, len(data)):
        assert "cut off" in refusal(data[:end])


def test_reading_stops_after_twenty_problems():
    assert len(refusal(b'{"beams": [' + b"0," * 999 + b"0]}").splitlines()) == 20


@pytest.mark.parametrize("span", [9000.0, "7,", "", None])
def test_a_draft_keeps_what_is_still_to_be_fixed(project, span):
    draft = put(project, ("beams", 0, "spans_m"), (span,))
    path, (opened, texts) = ("beams", 0, "spans_m", 0), read_draft(project_bytes(draft))
    if span == 9000:
        assert (opened, texts) == (draft, {})
    else:
        assert (opened, texts) == (put(project, path, -1.0), {path: span or ""})
    assert "spans_m[0]" in refusal(project_bytes(draft))


def test_a_draft_still_refuses_an_unknown_key(project):
    assert "unknown key" in refusal(edited(project, ("beams", 0, "lods"), []), draft=True)


def test_a_number_so_small_that_dividing_by_it_overflows_is_refused(project):
    path = ("beams", 0, "load_width_m")
    assert "load_width_m: is too close to zero" in refusal(edited(project, path, 6e-299))
    assert get(read_project(edited(project, path, 1e-17)), path) == 1e-17
