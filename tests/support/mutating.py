"""Seeded damage to a file: to its bytes, to a project's keys, to rows, and inside a workbook."""

import copy
import io
import json
import math
import re
import zipfile

from msgspec import NODEFAULT

from cbeam_gui.engine.inputs import Beam, Project
from cbeam_gui.engine.inputs.spec import Form, fields

NUMBERS = (
    *(0, -0.0, -1, 1, 0.5, 1e-9, 1e-300, 5e-324, 1e6, 1e9, 2**63, 1e22, 1e299, 1.7e308, -1.7e308),
    *(math.inf, -math.inf, math.nan),
)
TEXTS = (
    *("", " ", "\0", "a\x01\x0b\x1b[31m\x7f\x85b", "two\r\nlines\t", "\ud800", "a\udfffb"),
    *("\ufffe\uffff", "\u202eB1\u200b", "\u2028", "梁 😀 جائز", "e" + "\u0301" * 50, "ß İ ²"),
    *("<b>&amp;</i>", "{0} {x} %s", "=1+1", "'", '"', "\\", "_x0000_", "_xD800_", ";", "; ;"),
    *("W" * 20, "W" * 60, "W" * 200, "a " * 100, "\n" * 19 + "a", "x" * 30_000, "a " * 15_000),
    *("9" * 400, "9" * 5000, "1" + " " * 20_000 + "x", "(" * 5000, "1," * 5000, "1;" * 5000),
    *("nan", "inf", "-Infinity", "1e999", "1e-999", "1e308", "1_000", "٣", "²", "½", "1/0", "-"),
    *("0000-00-00", "9999-12-31", "IPE 0", "UB 0x0x0", "IPE " + "9" * 400, "S" + "9" * 5000),
)
_BYTES = (b"\0", b"\xff", b"\xef\xbb\xbf", b"\xed\xa0\x80", b"\r", b"\n", b'"', b",", b"[", b"}")
_ATTRIBUTES = (
    *("", "0", "-1", "1.5", "256", "16384", "1048576", "1048577", "4294967296", "9" * 30),
    *("nan", "inf", "1e400", "A0", "A1", "IV1", "XFD1", "ZZZ1048576", "A99999999999", "ZZZZ1"),
    *("A1:XFD1048576", "C3:A1", "A1:A1048576", "s", "n", "b", "d", "e", "str", "inlineStr"),
)
_AFTER_ROWS = (
    '<mergeCells><mergeCell ref="{0}"/></mergeCells>',
    '<mergeCells><mergeCell ref="A2:B3"/><mergeCell ref="B2:C2"/></mergeCells>',
    '<cols><col min="{0}" max="16384" hidden="1"/></cols>',
    '<cols><col min="-99999999999" max="{0}" hidden="1"/></cols>',
    '<hyperlinks><hyperlink ref="{0}" location="A1"/></hyperlinks>',
)
_CELLS = (
    *(f'<c t="{kind}"><v>{{0}}</v></c>' for kind in ("s", "n", "b", "d", "e", "str")),
    '<c r="{0}"><v>1</v></c>',
    '<c s="{0}"><v>1</v></c>',
    "<c><f>{0}</f></c>",
    '<c t="inlineStr"><is><r><t>{0}</t></r><r/></is></c>',
)


def damaged_bytes(data, pick):
    """The file cut off, or with a few bytes changed, added, dropped or repeated."""
    data = bytearray(data)
    for _ in range(pick.choice((1, 1, 2, 8))):
        at, length = pick.randrange(len(data) + 1), pick.choice((1, 1, 4, 40))
        match pick.randrange(8):
            case 0:
                del data[at:]
            case 1:
                del data[at : at + length]
            case 2:
                data[at:at] = data[at : at + length] * pick.choice((1, 1, 3000))
            case 3:
                data[at:at] = pick.choice(_BYTES)
            case 4 | 5:
                data[at : at + 1] = pick.randbytes(1)
            case _ if digits := [each.start() for each in re.finditer(rb"\d", data)]:
                data[pick.choice(digits)] = pick.choice(b"0123456789-.e")
    return bytes(data)


def _places(tree, group):
    """Each key that an object has or could have, with the object and the key's declaration."""
    known = dict(fields(group))
    if known.pop("inputs", None):
        known = fields(Beam) | known
    for key, field in known.items():
        yield tree, key, field
        value = tree.get(key)
        for each in value if isinstance(value, list) else [value]:
            if field.group and isinstance(each, dict):
                yield from _places(each, field.group)


