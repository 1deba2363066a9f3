"""Writing quoted results on the page: their letters, and their sum."""

from collections import Counter
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.own_loads import Acting, own_loads
from tutor.hand_methods.standard.parts import Part
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import Dimension
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup, Name, Script, Word, items_of
from tutor.notation.unicode import to_unicode
from tutor.steps.standard_cases import Letters, Moment, Point, Sinking, Span, Triangle, Turning, Udl
from tutor.steps.standard_cases.loadings import DIMENSIONS
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.naming import Sense
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, term
from tutor.working.writing import Stage, write

_LONGEST_LINE = 13  # Letters and numbers in a sum of results. In a longer one, each load gets a line.
_PLAIN_LETTERS = {"W", "w", "M", "L", "k", "AE"}
LOAD_WORDS = {Point: "point load", Moment: "couple", Udl: "UDL", Triangle: "triangular load", Sinking: "settlement",
              Turning: "support rotation"}  # fmt: skip
Quoted = tuple[Acting, Term]


@dataclass(frozen=True)
class Title:
    """How a value is named in the working, and how it is printed."""

    name: Quantity | str
    label: Markup
    dimension: Dimension
    sense: Sense | None = None

    @property
    def key(self) -> str:
        return self.name.key if isinstance(self.name, Quantity) else self.name


class Page:
    def __init__(self, problem: Problem[Structure], work: Working, layout: Layout) -> None:
        self.problem = problem
        self.work = work
        self.layout = layout
        self.letters = Letters(problem.symbols)
        self.own_loads = own_loads(layout)
        self.prime = ""
        self.cause = Prose()  # Of the values in a case of loading.
        self.case_numbers: dict[object, int] = {}
        self._told: set[str] = set()
        self._counts: Counter[str] = Counter()

    def case(self, tag: str, prime: str, cause: Prose) -> "Page":
        """For the loads alone, or for one redundant alone."""
        view = copy(self)
        view.work, view.prime, view.cause = self.work.case(tag), prime, cause
        return view

    def number_of(self, part: Part, acting: Acting) -> int:
        """Of its standard case. A redundant is the same case before and after its size is found."""
        loading = acting.loading
        size = to_unicode(loading.size.label) if isinstance(loading.size, Value) else loading.size
        key = part, replace(loading, size=0), size, acting.sign
        return self.case_numbers.setdefault(key, len(self.case_numbers) + 1)

    def label(self, letter: str, below: str) -> Markup:
        return Script(Name(letter + self.prime), Word(below))

    def span(self, part: Part) -> Span:
        parts = self.layout.parts
        differ = len({each.EI for each in parts if each.EI is not None}) > 1
        rigidity = ONE if part.EI is None else self.letters("EI", part.EI, part.name if differ else "")
        inner = set(part.places) - {part.first, part.last}
        is_several_spans = not inner.isdisjoint(self.layout.structure.support_at)
        mark = part.name if len(parts) > 1 or is_several_spans else ""
        return Span(part.ends, part.length, rigidity, self.work.ordering, self.letters, mark)

    def length(self, part: Part) -> Term:
        return self.letters("L", part.length, self.span(part).mark)

    def distance(self, part: Part, place: Expr) -> Term:
        return self.length(part) if place == part.length else self.letters("x", place)

    def say_once(self, sentence: str) -> None:
        """In brief too, unless the idea there is a compatibility equation."""
        if sentence not in self._told:
            self._told.add(sentence)
            with self.work.only(*((EXAM, FULL) if self.layout.redundants else EVERY_LEVEL)):
                self.work.say(sentence)

    def let(self, title: Title, formula: Term, reason: str | Prose = "", part: Part | None = None) -> Value:
        if part is not None:
            self.explain_letters(formula, part)
        if self.prime and _only_reorders(formula):
            formula = Number(formula.value, formula.inputs)
        name, dimension = title.name, title.dimension
        return self.work.let(
            name, formula, dimension, label=title.label, sense=title.sense, reason=self.cause or reason
        )

    def superpose(self, title: Title, part: Part, moved: Term, quoted: Sequence[Quoted], reason: str = "") -> Value:
        """`moved` is what the part gets as a rigid body, and `quoted` is what each load adds."""
        quoted = [(acting, result) for acting, result in quoted if result is not NOTHING]
        whole = add_up([moved, *(result for _, result in quoted)])
        if len(quoted) < 2 or len(list(whole.leaves())) <= _LONGEST_LINE:
            return self.let(title, whole, reason, part)
        self.explain_letters(whole, part)
        numbers = {id(acting): number for number, acting in enumerate(self.own_loads[part, part.way], start=1)}
        if len(self.layout.parts) > 1 or any(id(acting) not in numbers for acting, _ in quoted):
            numbers = {id(acting): number for number, (acting, _) in enumerate(quoted, start=1)}
        shares = [self.share(title, numbers[id(each)], result, self.load_in_words(each)) for each, result in quoted]
        return self.let(title, add_up([moved, *shares]), reason)

    def share(self, title: Title, number: int, result: Term, reason: str | Prose = "") -> Value:
        if isinstance(title.label, Script) and title.label.below is not None:
            label = Script(title.label.base, Word(f"{to_unicode(title.label.below)}{number}"))
        else:
            letter = items_of(title.label)[0]
            letter = letter.base if isinstance(letter, Script) else letter
            self._counts[to_unicode(letter)] += 1
            label = Script(letter, Word(str(self._counts[to_unicode(letter)])))
        name = f"{title.key}_load{number}"
        return self.work.let(name, result, title.dimension, label=label, reason=reason, sense=title.sense)

    def load_in_words(self, acting: Acting) -> Prose:
        size, kind = acting.loading.size, type(acting.loading)
        if isinstance(size, Value):
            return prose("Due to {}", size.label)
        words = LOAD_WORDS[kind]
        return self.work.prose(f"{words[0].upper()}{words[1:]} of {{}}", (term(size).value, DIMENSIONS[kind]))

    def explain_letters(self, formula: Term, part: Part) -> None:
        """The values of the letters that are new to the page, unless all are plain."""
        letters, meanings = [], []
        for leaf in formula.leaves():
            if not isinstance(leaf, Value) or (letter := to_unicode(leaf.label)) in self._told:
                continue
            if self.letters.has_given(leaf) and not letter.startswith(("EI", "L_")):
                self._told.add(letter)
                letters.append(letter)
                meanings.append(self.work.prose("{} = {}" + _measured_from(letter, part), leaf.label, leaf))
        if not _PLAIN_LETTERS.issuperset(letters):
            self.work.say(prose("Here ") + series(meanings) + ".")


def _only_reorders(formula: Term) -> bool:
    """Whether its result is the same letters in another order, as V L³/3EI is L³V/3EI."""
    forms = write(formula, Stage.SYMBOLS), working_form(formula.value)
    first, second = (sorted(to_unicode(form).replace(" ", "")) for form in forms)
    return first == second


def _measured_from(letter: str, part: Part) -> str:
    if letter.startswith(("b", "x′")):
        return f" from {part.last}"
    return f" from {part.first}" if letter[0] in "axz" else ""
