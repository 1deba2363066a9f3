"""Quoting from the table: a standard result as a formula, with the numbers of the problem put in."""

from dataclasses import dataclass, field, replace

from sympy import Expr, Symbol

from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.algebra.ordering import Ordering
from tutor.steps.standard_cases import cases
from tutor.steps.standard_cases.cases import CANTILEVER, FIXED, NAMED_PLACES, SIMPLE, SIZE, Case, Ends, L, a, b, c
from tutor.steps.standard_cases.forms import form_of
from tutor.steps.standard_cases.letters import Letters
from tutor.steps.standard_cases.loadings import Loading, Moment, Point, Sinking, Triangle, Turning, Udl, places_of
from tutor.working.terms import Operand, Term, term

_LOADS = {Point: "point", Moment: "couple", Udl: "udl", Sinking: "sinking", Turning: "turning"}
_LETTERS = {Point: "W", Moment: "M", Udl: "w", Triangle: "w", Sinking: "Δ", Turning: "θ"}


@dataclass(frozen=True)
class Span:
    """One uniform span. A cantilever, or a propped one, is fixed at its first end, and places are measured from there.

    Loads and deflections are downward, reactions upward, and couples, slopes and end moments clockwise, all as seen
    with the first end on the left. `mark` is a subscript for L.

    A load is a from the first end and b from the other. A section is x from the first end, or x′ from the other.
    """

    ends: Ends
    length: Operand
    EI: Operand
    ordering: Ordering = Ordering()
    letters: Letters = field(default_factory=Letters)
    mark: str = ""

    def deflection(self, load: Loading, at: Expr) -> Term:
        return self._quote(load, "dv", at)

    def slope(self, load: Loading, at: Expr) -> Term:
        return self._quote(load, "theta", at)

    def bending_moment(self, load: Loading, at: Expr, left: bool = False) -> Term:
        """Sagging; just left of the place if `left`."""
        return self._quote(load, "BM", at, left)

    def shear(self, load: Loading, at: Expr, left: bool = False) -> Term:
        """Upward on the left of the section."""
        return self._quote(load, "SF", at, left)

    def reaction(self, load: Loading, at: Expr) -> Term:
        """At 0 or at the length."""
        return self._quote(load, "V", at)

    def end_moment(self, load: Loading, at: Expr) -> Term:
        """From the support at 0 or at the length."""
        return self._quote(load, "M", at)

    def maximum_deflection(self, load: Loading) -> tuple[Term, Term] | None:
        """Its place and its value, which is negative if it is upward. None if the table has no formula for it."""
        case = self._case(load)
        if self.ends == CANTILEVER:
            return self._written(L, load), self.deflection(load, self._length)
        if a not in case.places:
            place, value = cases.peak(case)
            return self._written(place, load), self._written(value, load)
        if not isinstance(load, Point) or self.ends not in (SIMPLE, FIXED):
            return None
        place, value = cases.peak(case)
        if self.ordering.less(self._length, 2 * load.at):
            return self._written(place, load), self._written(value, load)
        mirrored = {a: L - a}
        from_the_far_end = self._written(place.xreplace(mirrored), load)
        return self._written(L, load) - from_the_far_end, self._written(value.xreplace(mirrored), load)

    def stiffness(self, at: Expr) -> Term:
        """The force for a unit deflection at this place: 3EI/L³, 48EI/L³, 12EI/L³."""
        return self._per_unit(Point(ONE, at), "dv")

    def rotational_stiffness(self, at: Expr) -> Term:
        """The couple for a unit rotation at this place: 4EI/L at the prop of a propped span, 3EI/L of a simple one."""
        return self._per_unit(Moment(ONE, at), "theta")

    @property
    def _length(self) -> Expr:
        return term(self.length).value

    def _share(self, place: Expr) -> Expr:
        """Of the length. A length in decimals, over itself, would give 1.000 and not the 1 of the table."""
        return ONE if place == self._length else tidy(place / self._length)

    def _per_unit(self, load: Point | Moment, name: str) -> Term:
        case = self._case(load)
        return self._written(SIZE / cases.formula(case, name, case.places[0]), load)

    def _case(self, load: Loading) -> Case:
        places = [NAMED_PLACES.get(self._share(place), a) for place in places_of(load)]
        if len(places) == 2 and places[0] != 0 and places[1] != L:
            places = [a, a + c]
        if isinstance(load, Triangle):
            return Case(self.ends, "rising" if load.rising else "falling", tuple(places))
        return Case(self.ends, _LOADS[type(load)], tuple(places))

    def _quote(self, load: Loading, name: str, at: Expr, left: bool = False) -> Term:
        case = self._case(load)
        if self.ends == CANTILEVER and self._share(at) not in NAMED_PLACES:
            case = replace(case, places=tuple(a if place == L / 2 else place for place in case.places))
        if isinstance(load, Udl) and case.places[0] == a and (self.ends == CANTILEVER or case.places[1] != L):
            to_its_end = replace(load, start=ZERO)
            too_much = replace(load, start=ZERO, end=load.start)
            return self._quote(to_its_end, name, at, left) - self._quote(too_much, name, at, left)
        at = tidy(at)
        breaks = [place for place in places_of(load) if place not in (0, self._length)]
        piece = sum(self.ordering.compare(at, place) >= left for place in breaks)
        own_places = dict(zip(places_of(load), case.places, strict=True))
        place = own_places.get(at, NAMED_PLACES.get(self._share(at), X))
        if place == L / 2 and self.ends == CANTILEVER and a in case.places:
            place = X
        formula = cases.formula(case, name, place, piece)
        if place == X and self.ends in (SIMPLE, FIXED) and breaks and piece == len(breaks):
            return self._written(formula.xreplace({X: L - X}), load, self._length - at, "x′")
        return self._written(formula, load, at)

    def _written(self, formula: Expr, load: Loading, at: Expr = ZERO, x: str = "x") -> Term:
        size = load.size
        if isinstance(size, Expr) and size.could_extract_minus_sign():
            size, formula = -size, formula.xreplace({SIZE: -SIZE})
        places = places_of(load)
        inner = [place for place in places if place not in (0, self._length)] or [ZERO]
        self.letters.reserve(*places, at, *(term(each).value for each in (size, self.length, self.EI)))
        meanings: dict[Symbol, tuple[str, Operand, str]] = {
            SIZE: (_LETTERS[type(load)], size, load.mark),
            L: ("L", self.length, self.mark),
            cases.EI: ("EI", self.EI, ""),
            a: ("a", inner[0], load.mark),
            b: ("b", self._length - inner[-1], load.mark),
            c: ("c", inner[-1] - inner[0], load.mark),
            X: (x, at, ""),
        }
        rest = L - a - c if len(inner) == 2 else L - a
        uses_b = self.ends != CANTILEVER and formula.has(a)
        return form_of(formula, rest if uses_b else None).written(lambda each: self.letters(*meanings[each]))


def axial_stiffness(length: Operand, AE: Operand, letters: Letters | None = None, mark: str = "") -> Term:
    """AE/L"""
    letter = letters or Letters()
    values = {L: letter("L", length, mark), cases.AE: letter("AE", AE)}
    return form_of(cases.bar_stiffness()).written(values.__getitem__)