def _allowed(field, pick, names):
    """One value that the declaration allows, often at its limit."""
    spec = field.spec
    if field.group:
        return {
            key: _held(inner, pick, names)
            for key, inner in fields(field.group).items()
            if key != "inputs" and (pick.random() < 0.2 or inner.default is NODEFAULT)
        }
    if spec.choices:
        return pick.choice(list(spec.choices))
    if field.form is Form.FLAG:
        return pick.random() < 0.7
    if field.form is Form.TEXT:
        return pick.choice(pick.choice((TEXTS, names)))[: spec.most]
    if field.form is Form.POINT:
        return [pick.choice((0, 1e-49, 0.001, 3, 6, 6.000001, spec.high)) for _ in "xy"]
    low, high = spec.low or 0, spec.high or 1
    share = pick.choice((0, 1, 1e-48, 1e-12, pick.random(), pick.random() ** 4))
    value = pick.choice((low, min(max(low, 0), high))) * (1 - share) + high * share
    return round(value) if field.form is Form.INTEGER else value


def _held(field, pick, names):
    if not field.many:
        return _allowed(field, pick, names)
    return [_allowed(field, pick, names) for _ in range(pick.choice((0, 1, 1, 3)))]


def _odd(pick):
    shapes = (None, True, [], {}, [[]], [None], {"": {}}, [0, 0, 0], [math.nan, 0], "@deep@")
    return copy.deepcopy(pick.choice(pick.choice((NUMBERS, TEXTS, shapes))))


def _changed_list(items, pick):
    """Repeats make twin names and flat or crossed outlines; a gap leaves a dangling reference."""
    at, other = pick.randrange(len(items)), pick.randrange(len(items))
    match pick.randrange(6):
        case 0:
            del items[at]
        case 1:
            items += copy.deepcopy([items[at]]) * pick.choice((1, 1, 1, 20))
        case 2:
            items[at], items[other] = items[other], items[at]
        case 3:
            items[at] = copy.deepcopy(items[other])
        case 4:
            items[at] = _odd(pick)
        case _ if isinstance(point := items[at], list) and point and isinstance(point[0], float):
            point[0] += pick.choice((1e-12, 1e-6, 0.004, -0.03, 5, 1e4))
        case _ if isinstance(items[at], float):
            items[at] += pick.choice((1e-12, 1e-6, 0.004, -0.03, 5, 1e4))


def damaged_project(data, pick):
    """A project file with a few keys changed, to values that are allowed or that are not."""
    tree = json.loads(data, parse_int=float)
    names = re.findall(r'"name": "(.*?)"', data.decode())
    for _ in range(pick.choice((1, 2, 3, 5))):
        places = list(_places(tree, Project))
        kinds = (
            places,
            [(holder, key, field) for holder, key, field in places if key in holder],
            [(holder, key, field) for holder, key, field in places if field.spec.since > 1],
            [each for each in places if each[2].form in (Form.TEXT, Form.POINT)],
        )
        holder, key, field = pick.choice(pick.choice(kinds) or places)
        value, how = holder.get(key), pick.random()
        if isinstance(value, list) and value and how < 0.8:
            _changed_list(value, pick)
        elif how < 0.75:
            holder[key] = _held(field, pick, names)
        elif how < 0.9:
            holder[key] = _odd(pick)
        elif how < 0.96:
            holder.pop(key, None)
        else:
            holder[pick.choice((f"{key}@twice@", pick.choice(TEXTS)))] = value
    depth = pick.choice((19, 21, 900, 100_000))
    text = json.dumps(tree).replace("@twice@", "").replace('"@deep@"', "[" * depth + "]" * depth)
    return text.encode()


def damaged_rows(rows, pick):
    """Rows with a few cells, headings, rows or columns changed."""
    rows = [list(row) for row in rows]
    for _ in range(pick.choice((1, 1, 2, 4))):
        row, other = pick.choice(rows), pick.choice(rows)
        place = pick.choice([n for n, cell in enumerate(row) if cell is not None] or [0])
        if pick.random() < 0.2:
            place = pick.randrange(len(row))
        cell = row[place]
        match pick.randrange(12):
            case 0:
                rows += [list(row) for _ in range(pick.choice((1, 1, 30)))]
            case 1 if len(rows) > 1:
                rows.remove(row)
            case 2:
                for each in rows:
                    each += [each[place % len(each)]] * pick.choice((1, 1, 30))
            case 3:
                row[place] = other[place % len(other)]
            case 4:
                row[place] = pick.choice((None, pick.choice(other)))
            case 5 | 6 if parts := list(re.finditer(r"[\d.]+|[^\W\d]+", str(cell))):
                start, end = pick.choice(parts).span()
                new = pick.choice(pick.choice((NUMBERS, TEXTS)))
                row[place] = f"{str(cell)[:start]}{new}{str(cell)[end:]}"
            case 7 if isinstance(cell, int | float):
                row[place] = cell + pick.choice((1e-9, 0.004, -0.03, 0.4, 5, 1e4))
            case _:
                row[place] = pick.choice(pick.choice((NUMBERS, TEXTS)))
    return rows


