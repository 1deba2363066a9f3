"""The redundants as unknowns, and the movements that belong to the released parts themselves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Expr, Mul

from tutor.algebra.exact import linear_parts, symbol, tidy
from tutor.model.units import Dimension
from tutor.steps.redundants.primary import Primary, movement_dimension
from tutor.steps.redundants.releases import record_release
from tutor.steps.virtual_work.imposed import free_stretches
from tutor.steps.virtual_work.share import Share
from tutor.working.equations import Condition, solve_together, write_equation
from tutor.working.naming import sense_of
from tutor.working.prose import prose, series
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, given, named, term

_RIGIDITIES = tuple(map(symbol, ("EI", "AE", "E", "I", "A")))


class Redundants:
    """Each is numbered from 1, and named X_1, X_2, ... in the working. A lone one is printed as X."""

    def __init__(self, work: Working, primary: Primary) -> None:
        self.work = work
        self.primary = primary
        self.forces = dict(enumerate(primary.redundants, start=1))
        self.are_several = len(self.forces) > 1
        self.unknowns: dict[int, Unknown] = {
            n: unknown(f"X_{n}", force.dimension, f"X{self.mark(n)}", sense_of(force))
            for n, force in self.forces.items()
        }

    def mark(self, number: int) -> str:
        return f"_{number}" if self.are_several else ""

    def record_release(self, coordinates: bool = False) -> None:
        symbols = {force: self.unknowns[n].label for n, force in self.forces.items()}
        record_release(self.work, self.primary, symbols, coordinates)

    def dimension(self, number: int) -> Dimension:
        """Of the movement that goes with a redundant."""
        return movement_dimension(self.forces[number])

    def give(self, number: int, size: Term) -> Iterator[Share]:
        """How far the released bar or spring itself stretches under a force."""
        force = self.forces[number]
        if (bar := self.primary.bar_of(force)) and bar.AE is not None:
            L, AE = given(L=bar.length, AE=bar.AE)
            yield Share("released_bar", f"Bar {bar.name} itself", size * L / AE)
        if (stiffness := self.primary.stiffness_of(force)) is not None:
            yield Share("released_spring", f"The spring at {force.joint}", size / named("k_s", stiffness))

    def misfit(self, number: int) -> Iterator[Share]:
        """How much too long the released bar is, with no force in it."""
        if bar := self.primary.bar_of(self.forces[number]):
            for cause, words, stretch in free_stretches(self.primary.whole, bar):
                yield Share(f"{cause}_{bar.name}", f"{bar.name}, {words}", stretch)

    def record_given_movement(self, number: int) -> Term:
        """What the movement at a redundant has to come to: nothing, unless its support is given to move."""
        force = self.forces[number]
        if (movement := self.primary.movement_at(force)) == 0:
            return NOTHING
        where = f"Support {force.joint}" if force.joint else f"The support of {force.end}"
        reason = self.work.prose(f"{where} moves, in the direction of {{}}", self.unknowns[number].label)
        label = f"Δ{self.mark(number)}"
        return self.work.let(f"Delta_{number}", movement, self.dimension(number), label=label, reason=reason)

    def solve(self, conditions: Sequence[Condition]) -> None:
        """A rigidity that divides every coefficient is cancelled first."""
        work = self.work
        unknowns = list(self.unknowns.values())
        symbols = tuple(size.value for size in unknowns)
        rows = [linear_parts(condition.balance.value, symbols) for condition in conditions]
        scale = _shared_rigidity([value for coefficients, _ in rows for value in coefficients.values()])
        equations = []
        for condition, (coefficients, constant) in zip(conditions, rows, strict=True):
            if scale == 1:
                equations.append(write_equation(work, condition, unknowns, numbered=self.are_several))
                continue
            write_equation(work, condition, (), numbered=False)
            left = add_up(term(coefficients.get(size.value, 0) * scale) * size for size in unknowns)
            right = Number(tidy(-constant * scale), condition.balance.inputs)
            scaled = Condition(left, right, work.prose("Times {}", scale))
            cancelled = write_equation(work, scaled, (), numbered=self.are_several)
            equations.append(replace(cancelled, unknowns=symbols))
        solve_together(work, equations, unknowns)

    def record_value(self, number: int, formula: Term) -> None:
        size = self.unknowns[number]
        self.work.let(size.target, formula, size.dimension, label=size.label, sense=size.sense)

    def found(self, number: int) -> Value:
        return self.work[self.unknowns[number].target]

    def name_reactions(self) -> None:
        for number, force in self.forces.items():
            if force.joint is not None:
                self.work.let(force, self.found(number))


def _shared_rigidity(coefficients: Sequence[Expr]) -> Expr:
    """EI, AE or their like, if each of these is over it; else 1."""

    def divides_all(rigidity: Expr) -> bool:
        return all(rigidity not in tidy(coefficient * rigidity).free_symbols for coefficient in coefficients)

    return Mul(*filter(divides_all, _RIGIDITIES))


def record_sum(work: Working, name: str, label: tuple[str, str], found: Sequence[Share], dimension: Dimension) -> Value:
    """One line, if the terms are few; else a line for each, and their sum. `label` is a letter and its subscript."""
    letter, below = label
    whole = f"{letter}_{{{below}}}"
    if len(found) <= 2:
        reason = series([prose(share.reason) for share in found], last="; ") or "Every product is zero"
        return work.let(name, add_up(share.formula for share in found), dimension, label=whole, reason=reason)
    terms = []
    for number, share in enumerate(found, start=1):
        part = f"{letter}_{{{below},{number}}}"
        terms.append(work.let(f"{name}_{share.key}", share.formula, dimension, label=part, reason=share.reason))
    return work.let(name, add_up(terms), dimension, label=whole, reason="In all")
