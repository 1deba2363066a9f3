"""What is already on the page: the letters of sections, the symbols in use, and what has been found or said."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.hand_methods.influence.lines import line_label
from tutor.hand_methods.influence.symbols import Symbols
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.notation.markup import Markup, Name, Script, Word, items_of, row
from tutor.notation.names import maths
from tutor.notation.unicode import to_unicode
from tutor.questions.moving_loads import free_letter, section_names
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Value


class Page:
    ordinate_letter = "y"
    letters: ClassVar[dict[str, str]] = {}  # For quantities that the books do not write by their names.

    def __init__(self, problem: Problem[Any], work: Working, joints: Mapping[Expr, str]) -> None:
        """`joints` holds the name of each station, by its x."""
        self.problem = problem
        self.work = work
        self.stations = list(joints)
        self.names = section_names(problem) | dict(joints)
        self.symbols = Symbols(map(str, problem.symbols))
        self.found: dict[tuple[Quantity, Expr, Expr], Value] = {}  # Ordinates under loads, by line, place and height.
        self.areas: dict[tuple[Quantity, Expr, Expr], Value] = {}  # By line, start and end.
        self.crossings: dict[tuple[Quantity, Expr], Value] = {}  # Where each line crosses zero.
        self.asked_whole: set[Quantity] = set()  # The lines whose every ordinate is in the answer.
        self.quoted: set[str] = set()  # The symbols in working that is copied from another method.
        self._said: set[str] = set()

    @property
    def asks_for_ordinates(self) -> bool:
        """Whether the question is about the lines themselves, and not about loads on them."""
        return bool(self.problem.find) and all(asked.name == "IL" for asked in self.problem.find)

    def is_first_time(self, sentence: str) -> bool:
        """Whether this has still to be said. It is then taken as said."""
        is_new = sentence not in self._said
        self._said.add(sentence)
        return is_new

    def place_name(self, place: Expr) -> Prose:
        return Prose((self.names[place],)) if place in self.names else prose("$x$ = {}", place)

    def where_x_is(self) -> Prose:
        """To follow "at"."""
        origin = self.names.get(ZERO)
        return prose("a distance $x$ from {}", origin) if origin else prose("$x$")

    def name_of(self, place: Expr) -> str:
        """A section that has no letter is given one."""
        if place not in self.names:
            self.names[place] = free_letter(self.problem, self.names.values())
        return self.names[place]

    def label(self, quantity: Quantity, word: str = "", letter: str = "") -> Markup:
        """Such as BM_C,max. With a `letter`, all that is its subscript."""
        has_letter = quantity.at in self.names and quantity.end is None
        label = label_of(replace(quantity, text=""))
        if has_letter and not (quantity.name == "V" and quantity.at in self.stations):
            base = label_of(Quantity(self.letters.get(quantity.name, quantity.name)))
            below = self.names[quantity.at] + (",left" if quantity.left else "")
            label = Script(base.base if isinstance(base, Script) else base, Word(below))
        if letter:
            return Script(Name(letter), Word(f"{to_unicode(label).replace('_', ',')},{word}"))
        return _with_subscript(label, word) if word else label

    def line_label(self, quantity: Quantity) -> Markup:
        """For its equation, in which x says where the load is."""
        return self.label(quantity) if quantity.at in self.names and quantity.end is None else line_label(quantity)

    def primed_label(self, reaction: Quantity) -> Markup:
        """For its value under one position of the moving load."""
        letter, _, below = reaction.key.partition("_")
        self.symbols.reserve(letter, below)
        label = maths(self.symbols.primed(letter, below))
        return self.primed_label(reaction) if self.is_in_use(label) else label

    def is_in_use(self, label: Markup) -> bool:
        text = to_unicode(label)
        return text in self.quoted or any(to_unicode(value.label) == text for value in self.work.values.values())


def _with_subscript(label: Markup, word: str) -> Markup:
    first, *rest = items_of(label)
    if isinstance(first, Script) and first.below is not None:
        return row(replace(first, below=Word(f"{to_unicode(first.below)},{word}")), *rest)
    return row(Script(first, Word(word)), *rest)