def _damaged_part(xml, pick):
    text, odd = xml.decode(errors="replace"), pick.choice(_ATTRIBUTES)
    pattern, new = pick.choice(
        (
            (r'(?<==")[^"]{0,20}(?=")', odd),
            (r'(?<=\br=")[^"]*|(?<=ref=")[^"]*', odd),
            (r'(?<=<row r=")[^"]*', odd),
            (r"(?<=>)[^<]+", pick.choice((odd, "_x0000_", "_xD800_", "&#1;", "\u200b", " "))),
            (r"<(c|si|row|xf|sheet)\b[^>]*?(/>|>.*?</\1>)", ""),
            (r"<c\b[^>]*?(/>|>.*?</c>)", pick.choice(_CELLS).format(odd)),
            (r"(?=</row>)", pick.choice(_CELLS).format(odd) * pick.choice((1, 300))),
            (r"(?=</sheetData>)", f'<row r="{odd}"><c><v>1</v></c></row>'),
            (r"(?=</sheetData>)", '<row><c r="XFD1"><v>1</v></c></row>' * 3000),
            (r"(?<=</sheetData>)", pick.choice(_AFTER_ROWS).format(odd)),
            (r"(?=</)", "<a>" * 5000 + "</a>" * 5000),
        )
    )
    if not (found := list(re.finditer(pattern, text))):
        return damaged_bytes(xml, pick)
    start, end = pick.choice(found).span()
    return (text[:start] + new + text[end:]).encode()


def with_parts(data, change):
    """A workbook after ``change`` has altered the dict of its parts."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    change(parts)
    made = io.BytesIO()
    with zipfile.ZipFile(made, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED, 1)
    return made.getvalue()


def damaged_workbook(data, pick):
    """A sound archive in which one part is missing, or has odd XML."""

    def change(parts):
        cells = [name for name in parts if re.search(r"sheets/sheet|sharedStrings", name)]
        name = pick.choice(pick.choice((cells, cells, list(parts))))
        if pick.random() < 0.03:
            del parts[name]
        else:
            parts[name] = _damaged_part(parts[name], pick)

    return with_parts(data, change)


def workbook_of(sheets):
    """A workbook of each title's rows, with shared strings, holding what a library would refuse."""
    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    strings = {}

    def cell(value):
        if value is None:
            return "<c/>"
        if not isinstance(value, str):
            return f"<c><v>{value}</v></c>"
        unfit = r"[\0-\x08\x0b-\x1f<&\ud800-\udfff\ufffe\uffff]"
        text = re.sub(unfit, lambda found: f"_x{ord(found[0]):04X}_", value)
        return f'<c t="s"><v>{strings.setdefault(text, len(strings))}</v></c>'

    def links(*targets):
        listed = "".join(
            f'<Relationship Id="r{n}" Type="{kinds}/{kind}" Target="/{path}"/>'
            for n, (kind, path) in enumerate(targets)
        )
        package = "http://schemas.openxmlformats.org/package/2006/relationships"
        return f'<Relationships xmlns="{package}">{listed}</Relationships>'

    parts = {}
    for n, rows in enumerate(sheets.values()):
        body = "".join(
            f'<row r="{r}">{"".join(map(cell, row))}</row>' for r, row in enumerate(rows, 1)
        )
        parts[f"xl/worksheets/sheet{n}.xml"] = (
            f'<worksheet {space}><dimension ref="A1"/><sheetData>{body}</sheetData></worksheet>'
        )
    listed = "".join(
        f'<sheet name="{t}" sheetId="{n + 1}" r:id="r{n}"/>' for n, t in enumerate(sheets)
    )
    book, shared = "xl/workbook.xml", "xl/sharedStrings.xml"
    types = "".join(
        f'<Override PartName="/{path}" ContentType="application/vnd.openxmlformats-officedocument.'
        f'spreadsheetml.{kind}+xml"/>'
        for path, kind in ((book, "sheet.main"), (shared, "sharedStrings"))
    )
    parts |= {
        "xl/_rels/workbook.xml.rels": links(
            *(("worksheet", path) for path in parts), ("sharedStrings", shared)
        ),
        "_rels/.rels": links(("officeDocument", book)),
        book: f'<workbook {space} xmlns:r="{kinds}"><sheets>{listed}</sheets></workbook>',
        shared: f"<sst {space}>{''.join(f'<si><t>{each}</t></si>' for each in strings)}</sst>",
        "[Content_Types].xml": f"<Types>{types}</Types>",
    }
    return with_parts(b"PK\x05\x06" + bytes(18), lambda empty: empty.update(parts))
