"""The recorder: what a hand method writes its working to."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any

from sympy import Expr, S, nan, zoo

from tutor.algebra.curves import Curve
from tutor.algebra.exact import variable
from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError, Undecidable
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import RATIO, Dimension, Units
from tutor.notation.markup import Markup, Word
from tutor.notation.names import maths, symbol_markup
from tutor.readonly import readonly, readonly_by_identity
from tutor.sampling.sampler import Sampler
from tutor.sketch.shapes import Sketch
from tutor.working.detail import BRIEF, EVERY_LEVEL, FULL, Detail, Passage, Showing
from tutor.working.naming import Sense, label_of, sense_of, words_for
from tutor.working.places import with_place
from tutor.working.prose import Prose, Slot, prose
from tutor.working.records import (
    Answer,
    Block,
    Cell,
    Definition,
    Figure,
    Heading,
    Matrices,
    MatrixPart,
    Paragraph,
    Step,
    Table,
    TableRow,
)
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Operand, Term, Value, term

Name = str | Quantity
_THIS_ENTRY = Word("this entry")
_BEYOND_BRIEF = EVERY_LEVEL - {BRIEF}


@readonly
class Comparison:
    """A value of the working beside the same thing found another way."""

    name: str
    worked: Expr
    expected: Callable[[], Expr]
    tolerance: Expr = S.Zero


@readonly
class Claim:
    """What must hold when a value of the working is put back into the problem."""

    name: str
    text: str
    holds: Callable[[], bool]


@readonly
class Survey:
    """A value of the working, with a search in floats that says what it finds instead, or None if it agrees."""

    name: str
    worked: Expr
    fault: Callable[[Sampler], str | None]


class Working:
    """Every value gets a name. An override replaces the value of that name, and all that follows uses it."""

    def __init__(self, units: Units, ordering: Ordering, overrides: Mapping[str, Expr] | None = None) -> None:
        self.units, self.ordering, self.overrides = units, ordering, dict(overrides or {})
        self.steps: list[Step] = []
        self.values: dict[str, Value] = {}
        self.quantities: dict[str, Quantity] = {}  # The values that the self-check can look up.
        self.answers: list[Answer] = []
        self.unboxed: set[Quantity] = set()  # Usual answers that a program may count on, and no examiner asks for.
        self.places: dict[Quantity, Prose] = {}  # Where each extreme force is, in words.
        self.remarks: list[Prose] = []  # On what was asked, where only the working can tell.
        self.cases: dict[str, WorkedSolution] = {}  # Of a question in several cases, by their names.
        self.of_cases: dict[Quantity, Answer] = {}  # What each of them was asked for.
        self.comparisons: list[Comparison] = []
        self.claims: list[Claim] = []
        self.surveys: list[Survey] = []
        self.broken_claims: list[str] = []
        self.numbered: list[int] = []  # The equation numbers used so far.
        self.problem: Problem[Any] | None = None  # As posed, for a quantity that needs its options.
        # From the solver: the step for a quantity that belongs to another method, such as DF or Ds.
        self.record_property: Callable[[Working, Structure, Quantity], None] | None = None
        self._case = ""
        self._prepared: dict[str, Definition] = {}
        self._follow_ups: list[Callable[[], object]] = []
        self._levels: list[frozenset[Detail]] = []  # From each `only` that is open.
        self._passages: list[Passage] = []  # Those that are open, the innermost last.

    def __contains__(self, name: Name) -> bool:
        return self._key(name) in self.values

    def __getitem__(self, name: Name) -> Value:
        return self.values[self._key(name)]

    def get(self, name: Name) -> Value | None:
        return self.values.get(self._key(name))

    def _key(self, name: Name) -> str:
        return self._case + _key(name)

    def case(self, tag: str) -> "Working":
        """The same page, for another set of loads such as a unit load. Its names start `tag.`, and the self-check
        does not take them for the problem's own. Its steps become headings within the current step."""
        view = copy(self)
        view._case = f"{self._case}{tag}."
        return view

    @property
    def is_a_case(self) -> bool:
        return bool(self._case)

    def step(self, title: str, why: str | Prose = "", *slots: Slot, key: str = "") -> None:
        """Start a titled step, with a sentence on why it is taken. Give it a `key` if `is_in_step` is to know it."""
        if self._case:
            self.heading(title)
        else:
            self.steps.append(Step(title, key=key))
        if why:
            self.say(why, *slots)

    def is_in_step(self, key: str) -> bool:
        """Whether the step now being written was started with this key."""
        return self.steps[-1].key == key

    def prose(self, text: str | Prose, *slots: Slot) -> Prose:
        return prose(text, *slots, units=self.units)

    def say(self, text: str | Prose, *slots: Slot) -> None:
        """A sentence that an examiner looks for. It is left out of the brief working."""
        self.add(Paragraph(self.prose(text, *slots)))

    def explain(self, text: str | Prose, *slots: Slot) -> None:
        """A sentence that teaches, for full detail only."""
        with self.only(FULL):
            self.say(text, *slots)

    def idea(self, text: str | Prose, *slots: Slot) -> None:
        """The sentence that names the idea, for the brief working only."""
        with self.only(BRIEF):
            self.say(text, *slots)

    @contextmanager
    def only(self, *levels: Detail) -> Iterator[None]:
        """What is written inside is shown at these levels of detail, and no other."""
        self._levels.append(frozenset(levels))
        try:
            yield
        finally:
            self._levels.pop()

    @contextmanager
    def if_needed(self) -> Iterator[None]:
        """Below full detail, a named line inside is shown only if the answer rests on it.

        Sentences, equations, tables and figures are shown if it rests on any value that is named inside.
        """
        self._passages.append(Passage())
        try:
            yield
        finally:
            self._passages.pop()

    def together(self) -> AbstractContextManager[None]:
        """Within `if_needed`, lines that stand or fall as one, such as an equation and its root."""
        return self.if_needed() if self._passages else nullcontext()

    def follow_up(self, record: Callable[[], object]) -> None:
        """Working that nobody asked for. It comes last, and is done only if full detail is wanted.

        A case, such as a unit load, has none.
        """
        if not self._case:
            self._follow_ups.append(record)

    @property
    def has_follow_up(self) -> bool:
        return bool(self._follow_ups)

    def drop_follow_ups(self) -> bool:
        """Returns whether there were any."""
        had_some = self.has_follow_up
        self._follow_ups.clear()
        return had_some

    def record_follow_ups(self, levels: Iterable[Detail] = (FULL,)) -> None:
        """One that fails stays on the list, so that asking again cannot give half of it as the whole."""
        with self.only(*levels):
            while self._follow_ups:
                self._follow_ups[0]()
                del self._follow_ups[0]

    def heading(self, text: str | Prose, *slots: Slot) -> None:
        self.add(Heading(self.prose(text, *slots)))

    def figure(
        self, caption: str | Prose, draw: Callable[[], Sketch | list[Sketch]], curve: Curve | None = None
    ) -> None:
        self.add(Figure(prose(caption), draw, curve))

    def table(
        self,
        head: Sequence[Cell],
        rows: Iterable[TableRow | Sequence[Cell]],
        caption: str | Prose = "",
    ) -> None:
        """Nothing is written if there are no rows."""
        if body := [row if isinstance(row, TableRow) else TableRow(row) for row in rows]:
            uses = [name for row in body for cell in row.cells if isinstance(cell, Term) for name in cell.inputs]
            self.add(Table([head], body, prose(caption)), uses)

    def matrices(self, *parts: MatrixPart) -> None:
        """`work.matrices("K =", EI / L, rows)`: strings are mathematics, and lists of rows are matrices."""
        self.add(Matrices(parts))

    def add(self, block: Block, uses: Iterable[str] = ()) -> None:
        """`uses` are the named values in it."""
        uses = tuple(uses)
        self.reveal(uses)
        usual = _BEYOND_BRIEF if isinstance(block, Paragraph | Heading | Figure) else EVERY_LEVEL
        showing = Showing(
            levels=EVERY_LEVEL.intersection(*self._levels) if self._levels else usual,
            passage=self._passages[-1] if self._passages else None,
            uses=uses,
            on_call=block.showing.on_call,
        )
        self.steps[-1].blocks.append(replace(block, showing=showing))

    def let(
        self,
        name: Name,
        formula: Operand,
        dimension: Dimension = RATIO,
        *,
        label: str | Markup = "",
        reason: str | Prose = "",
        note: str | Prose = "",
        sense: Sense | None = None,
        symbols: bool = True,
        when_used: bool = False,
    ) -> Value:
        """Name a value and write its line. A Quantity brings its own dimension, label and sense.

        With `when_used`, the line is written only if and when another line needs it.
        """
        formula = term(formula)
        value = self._define(name, formula, dimension, label, sense)
        note = prose(note or self.direction(value, value.sense))
        showing = Showing(on_call=when_used)
        self._prepared[value.name] = Definition(value, formula, prose(reason), note, symbols, showing=showing)
        if not when_used:
            self.reveal([value.name])
        return value

    def keep(
        self,
        name: Name,
        formula: Operand,
        dimension: Dimension = RATIO,
        label: str | Markup = "",
        sense: Sense | None = None,
    ) -> Value:
        """Name a value that stands in a table or a sentence, with no line of its own."""
        formula = term(formula)
        self.reveal(formula.inputs)
        value = self._define(name, formula, dimension, label, sense)
        self._found_here(value.name)
        return value

    def cell(self, name: str, amount: Expr, places: int) -> Value:
        """Name a rounded entry of an iteration table, so that a student can fill it in. Nothing exact rests on it."""
        key = self._key(name)
        self.values[key] = Value(_THIS_ENTRY, self.overrides.get(key, amount), name=key, places=places)
        return self.values[key]

    def show(
        self,
        label: str | Markup,
        formula: Operand,
        dimension: Dimension = RATIO,
        reason: str | Prose = "",
        symbols: bool = True,
    ) -> Value:
        """Write a line that needs no name: an expression in unknowns or in x, or a sum made as a check."""
        formula = term(formula)
        value = Value(_markup(label), formula.value, dimension, sources=formula.inputs)
        self.add(Definition(value, formula, prose(reason), symbols=symbols), formula.inputs)
        return value

    def is_waiting(self, name: Name) -> bool:
        """Whether its line has been put off, and is still unwritten."""
        return self._key(name) in self._prepared

    def reveal(self, names: Iterable[str]) -> None:
        """Write the lines that were put off until these values were used."""
        for name in names:
            if line := self._prepared.pop(name, None):
                self.add(line, line.formula.inputs)
                self._found_here(name)

    def _found_here(self, name: str) -> None:
        self.steps[-1].names.append(name)
        for passage in self._passages:
            passage.names.add(name)

    def _define(
        self, name: Name, formula: Term, dimension: Dimension, label: str | Markup, sense: Sense | None = None
    ) -> Value:
        key = self._key(name)
        if key in self.values:
            raise ValueError(f"{key} is defined twice")
        if isinstance(name, Quantity):
            dimension, sense = name.dimension, sense or sense_of(name)
            self.quantities |= {} if self._case else {key: name}
        amount = self.overrides.get(key, formula.value)
        if isinstance(amount, Expr) and not amount.is_Rational and amount.has(nan, zoo):
            raise ProblemError(
                "A value in the working is infinite, so this problem has no answer.",
                "Is a rigidity, a length or a stiffness zero somewhere?",
            )
        self.values[key] = Value(_label(name, label), amount, dimension, key, formula.inputs, sense)
        return self.values[key]

    def direction(self, value: Value, sense: Sense | None) -> str:
        sign = self._sign_of(value) if sense else None
        return sense[sign < 0] if sense and sign else ""

    def _sign_of(self, value: Value) -> int | None:
        settled = all(each.is_positive for each in value.value.free_symbols)
        return self.ordering.known_sign(value.value) if settled else None

    def answer(
        self, quantity: Quantity, value: Value | None = None, words: str = "", sense: Sense | None = None
    ) -> None:
        """Put a value in the box. By default it is the one already named after the quantity."""
        value = value or self[quantity]
        with self.only(FULL) if quantity in self.unboxed else nullcontext():
            self.reveal(value.inputs)
        if quantity not in self:
            value = self.keep(quantity, value)
        self.quantities[quantity.key] = quantity
        value = replace(value, sense=sense or value.sense or sense_of(quantity))
        direction = self.direction(value, value.sense)
        sign = self._sign_of(value) if quantity.of else None
        words = with_place(words or words_for(quantity, sign), quantity, self.problem)
        self.answers.append(Answer(quantity, value, words, direction, boxed=quantity not in self.unboxed))

    def also_answer(self, textbook: Value) -> None:
        """Set the books' approximate value beside the last answer. Marking accepts either."""
        self.answers[-1] = replace(self.answers[-1], textbook=textbook)

    def locate_answer(self, where: Prose) -> None:
        """Say in the box where the last answer occurs."""
        self.answers[-1] = replace(self.answers[-1], where=where)

    def confirm(self, value: Value, expected: Callable[[], Expr], tolerance: Expr = S.Zero) -> None:
        """Have the self-check compare a value with one found by an independent route."""
        self.comparisons.append(Comparison(value.name, value.value, expected, tolerance))

    def put_back(self, value: Value, claim: str, holds: Callable[[], bool]) -> None:
        """Have the self-check test a root in its condition, rather than find it again with the same solver."""
        self.claims.append(Claim(value.name, claim, holds))

    def survey(self, value: Value, fault: Callable[[Expr, Sampler], str | None]) -> None:
        """Have the self-check test a value by sampling."""
        self.surveys.append(Survey(value.name, value.value, partial(fault, value.value)))

    def insist(self, claim: str, holds: bool) -> None:
        """Have the self-check fail unless a claim that the working rests on holds."""
        if not holds:
            self.broken_claims.append(claim)

    @contextmanager
    def if_decidable(self, unless: bool = False) -> Iterator[None]:
        """Working that nobody asked for is dropped whole, if it turns out to depend on how symbols compare.

        Pass `unless=True` where it was asked for after all.
        """
        last = self.steps[-1]
        lists: list[list[Any]] = [self.steps, last.blocks, last.names, self.numbered]
        lists += [self.comparisons, self.claims, self.surveys, self._follow_ups]
        tables: list[dict[str, Any]] = [self.values, self.quantities, self._prepared]
        sizes, saved = [len(each) for each in lists], [dict(each) for each in tables]
        try:
            yield
        except Undecidable:
            if unless:
                raise
            for each, size in zip(lists, sizes, strict=True):
                del each[size:]
            for table, before in zip(tables, saved, strict=True):
                table.clear()
                table.update(before)


@readonly_by_identity
class Unknown(Value):
    """A value still to be found. Until then it stands in formulas as its own symbol."""

    target: Name = ""


def unknown(name: Name, dimension: Dimension = RATIO, symbol: str = "", sense: Sense | None = None) -> Unknown:
    """`symbol` is how it is printed, such as `theta_B` or `X_1`; by default, its name."""
    key = _key(name)
    stand_in = variable(symbol or key.replace("dv_", "delta_").replace("dh_", "delta_h"))
    dimension = name.dimension if isinstance(name, Quantity) else dimension
    return Unknown(symbol_markup(stand_in.name), stand_in, dimension, target=name, sense=sense)


def _key(name: Name) -> str:
    return name.key if isinstance(name, Quantity) else name


def _markup(label: str | Markup) -> Markup:
    return maths(label) if isinstance(label, str) else label


def _label(name: Name, label: str | Markup) -> Markup:
    if label:
        return _markup(label)
    return label_of(name) if isinstance(name, Quantity) else symbol_markup(name)
