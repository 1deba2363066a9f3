"""Plain text for a terminal, at most 100 columns wide."""

import textwrap
from collections.abc import Sequence

from jinja2 import Template

from tutor.notation.markup import Grid, Markup, items_of, row
from tutor.notation.unicode import to_unicode
from tutor.render.document import Document, Entry, Line, Table, WrittenStep
from tutor.render.tables import column_widths, is_numeric, split_to_fit
from tutor.render.templating import environment
from tutor.working.prose import Prose

WIDTH = 100
_INDENT = "  "
_GLUE = "\0"  # A space that a line is not broken at.


def render(document: Document) -> str:
    return _template("solution.txt").render(document=document)


def section_text(step: WrittenStep) -> str:
    """One step on its own, as a hint is."""
    return str(vars(_template("section.txt").module)["section"](step, step.title))


def _template(name: str) -> Template:
    return environment("text", {"wrap": wrap, "line": line_text, "table": table_text, "box": box}).get_template(name)


def wrap(text: Prose | str, indent: str = "") -> str:
    parts = text.parts if isinstance(text, Prose) else (text,)
    pieces = (part if isinstance(part, str) else _glued(to_unicode(part)) for part in parts)
    return _filled("".join(pieces), WIDTH, indent, indent)


def _glued(formula: str) -> str:
    return formula.replace(" ", _GLUE) if len(formula) < WIDTH // 2 else formula


def _filled(text: str, width: int, first: str, rest: str) -> str:
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False).replace(
        _GLUE, " "
    )


def line_text(line: Line, width: int = WIDTH, indent: str = _INDENT * 2) -> str:
    """On one line if it fits; otherwise with its = signs under one another."""
    if any(isinstance(item, Grid) for part in (line.left, *line.forms) for item in items_of(part)):
        return _with_matrices(line, width, indent)
    indent += _INDENT * line.continues
    left, forms = to_unicode(line.left), [to_unicode(form) for form in line.forms]
    tail = f"  ({line.note})" * bool(line.note) + f"   … ({line.number})" * bool(line.number)
    reason = f"{line.reason}:  " * bool(line.reason)
    whole = " = ".join([left, *forms]) + tail
    if len(indent + reason + whole) <= width:
        return indent + reason + whole
    lines = [_filled(reason.strip(), width, indent, indent)] if reason else []
    indent += _INDENT * bool(reason)
    hanging = indent + " " * (len(left) + 1 if forms and len(left) < 20 else 2)
    current = indent + left
    for index, form in enumerate(forms):
        piece = f"= {form}" + tail * (index == len(forms) - 1)
        if len(current) + 1 + len(piece) <= width or index == 0:
            current += f" {piece}"
        else:
            lines.append(_broken(current, width, hanging))
            current = hanging + piece
    return "\n".join([*lines, _broken(current + tail * (not forms), width, hanging)])


def _broken(text: str, width: int, hanging: str) -> str:
    """Break before a + or a −, never after one."""
    if len(text) <= width:
        return text
    body = text.lstrip()
    for mark in "+−=×":
        body = body.replace(f" {mark} ", f" {mark}{_GLUE}" if mark != "×" else f"{_GLUE}× ")
    return _filled(body, width, text[: len(text) - len(text.lstrip())], hanging + _INDENT)


def _with_matrices(line: Line, width: int, indent: str) -> str:
    blocks: list[list[str]] = []
    run: list[Markup] = []
    parts = [line.left, *(form for form in line.forms)]
    for index, part in enumerate(parts):
        blocks += [["="]] * bool(index)
        for item in (*items_of(part), None):
            if item is None or isinstance(item, Grid):
                blocks += [[to_unicode(row(*run))]] * bool(run) + (_matrix(item, width - len(indent)) if item else [])
                run = []
            else:
                run.append(item)
    bands: list[list[list[str]]] = [[]]
    for block in blocks:
        if bands[-1] and len(indent) + sum(len(each[0]) + 1 for each in [*bands[-1], block]) > width + 1:
            bands.append([])
        bands[-1].append(block)
    heading = [f"{indent}{line.reason}:"] * bool(line.reason)
    return "\n".join([*heading, *(indent + text.rstrip() for band in bands for text in _side_by_side(band))])


