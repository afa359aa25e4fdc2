"""A line of the working as a title and its mathematics, set in the least height that reads well."""

from collections.abc import Iterator, Sequence

from ...engine.working.expression import Constant, Operand
from ...engine.working.lines import Calculation, Given, cited
from ...engine.working.numbers import figures
from ...engine.working.text import Notation, Text, reference
from ..primitives import Font, Frame, Ink, Shape
from .boxes import BREAK, Box, beside, fill, plain
from .margin import clause_column, clause_font, margin, maths_tab, padding
from .maths import FormulaSetter, quantity, symbol
from .prose import line, longest_word, paragraph
from .strips import Strip, TextColumn, height, side_by_side


def equation(each: Calculation | Given, frame: Frame) -> list[Strip]:
    """The title stands beside the mathematics, or above it where that takes less room."""
    best: list[Strip] = []
    for strips in _settings(each, frame):
        if not best or height(strips) + frame.font_size / 2 < height(best):
            best = strips
    return best


def abreast(first: Given, second: Given, frame: Frame) -> list[Strip] | None:
    """Two values side by side, if that is lower than one under the other."""
    size, left, font = frame.font_size, margin(frame), _title_font(frame)
    half = (frame.width - left) / 2
    columns = [clause_column(first.clause, frame)]
    for start, each in ((left, first), (left + half + size / 2, second)):
        maths = beside(_pieces(each, frame, half))
        end = start + half - size / 2 - size / 2 * (each is first)
        tab = min(start + maths_tab(frame) - left, end - maths.width)
        room = end - maths.width - start - 0.9 * size
        if room < max(longest_word(each.title, frame, font), half / 3):
            return None
        if _title_width(each, frame) <= room:
            tab = max(tab, start + _title_width(each, frame) + 0.9 * size)
        title = paragraph(each.title, frame, tab - start - 0.9 * size + 0.01, font)
        if each is second and second.clause not in ("", first.clause):
            clause = reference(second.clause)
            title += paragraph(clause, frame, room, clause_font(frame), Ink.MUTED)
        columns += [TextColumn(start, title), TextColumn(tab, [maths])]
    strips = side_by_side(columns, padding(frame), 0.1 * size)
    if height(strips) + size / 2 > height(equation(first, frame) + equation(second, frame)):
        return None
    for strip in strips:
        divider = [(left + half, 1.0), (left + half, strip.height - 1)]
        strip.ground.append(Shape([divider], Ink.GRID, width=0.5))
    return strips


def _title_font(frame: Frame) -> Font:
    return Font(0.94 * frame.font_size)


def _title_width(each: Calculation | Given, frame: Frame) -> float:
    return line(each.title, frame, _title_font(frame)).width


def _settings(each: Calculation | Given, frame: Frame) -> Iterator[list[Strip]]:
    """The ways to set a line, the most regular first."""
    size, left, tab = frame.font_size, margin(frame), maths_tab(frame)
    font, gap = _title_font(frame), 0.9 * size
    clause = clause_column(cited(each), frame)
    hang = min(symbol(each.symbol, frame, size).width, 4 * size)
    pieces = _pieces(each, frame, frame.width - left - size - hang)
    whole, words = sum(piece.width for piece in pieces), _title_width(each, frame)

    def across(at: float, lines: Sequence[Box]) -> list[Strip]:
        title = TextColumn(left, paragraph(each.title, frame, at - left - gap + 0.01, font))
        return side_by_side([clause, title, TextColumn(at, lines)], padding(frame), 0.1 * size)

    least = left + gap + min(words, max(longest_word(each.title, frame, font), 8 * size))
    latest = frame.width - whole
    if latest >= least and not any(piece is BREAK for piece in pieces):
        row = [beside(pieces)]
        yield (first := across(min(tab, latest), row))
        if words > tab - left - gap and latest > tab:
            yield across(min(left + words + gap, latest), row)
        if len(first[0].boxes) <= 4:
            return
    if max(piece.width for piece in pieces) <= frame.width - tab - hang:
        yield across(tab, _lines(pieces, frame.width - tab, hang))
    # The formula beside the title, and its numbers on a line of their own across the page.
    head, *rest = _lines(pieces[:1], frame.width, 0.0) + pieces[1:]
    rest = rest[1:] if rest and rest[0] is BREAK else rest
    if rest and rest[0].reading.startswith(" = ") and frame.width - head.width >= least:
        at = min(max(tab, left + words + gap), frame.width - head.width)
        start = max(left + size, min(at + hang, frame.width - sum(each.width for each in rest)))
        below = side_by_side(
            [TextColumn(start, _lines(rest, frame.width - start + 0.01, 0.0))], 0.0, 0.2 * size
        )
        yield _joined(across(at, [head]) + below, padding(frame))
    title = TextColumn(left, paragraph(each.title, frame, frame.width - left, font))
    lines = [beside([Box(size), row]) for row in _lines(pieces, frame.width - left - size, hang)]
    under = title._replace(lines=[*title.lines, *lines])
    yield side_by_side([clause, under], padding(frame), 0.2 * size)


def _joined(strips: list[Strip], foot: float) -> list[Strip]:
    """One strip, so that a line is read and compared whole."""
    whole = Strip(0.0)
    for strip in strips:
        whole.boxes += [each._replace(y=each.y + whole.height) for each in strip.boxes]
        whole.height += strip.height
    whole.height += foot
    return [whole] if len(strips) == 2 else strips


def _lines(pieces: list[Box], width: float, hang: float) -> list[Box]:
    """The pieces in lines. The result takes the piece before it along, where that is as low."""
    lines = fill(pieces, width, hang)
    if len(pieces) > 2 and lines[-1].reading == pieces[-1].reading:
        other = fill([*pieces[:-2], BREAK, *pieces[-2:]], width, hang)
        if sum(each.height for each in other) <= sum(each.height for each in lines) + 1:
            return other
    return lines


def _pieces(each: Calculation | Given, frame: Frame, width: float) -> list[Box]:
    """Symbol = formula = numbers = result, without a stage that only repeats its neighbour."""
    size = frame.font_size
    equals = plain(" = ", frame, Font(size))
    value = quantity(figures(each.value / each.unit.scale), each.unit, frame)
    result = plain(value, frame, Font(size, bold=True))
    stages: list[Sequence[Box]] = []
    causes: tuple[Operand, ...] = ()
    if isinstance(each, Calculation):
        tree, digits = each.printed()
        if isinstance(tree, Constant):
            causes = each.zeros()
        else:
            stages.append(FormulaSetter(frame, size, width - equals.width).formula(tree))
        if not isinstance(tree, Constant | Operand):
            stages.append(FormulaSetter(frame, size, width - equals.width, digits).formula(tree))
    pieces = [symbol(each.symbol, frame, size)] if each.symbol else []
    said = {each.symbol, result.reading}
    for stage in stages:
        reading = "".join(piece.reading for piece in stage)
        if reading not in said:
            said.add(reading)
            pieces += [BREAK] * (len(stage) > 1 and len(pieces) > 1)
            pieces += [beside([equals, stage[0]]) if pieces else stage[0], *stage[1:]]
    pieces.append(beside([equals, result]) if pieces else result)
    if causes:
        pieces.append(line(Notation(", {since} ", since=Text("since")), frame))
        pieces += [beside([symbol(zero.symbol, frame, size), equals]) for zero in causes]
        pieces[-1] = beside([pieces[-1], plain("0", frame, Font(size))])
    return [beside(pieces[:2]), *pieces[2:]] if each.symbol else pieces
