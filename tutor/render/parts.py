"""The blocks of a working, with every formula written out as markup."""

from collections.abc import Sequence
from typing import ClassVar

from sympy import Expr

from tutor.algebra.exact import linear_parts, tidy
from tutor.model.units import STRAIN, Units
from tutor.notation.amounts import results, without_unit
from tutor.notation.expressions import is_handy, result_forms, working_form
from tutor.notation.markup import EQUALS, Grid, Markup, Word, digits_in, items_of, row, sum_of, with_digits_changed
from tutor.notation.names import maths
from tutor.notation.numbers import common_places, fixed, with_one_more_figure
from tutor.notation.printed_sums import PrintedSum
from tutor.notation.unicode import to_unicode
from tutor.readonly import readonly
from tutor.working import records
from tutor.working.prose import Prose, prose
from tutor.working.records import Cell, Figure, Fixed, Worked
from tutor.working.terms import InDecimals, Number, Term, Value
from tutor.working.writing import Stage, stages, write


@readonly
class Text:
    kind: str  # "paragraph" or "heading".
    text: Prose


@readonly
class Line:
    """left = form = form ...; or, with no forms, whatever `left` is."""

    kind: ClassVar[str] = "line"
    left: Markup
    forms: Sequence[Markup] = ()
    reason: Prose = Prose()
    note: Prose = Prose()
    number: int | None = None
    name: str = ""
    sources: tuple[str, ...] = ()
    continues: bool = False  # The same equation as the line above, one stage on.
    blank: bool = False  # For the student to fill in.
    sums: Sequence[PrintedSum] = ()  # Its forms in numbers, each with the result that it must give.


@readonly
class Entry:
    text: Prose
    numeric: bool = False
    starts_group: bool = False
    name: str = ""  # Of the value that it shows, if that has one.
    blank: bool = False
    sums: Sequence[PrintedSum] = ()


@readonly
class Table:
    kind: ClassVar[str] = "table"
    head: Sequence[Sequence[Entry]]
    rows: Sequence[Sequence[Entry]]
    emphasis: Sequence[str]
    caption: Prose


@readonly
class Picture:
    kind: ClassVar[str] = "figure"
    figure: Figure


Part = Text | Line | Table | Picture


def parts_of(block: records.Block, units: Units) -> list[Part]:
    match block:
        case records.Paragraph() | records.Heading():
            return [Text(type(block).__name__.lower(), block.text)]
        case records.Definition():
            return [_definition(block, block.units or units)]
        case records.Equation():
            return list(_equation(block))
        case records.Table():
            return [_table(block)]
        case records.Matrices():
            return [Line(row(*map(_matrix_part, block.parts)))]
        case records.Figure():
            return [Picture(block)]


def _distinct(forms: Sequence[Markup], unlike: Sequence[Markup] = ()) -> list[Markup]:
    """Without the forms that would print the same as one already there."""
    if not forms:
        return []
    kept: dict[str, Markup | None] = {_look(form): None for form in unlike}
    for form in forms:
        kept.setdefault(_look(form), form)
    return [form for form in kept.values() if form is not None]


def _look(markup: Markup) -> str:
    """The same for two forms that differ only by × signs or by the order of their terms."""
    text = to_unicode(markup).replace(" × ", "")
    if "(" in text or "=" in text:
        return text
    return " ".join(sorted(text.replace(" − ", " + −").split(" + ")))


def _definition(line: records.Definition, units: Units) -> Line:
    value = line.value
    ending = results(value.value, value.dimension, units)
    scalar = isinstance(value.value, Expr) and not value.value.is_Matrix
    own = result_forms(value.value) if scalar else ending
    bare = [*own, working_form(value.value)] if scalar else ending
    if value.dimension == STRAIN:  # Its result is written in millionths.
        bare = [*bare, *ending]
    working = stages(line.formula) if line.formula.value == value.value else []
    in_numbers = working[1:]
    if not line.symbols:
        working = in_numbers
    if scalar and _is_out_of_reach(value.value, line.formula):
        ending = ending[1:]
    has_unit = without_unit(ending[-1]) != ending[-1]
    if has_unit and len(ending) > 1 and any(_look(form) == _look(ending[-1]) for form in (value.label, *working)):
        ending = ending[:-1]  # A conversion does not come back to the unit that it started in.
    working = _distinct(working, list(dict.fromkeys([value.label, *bare])))
    sums = []
    if scalar and working:
        printed = without_unit(ending[min(len(own), len(ending)) - 1])
        sums = [PrintedSum(form, printed) for form in working if form in in_numbers]
    forms = working + ending
    return Line(value.label, forms, line.reason, line.note, name=value.name, sources=value.sources, sums=sums)


def _is_out_of_reach(value: Expr, formula: Term) -> bool:
    """Whether it has an exact form to show, which nobody could get from the rounded decimals in the formula."""
    if value.is_number and any(isinstance(leaf, InDecimals) and is_handy(leaf.value) for leaf in formula.leaves()):
        return len(result_forms(value)) > 1
    if not value.is_number or isinstance(formula, Number) or len(result_forms(value)) == 1:
        return False
    return any(map(_enters_rounded, formula.leaves()))


def _enters_rounded(leaf: Term) -> bool:
    """As 4.553 does, or 4.553/AE."""
    return isinstance(leaf.value, Expr) and any(digits.unrounded for digits in digits_in(working_form(leaf.value)))


