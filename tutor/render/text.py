"""Plain text for a terminal, at most 100 columns wide."""

import textwrap
from collections.abc import Sequence
from itertools import groupby, zip_longest

from tutor.notation.markup import Grid, Markup, items_of, row
from tutor.notation.unicode import to_unicode
from tutor.render.document import Document, WrittenStep
from tutor.render.parts import Entry, Line, Picture, Table
from tutor.render.tables import column_widths, is_numeric, split_to_fit
from tutor.working.detail import BRIEF, FULL
from tutor.working.prose import Prose

WIDTH = 100
_INDENT = "  "
_ANSWER = "Answer"
_GLUE = "\0"  # A space that a line is not broken at.


def render(document: Document) -> str:
    """Paragraphs with a blank line between them. It is not a template, as loading Jinja is a tenth of a short run."""
    is_brief = document.detail == BRIEF.value
    title = [wrap(document.title)]
    if not is_brief:
        title.append("═" * min(len(document.title), WIDTH))
    question = [wrap(document.statement), *(wrap(f"({letter}) {text}", _INDENT) for letter, text in document.options)]
    paragraphs = [title, question, *([wrap(f"Remark: {remark}")] for remark in document.remarks), _preamble(document)]
    for number, step in enumerate(document.steps, start=1):
        heading = f"Step {number}. {step.title}" if document.has_numbered_steps else step.title
        if any(not isinstance(part, Picture) for part in step.parts):
            paragraphs.append(_step_lines(step, heading, ruled=document.detail == FULL.value))
        elif step.parts and document.has_numbered_steps:
            paragraphs.append([wrap(f"{heading} (drawn in HTML and PDF)")])
    if document.answers:
        paragraphs.append([unboxed(document.answers) if is_brief else box(document.answers)])
        paragraphs.append([wrap(f"Check: {document.check}")])
    return "\n\n".join("\n".join(lines) for lines in paragraphs if lines) + "\n"


def section_text(step: WrittenStep) -> str:
    """One step on its own, as a hint is."""
    return "\n".join(["", *_step_lines(step, step.title, ruled=True), ""])


def _preamble(document: Document) -> list[str]:
    lines = []
    if document.method:
        lines.append(wrap(f"Method: {document.method}."))
    if document.signs:
        lines.append(wrap(f"Signs: {document.signs}"))
    return lines


def _step_lines(step: WrittenStep, heading: str, ruled: bool) -> list[str]:
    lines = [wrap(heading)] if heading else []
    if ruled:
        lines.append("─" * min(len(heading), WIDTH))
    before = None
    for part in step.parts:
        if isinstance(part, Picture):
            continue
        if before is not None and (isinstance(before, Table) or not isinstance(part, Line)):
            lines.append("")
        if isinstance(part, Line):
            lines.append(line_text(part))
        elif isinstance(part, Table):
            lines.append(table_text(part))
        else:
            lines.append(wrap(part.text, _INDENT))
        before = part
    return lines


def wrap(text: Prose | str, indent: str = "") -> str:
    parts = text.parts if isinstance(text, Prose) else (text,)
    pieces = (part if isinstance(part, str) else _glued(to_unicode(part)) for part in parts)
    return _filled("".join(pieces), WIDTH, indent, indent)


def _glued(formula: str) -> str:
    return formula.replace(" ", _GLUE) if len(formula) < WIDTH // 2 else formula


def _filled(text: str, width: int, first: str, rest: str) -> str:
    if text and len(first) + len(text) <= width and text.isprintable():
        return first + text.rstrip(" ")
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False).replace(
        _GLUE, " "
    )