def _matrix(grid: Grid, room: int) -> list[list[str]]:
    """One block of lines; or several, each with some of the columns, if it is wider than the page."""
    columns = [[to_unicode(cell) for cell in column] for column in zip(*grid.rows, strict=True)]
    pages = [[""] * len(grid.rows)]
    for column in columns:
        size = max(map(len, column))
        if pages[-1][0] and len(pages[-1][0]) + size + 6 > room:
            pages.append([""] * len(grid.rows))
        pages[-1] = [f"{text} {cell:>{size}} " for text, cell in zip(pages[-1], column, strict=True)]
    sides = ["[]"] if len(grid.rows) == 1 else ["⎡⎤", *["⎢⎥"] * (len(grid.rows) - 2), "⎣⎦"]
    return [
        [
            (side[0] if page is pages[0] else "…") + text + (side[1] if page is pages[-1] else "…")
            for text, side in zip(page, sides, strict=True)
        ]
        for page in pages
    ]


def _side_by_side(blocks: list[list[str]]) -> list[str]:
    height = max(map(len, blocks))
    padded = []
    for block in blocks:
        above, blank = (height - len(block)) // 2, " " * len(block[0])
        padded.append([blank] * above + block + [blank] * (height - len(block) - above))
    return [" ".join(texts) for texts in zip(*padded, strict=True)]


def table_text(table: Table) -> str:
    room = WIDTH - len(_INDENT) - 1
    widths = [min(width, room // 2 - 3) + 3 for width in column_widths(table, _width)]
    return "\n".join(_drawn(page, room // 2 - 3) for page in split_to_fit(table, widths, room))


def _width(entry: Entry) -> int:
    return len(str(entry.text))


def _drawn(table: Table, widest: int) -> str:
    widths = [min(width, widest) for width in column_widths(table, _width)]
    right = is_numeric(table)
    grouped = any(entry.starts_group for entry in table.head[0])
    walls = [entry.starts_group or not grouped or index == 1 for index, entry in enumerate(table.head[0])]

    def joined(cells: list[str], left: str, wall: str, gap: str, end: str) -> str:
        inner = "".join((wall if walls[index] else gap) * bool(index) + cell for index, cell in enumerate(cells))
        return f"{_INDENT}{left}{inner}{end}"

    def rule(left: str, wall: str, end: str) -> str:
        return joined(["─" * (width + 2) for width in widths], left, wall, "─", end)

    def texts(entries: list[Entry]) -> list[str]:
        whole = [str(entry.text) for entry in entries]
        wrapped = [[text] if len(text) <= widest else textwrap.wrap(text, widest) for text in whole]
        levels = [[cell[n] if n < len(cell) else "" for cell in wrapped] for n in range(max(map(len, wrapped)))]
        return [
            joined(
                [f" {text:{'>' if r else '<'}{w}} " for text, w, r in zip(level, widths, right, strict=True)],
                "│",
                "│",
                " ",
                "│",
            )
            for level in levels
        ]

    lines = [wrap(table.caption, _INDENT)] * bool(table.caption) + [rule("┌", "┬", "┐")]
    lines += [text for entries in table.head for text in texts(list(entries))]
    for index, (entries, emphasis) in enumerate(zip(table.rows, table.emphasis, strict=True)):
        lines += [rule("├", "┼", "┤")] * bool(emphasis or not index) + texts(list(entries))
    return "\n".join([*lines, rule("└", "┴", "┘")])


def box(answers: Sequence[Line]) -> str:
    lines = [text for answer in answers for text in line_text(answer, WIDTH - 6, "").split("\n")]
    width = max(map(len, lines), default=0)
    edge = "═" * (width + 2)
    return "\n".join(_INDENT + text for text in [f"╔{edge}╗", *(f"║ {text:<{width}} ║" for text in lines), f"╚{edge}╝"])
