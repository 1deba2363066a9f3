"""A solution with every formula written out as markup: all that the templates see."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar

from sympy import Expr

from tutor.algebra.exact import linear_parts, tidy
from tutor.model.units import Units
from tutor.notation.amounts import results
from tutor.notation.expressions import is_rounded, result_forms, working_form
from tutor.notation.markup import EQUALS, Grid, Markup, Word, items_of, row, sum_of
from tutor.notation.names import maths
from tutor.notation.numbers import fixed
from tutor.notation.unicode import to_unicode
from tutor.working import records
from tutor.working.prose import Prose, prose
from tutor.working.records import Cell, Figure, Fixed, Worked
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Number, Term, Value
from tutor.working.writing import Stage, stages, write

_MANY_METHODS = ("beam", "frame", "truss")  # For any other kind, the method's name says what the problem is.


@dataclass(frozen=True)
class Text:
    kind: str  # "paragraph" or "heading".
    text: Prose


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class Entry:
    text: Prose
    numeric: bool = False
    starts_group: bool = False
    name: str = ""  # Of the value that it shows, if that has one.
    blank: bool = False


@dataclass(frozen=True)
class Table:
    kind: ClassVar[str] = "table"
    head: Sequence[Sequence[Entry]]
    rows: Sequence[Sequence[Entry]]
    emphasis: Sequence[str]
    caption: Prose


@dataclass(frozen=True)
class Picture:
    kind: ClassVar[str] = "figure"
    figure: Figure


Part = Text | Line | Table | Picture


@dataclass(frozen=True)
class WrittenStep:
    """One numbered step of a solution."""

    title: str
    parts: list[Part] = field(default_factory=list)
    names: Sequence[str] = ()


@dataclass(frozen=True)
class Document:
    title: str
    method: str = ""
    statement: Prose = Prose()
    signs: Prose = Prose()
    picture: Picture | None = None
    steps: Sequence[WrittenStep] = ()
    answers: Sequence[Line] = ()
    check: str = ""
    options: Sequence[tuple[str, Prose]] = ()
    remarks: Sequence[Prose] = ()

    def titled(self, title: str) -> "Document":
        return replace(self, title=title)


def document_of(solution: WorkedSolution, question_only: bool = False) -> Document:
    posed = _question_of(solution)
    if question_only:  # The solution's own remarks could give the answer away.
        return posed
    units = solution.problem.units
    method = solution.method_title
    if solution.choice:
        method += f", chosen because {solution.choice}"
    return replace(
        posed,
        method=method,
        steps=[_written(step, units) for step in solution.steps if step.blocks],
        answers=[_answer(answer, units) for answer in solution.answers],
        check=_check(solution),
        remarks=[*posed.remarks, *solution.remarks],
    )


def _question_of(solution: WorkedSolution) -> Document:
    problem = solution.problem
    question = solution.question
    title = solution.method_title
    if problem.kind in _MANY_METHODS:
        title = f"{problem.kind.capitalize()}: {title}"
    return Document(
        problem.title or title,
        statement=question.statement,
        signs=question.signs,
        picture=Picture(question.figure) if question.figure else None,
        options=[(chr(ord("A") + index), option) for index, option in enumerate(question.options)],
        remarks=[Prose((remark,)) for remark in problem.remarks],
    )


def _written(step: records.Step, units: Units) -> WrittenStep:
    return WrittenStep(step.title, [part for block in step.blocks for part in _parts(block, units)], step.names)


def _answer(answer: records.Answer, units: Units) -> Line:
    forms = results(answer.value.value, answer.quantity.dimension, units)
    words = Prose((answer.words[:1].upper() + answer.words[1:],))
    return Line(answer.value.label, forms, words, Prose((answer.sense,)), name=answer.value.name)


def _check(solution: WorkedSolution) -> str:
    if not solution.verified:
        return "Not checked: some values in this working were replaced." if solution.answers else ""
    agrees = "The result agrees"
    if solution.compared != 1:
        agrees = f"The answers and the working ({solution.compared} values) agree"
    return f"{agrees} with {solution.route}. {solution.remark}".strip()


def _parts(block: records.Block, units: Units) -> list[Part]:
    match block:
        case records.Paragraph() | records.Heading():
            return [Text(type(block).__name__.lower(), block.text)]
        case records.Definition():
            return [_definition(block, units)]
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
    bare = [*result_forms(value.value), working_form(value.value)] if scalar else ending
    working = stages(line.formula) if line.formula.value == value.value else []
    if not line.symbols:
        working = working[1:]
    if scalar and _is_out_of_reach(value.value, line.formula):
        ending = ending[1:]
    forms = _distinct(working, [value.label, *bare]) + ending
    return Line(value.label, forms, line.reason, line.note, name=value.name, sources=value.sources)


def _is_out_of_reach(value: Expr, formula: Term) -> bool:
    """Whether it has an exact form to show, which nobody could get from the rounded decimals in the formula."""
    from_decimals = not isinstance(formula, Number) and any(is_rounded(leaf.value) for leaf in formula.leaves())
    return from_decimals and is_rounded(value) and len(result_forms(value)) > 1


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
        words = (str, Prose, type(None))
        return [
            Entry(_cell(cell), not isinstance(cell, words), index in starts, _name_of(cell))
            for index, cell in enumerate(cells)
        ]

    rows = [entries(line.cells) for line in table.rows]
    return Table([entries(line) for line in table.head], rows, [line.emphasis for line in table.rows], table.caption)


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
        return Prose((fixed(getattr(cell.value, "value", cell.value), cell.places, cell.signed),))
    if isinstance(cell, Worked):
        result = (cell.value or cell.formula).value
        ending = result_forms(result)
        forms = _distinct([write(cell.formula, Stage.NUMBERS)], ending)
        if _is_out_of_reach(result, cell.formula):
            ending = ending[1:]
        return Prose((_chain(forms + ending),))
    if isinstance(cell, Term | Expr | int):
        return Prose((working_form(cell.value if isinstance(cell, Term) else tidy(cell)),))
    return Prose((cell,))


def _chain(forms: list[Markup]) -> Markup:
    return row(*[part for form in forms for part in (EQUALS, form)][1:])


def _matrix_part(part: str | Term | Expr | Sequence[Sequence[Cell]]) -> Markup:
    if isinstance(part, str):
        return row(*items_of(maths(f"0 {part}"))[1:])  # After something, so that a leading = or + is set as usual.
    if isinstance(part, Term | Expr):
        return write(part, Stage.SYMBOLS) if isinstance(part, Term) else working_form(part)
    cells = [[_cell(cell).parts for cell in cells] for cells in part]
    return Grid(
        tuple(tuple(row(*(Word(p) if isinstance(p, str) else p for p in cell)) for cell in line) for line in cells)
    )