def _equation(equation: records.Equation) -> list[Line]:
    wanted = (Stage.SYMBOLS, Stage.NUMBERS) if equation.numbers else (Stage.SYMBOLS,)
    forms = [row(write(equation.left, stage), EQUALS, write(equation.right, stage)) for stage in wanted]
    if equation.unknowns:
        coefficients, constant = linear_parts(equation.left.value - equation.right.value, equation.unknowns)
        terms = [coefficients[unknown] * unknown for unknown in equation.unknowns if unknown in coefficients]
        sign = -1 if terms and terms[0].could_extract_minus_sign() else 1
        forms.append(
            row(sum_of([working_form(sign * term) for term in terms]), EQUALS, working_form(tidy(-sign * constant)))
        )
    forms = _distinct(forms)
    if equation.number and equation.unknowns:  # Solving several together magnifies their rounding.
        forms[-1] = with_digits_changed(forms[-1], with_one_more_figure)
    return [
        Line(
            form,
            (),
            Prose() if index else equation.reason,
            number=equation.number if form is forms[-1] else None,
            continues=index > 0,
        )
        for index, form in enumerate(forms)
    ]


def _table(table: records.Table) -> Table:
    starts = set()
    column = 1
    for size in table.groups:
        starts.add(column)
        column += size

    def entries(cells: Sequence[Cell]) -> list[Entry]:
        return [_entry(cell, index in starts) for index, cell in enumerate(cells)]

    columns = [_to_the_same_places(column) for column in zip(*(line.cells for line in table.rows), strict=True)]
    rows = [entries(cells) for cells in zip(*columns, strict=True)]
    return Table([entries(line) for line in table.head], rows, [line.emphasis for line in table.rows], table.caption)


def _entry(cell: Cell, starts_group: bool) -> Entry:
    if isinstance(cell, Worked):
        working, ending = _worked(cell)
        sums = [PrintedSum(form, ending[-1]) for form in working]
        return Entry(Prose((_chain(working + ending),)), True, starts_group, _name_of(cell), sums=sums)
    is_numeric = not (cell is None or isinstance(cell, str | Prose))
    return Entry(_cell(cell), is_numeric, starts_group, _name_of(cell))


def _worked(cell: Worked) -> tuple[list[Markup], list[Markup]]:
    """Its arithmetic, if that is not just its result; and the forms of the result."""
    result = (cell.value or cell.formula).value
    ending = [write(cell.value, Stage.NUMBERS)] if isinstance(cell.value, InDecimals) else result_forms(result)
    working = _distinct([write(cell.formula, Stage.NUMBERS)], ending)
    return working, ending[1:] if _is_out_of_reach(result, cell.formula) else ending


def _to_the_same_places(cells: Sequence[Cell]) -> list[Cell]:
    """One form for the numbers of a column or a matrix. Simple fractions and surds stay, if there are no decimals."""
    values = {index: _plain_value(cell) for index, cell in enumerate(cells)}
    numbers = {index: value for index, value in values.items() if value is not None and value.is_number}
    has_symbols = any(value is not None and not value.is_number for value in values.values())
    all_exact = all(number.is_Integer or is_handy(number) for number in numbers.values())
    places = None if has_symbols or all_exact else common_places(list(numbers.values()))
    if places is None:
        return list(cells)
    return [Fixed(cell, places) if index in numbers else cell for index, cell in enumerate(cells)]


def _plain_value(cell: Cell) -> Expr | None:
    value = cell.value if isinstance(cell, Term) else cell
    return tidy(value) if isinstance(value, Expr | int) else None


def _name_of(cell: Cell) -> str:
    shown = cell.value if isinstance(cell, Fixed) else cell
    if isinstance(cell, Worked):
        shown = cell.value or cell.formula
        if isinstance(shown, Number) and len(shown.sources) == 1:
            return shown.sources[0]  # A value shown with its decimal beside it.
    return shown.name if isinstance(shown, Value) else ""


def _cell(cell: Cell) -> Prose:
    if cell is None or isinstance(cell, str | Prose):
        return prose(cell or "")
    if isinstance(cell, Fixed):
        entry = fixed(tidy(getattr(cell.value, "value", cell.value)), cell.places, cell.signed)
        if cell.limit is not None and (from_limit := fixed(cell.limit, cell.places, cell.signed)) == entry:
            entry = from_limit  # It looks the same, and knows its further figures.
        return Prose((entry,))
    if isinstance(cell, Worked):
        working, ending = _worked(cell)
        return Prose((_chain(working + ending),))
    if isinstance(cell, Term | Expr | int):
        return Prose((working_form(cell.value if isinstance(cell, Term) else tidy(cell)),))
    return Prose((cell,))


def _chain(forms: list[Markup]) -> Markup:
    return row(*[part for form in forms for part in (EQUALS, form)][1:])


def _matrix_part(part: records.MatrixPart) -> Markup:
    if isinstance(part, str):
        return row(*items_of(maths(f"0 {part}"))[1:])  # After something, so that a leading = or + is set as usual.
    if isinstance(part, Term | Expr):
        return write(part, Stage.SYMBOLS) if isinstance(part, Term) else working_form(part)
    if isinstance(part, records.Numbered):
        return Grid(_grid(part.rows).rows, tuple(part.numbers))
    return _grid(part)


def _grid(rows: Sequence[Sequence[Cell]]) -> Grid:
    alike = iter(_to_the_same_places([cell for cells in rows for cell in cells]))
    cells = [[_cell(next(alike)).parts for _ in cells] for cells in rows]
    return Grid(
        tuple(tuple(row(*(Word(p) if isinstance(p, str) else p for p in cell)) for cell in line) for line in cells)
    )