def line_text(line: Line, width: int = WIDTH, indent: str = _INDENT * 2) -> str:
    """On one line if it fits; otherwise with its = signs under one another."""
    if any(isinstance(item, Grid) for part in (line.left, *line.forms) for item in items_of(part)):
        return _with_matrices(line, width, indent)
    if line.continues:
        indent += _INDENT
    pieces = [to_unicode(line.left), *(f"= {to_unicode(form)}" for form in line.forms)]
    if line.note:
        pieces[-1] += f"  ({line.note})"
    if line.number:
        pieces[-1] += f"   … ({line.number})"
    reason = f"{line.reason}:  " if line.reason else ""
    whole = indent + reason + " ".join(pieces)
    if len(whole) <= width:
        return whole
    if not reason:
        return _stacked(pieces, width, indent)
    return _filled(reason.strip(), width, indent, indent) + "\n" + _stacked(pieces, width, indent + _INDENT)


def _stacked(pieces: list[str], width: int, indent: str) -> str:
    """The first form stays beside the left-hand side. Each of the others starts a new line if it must."""
    left, *forms = pieces
    hanging = indent + " " * (len(left) + 1 if forms and len(left) < 20 else 2)
    lines = [indent + " ".join(pieces[:2])]
    for form in forms[1:]:
        if len(lines[-1]) + 1 + len(form) <= width:
            lines[-1] += f" {form}"
        else:
            lines.append(hanging + form)
    return "\n".join(_broken(text, width, hanging) for text in lines)


def _broken(text: str, width: int, hanging: str) -> str:
    """Break before a + or a −, never after one."""
    if len(text) <= width:
        return text
    body = text.lstrip()
    for mark in "+−=×":
        body = body.replace(f" {mark} ", f" {mark}{_GLUE}" if mark != "×" else f"{_GLUE}× ")
    return _filled(body, width, text[: len(text) - len(text.lstrip())], hanging + _INDENT)


def _with_matrices(line: Line, width: int, indent: str) -> str:
    room = width - len(indent)
    blocks = _blocks(line.left, room)
    for form in line.forms:
        blocks += [["="], *_blocks(form, room)]
    bands: list[list[list[str]]] = [[]]  # The blocks that fit side by side.
    for block in blocks:
        if bands[-1] and sum(len(lines[0]) + 1 for lines in [*bands[-1], block]) > room + 1:
            bands.append([])
        bands[-1].append(block)
    texts = [indent + text.rstrip() for band in bands for text in _side_by_side(band) if text.strip()]
    if line.reason:
        texts.insert(0, f"{indent}{line.reason}:")
    return "\n".join(texts)


def _blocks(markup: Markup, room: int) -> list[list[str]]:
    """The lines of each matrix, and of whatever stands between them."""
    blocks: list[list[str]] = []
    for is_matrix, items in groupby(items_of(markup), key=lambda item: isinstance(item, Grid)):
        if is_matrix:
            blocks += [block for item in items if isinstance(item, Grid) for block in _matrix(item, room)]
        else:
            blocks.append([to_unicode(row(*items))])
    return blocks


def _matrix(grid: Grid, room: int) -> list[list[str]]:
    """One block of lines; or several, each with some of the columns, if it is wider than the page."""
    rows = [[to_unicode(cell) for cell in cells] for cells in grid.rows]
    sides = ["[]"] if len(rows) == 1 else ["⎡⎤", *["⎢⎥"] * (len(rows) - 2), "⎣⎦"]
    marks = [""] * len(rows)
    if numbers := [str(number) for number in grid.numbers]:
        rows = [numbers, *rows, [""] * len(numbers)]  # The empty row keeps the matrix level with its neighbours.
        sides = ["  ", *sides, "  "]
        marks = [f" {number:<{max(map(len, numbers))}}" for number in ("", *numbers, "")]
    pages = [[""] * len(rows)]
    for column in zip(*rows, strict=True):
        size = max(map(len, column))
        if pages[-1][0] and len(pages[-1][0]) + size + len(marks[0]) + 6 > room:
            pages.append([""] * len(rows))
        pages[-1] = [f"{text} {cell:>{size}} " for text, cell in zip(pages[-1], column, strict=True)]
    blocks: list[list[str]] = []
    for page in pages:
        blocks.append([])
        for text, side, mark in zip(page, sides, marks, strict=True):
            left, right = side[0], side[1]
            cut = "…" if left.strip() else " "
            blocks[-1].append((left if page is pages[0] else cut) + text + (right if page is pages[-1] else cut) + mark)
    return blocks


