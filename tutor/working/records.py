"""What a worked solution is made of. Renderers know only these, so a new method needs no new template."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.model.quantities import Quantity
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.readonly import readonly, readonly_by_identity
from tutor.sketch.shapes import Sketch
from tutor.working.detail import Showing
from tutor.working.prose import Prose
from tutor.working.terms import Term, Value


@readonly
class _Block:
    showing: Showing = field(default=Showing(), kw_only=True, compare=False)  # The recorder sets it.


@readonly
class Paragraph(_Block):
    text: Prose


@readonly
class Heading(_Block):
    text: Prose


@readonly
class Definition(_Block):
    """label = formula = numbers = result."""

    value: Value
    formula: Term
    reason: Prose = Prose()  # Stands before the line.
    note: Prose = Prose()  # Stands after it, in brackets.
    symbols: bool = True  # Whether the formula is shown in symbols before its numbers.
    units: Units | None = None  # Those that this line is in, where they are not the problem's.


@readonly
class Equation(_Block):
    """left = right: in symbols, in numbers, and collected by its unknowns."""

    left: Term
    right: Term
    reason: Prose = Prose()
    number: int | None = None
    unknowns: tuple[Expr, ...] = ()  # With none, it is not collected.
    numbers: bool = True  # Whether the form with numbers put in is shown.


@readonly
class Fixed:
    """A table entry to a set number of decimal places."""

    value: Term | Expr
    places: int
    signed: bool = False
    limit: Expr | None = None  # What it tends to, if it is the last row of an iteration.


@readonly
class Worked:
    """A table entry that shows its arithmetic as well as its result."""

    formula: Term
    value: Value | None = None  # What the formula was recorded as, if it has a name.


Cell: TypeAlias = str | Prose | Markup | Term | Expr | Fixed | Worked | None  # A str may hold $mathematics$.


@readonly
class TableRow:
    cells: Sequence[Cell]
    emphasis: str = ""  # "total" is ruled off and bold; "ruled" only ruled off.


@readonly
class Table(_Block):
    head: Sequence[Sequence[Cell]]  # One or more rows of column titles.
    rows: Sequence[TableRow]
    caption: Prose = Prose()
    groups: Sequence[int] = ()  # Sizes of the runs of columns that belong together, after the first column.


@readonly
class Numbered:
    """A square matrix, with the numbers of its degrees of freedom along the top and the side."""

    rows: Sequence[Sequence[Cell]]
    numbers: Sequence[int]


MatrixPart: TypeAlias = str | Term | Expr | Sequence[Sequence[Cell]] | Numbered


@readonly
class Matrices(_Block):
    """A line of matrices and symbols, such as K = (EI/L)[...]. A nested list is a matrix."""

    parts: Sequence[MatrixPart]


@readonly
class Figure(_Block):
    """Drawn only by the formats that show it."""

    caption: Prose
    draw: Callable[[], Sketch | list[Sketch]]
    curve: Curve | None = None  # An influence line, along which a reader may drag a load.


Block = Paragraph | Heading | Definition | Equation | Table | Matrices | Figure


@dataclass
class Step:
    title: str
    blocks: list[Block] = field(default_factory=list)
    names: list[str] = field(default_factory=list)  # Of the values first found here.
    key: str = ""  # What code knows it by, so that its title can be reworded.


@readonly_by_identity
class Whole:
    """What several answers make together, such as an influence line. The page shows it in their place."""

    words: Prose
    blocks: Sequence[Equation | Table]


@readonly
class Answer:
    quantity: Quantity
    value: Value
    words: str
    sense: str
    textbook: Value | None = None  # What the books' approximate formula gives, where `value` is exact.
    where: Prose = Prose()  # The place of a maximum, where that is not an answer of its own.
    part_of: Whole | None = None
    boxed: bool = True  # If not, only programs get it: the page neither asks for it nor gives it as an answer.
    parts: "tuple[Answer, ...]" = ()  # Those that it is made from, if it is an expression or in another unit.


@readonly
class Question:
    statement: Prose
    signs: Prose
    figure: Figure | None = None
    options: tuple[Prose, ...] = ()
    given: Prose = Prose()  # The statement without what it asks.
    signs_for: Callable[[Collection[Quantity]], Prose] | None = None  # In place of `signs`, for those that are shown.
    title: str = ""  # In place of the method's, where that would not fit this question.