def _side_by_side(blocks: list[list[str]]) -> list[str]:
    height = max(map(len, blocks))
    padded = []
    for block in blocks:
        above = (height - len(block)) // 2
        blank = " " * len(block[0])
        padded.append([blank] * above + block + [blank] * (height - len(block) - above))
    return [" ".join(texts) for texts in zip(*padded, strict=True)]


def table_text(table: Table, width: int = WIDTH) -> str:
    room = width - len(_INDENT) - 1
    widths = [min(width, room // 2 - 3) + 3 for width in column_widths(table, _width)]
    return "\n".join(_drawn(page, room // 2 - 3) for page in split_to_fit(table, widths, room))


def _width(entry: Entry) -> int:
    return len(str(entry.text))


def _drawn(table: Table, widest: int) -> str:
    grid = _Ruling(table, widest)
    lines = [wrap(table.caption, _INDENT)] if table.caption else []
    lines.append(grid.rule("┌", "┬", "┐"))
    for entries in table.head:
        lines += grid.row(entries)
    for index, (entries, emphasis) in enumerate(zip(table.rows, table.emphasis, strict=True)):
        if emphasis or index == 0:
            lines.append(grid.rule("├", "┼", "┤"))
        lines += grid.row(entries)
    return "\n".join([*lines, grid.rule("└", "┴", "┘")])


class _Ruling:
    """The columns of a table. Where they are in groups, only the groups have walls between them."""

    def __init__(self, table: Table, widest: int) -> None:
        self.widest = widest
        self.widths = [min(width, widest) for width in column_widths(table, _width)]
        self.numeric = is_numeric(table)
        grouped = any(entry.starts_group for entry in table.head[0])
        self.walls = [entry.starts_group or not grouped or index == 1 for index, entry in enumerate(table.head[0])]

    def rule(self, left: str, wall: str, right: str) -> str:
        return _INDENT + left + self._joined(["─" * (width + 2) for width in self.widths], wall, "─") + right

    def row(self, entries: Sequence[Entry]) -> list[str]:
        """Several lines, if an entry is too long for one."""
        texts = [str(entry.text) for entry in entries]
        wrapped = [[text] if len(text) <= self.widest else textwrap.wrap(text, self.widest) for text in texts]
        lines = []
        for level in zip_longest(*wrapped, fillvalue=""):
            cells = [
                f" {text:>{width}} " if numeric else f" {text:<{width}} "
                for text, width, numeric in zip(level, self.widths, self.numeric, strict=True)
            ]
            lines.append(f"{_INDENT}│{self._joined(cells, '│', ' ')}│")
        return lines

    def _joined(self, cells: list[str], wall: str, gap: str) -> str:
        text = cells[0]
        for cell, has_wall in zip(cells[1:], self.walls[1:], strict=True):
            text += (wall if has_wall else gap) + cell
        return text


def _answer_text(answer: Line | Table, width: int, indent: str) -> str:
    if isinstance(answer, Line):
        return line_text(answer, width, indent)
    table = textwrap.dedent(table_text(answer, width - len(indent)))
    return textwrap.indent(table, indent)


def box(answers: Sequence[Line | Table]) -> str:
    lines = [text for answer in answers for text in _answer_text(answer, WIDTH - 6, "").split("\n")]
    width = max(map(len, [*lines, _ANSWER]))
    top = f"═ {_ANSWER} ".ljust(width + 4, "═")
    rows = [f"╔{top}╗", *(f"║  {text:<{width}}  ║" for text in lines), f"╚{'═' * len(top)}╝"]
    return "\n".join(rows)


def unboxed(answers: Sequence[Line | Table]) -> str:
    lead = f"{_ANSWER}:  "
    lines = "\n".join(_answer_text(answer, WIDTH, " " * len(lead)) for answer in answers)
    return lead + lines.lstrip()
