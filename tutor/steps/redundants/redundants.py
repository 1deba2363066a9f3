"""The redundants as unknowns, and the displacements that belong to the released parts themselves."""

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property
from math import lcm

from sympy import Expr, Integer, Mul

from tutor.algebra.exact import linear_parts, symbol, tidy
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Member
from tutor.model.units import Dimension
from tutor.notation.markup import EQUALS, Markup, Word, row
from tutor.notation.names import maths
from tutor.notation.numbers import ends_soon
from tutor.steps.joint_forces import only_bends
from tutor.steps.redundants.primary import Primary, end_sense, movement_dimension
from tutor.steps.redundants.releases import record_release, redundants_in_words
from tutor.steps.redundants.symmetry import symmetry_of, twins_among
from tutor.steps.sums import times
from tutor.steps.virtual_work.imposed import free_stretches
from tutor.steps.virtual_work.one_rigidity import reference_rigidity
from tutor.steps.virtual_work.share import Share
from tutor.working.detail import BRIEF, EVERY_LEVEL, FULL
from tutor.working.equations import Condition, solve_together, write_equation
from tutor.working.naming import INWARD, Sense, label_of, sense_of
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, given, named, term
from tutor.working.writing import Stage, write

_LARGEST_MULTIPLIER = 24
_MOST_WITH_VALUES = 3  # With more redundants, an equation is not written again with its values put in.
_RIGIDITIES = tuple(map(symbol, ("EI", "AE", "E", "I", "A")))


class Redundants:
    """Each is numbered from 1, and named X_1, X_2, ... in the working. A lone one is printed as X.

    Those that are equal by symmetry are one unknown. With `by_name`, each is printed as the force that it is.
    """

    def __init__(self, work: Working, primary: Primary, by_name: bool = False) -> None:
        self.work = work
        self.primary = primary
        self.forces = dict(enumerate(primary.redundants, start=1))
        self.are_several = len(self.forces) > 1
        self.by_name = by_name and all(force.name != "SF" for force in primary.redundants)
        self.images = symmetry_of(primary.whole)
        self.twins = twins_among(primary.whole, self.forces, self.images)
        self.independent = [number for number in self.forces if number not in self.twins]
        self.are_partial = False  # Whether each leaves out a fixed-end action, and so is not the whole force.
        self.has_primary_moments = False  # Whether the page uses M for the primary structure under the loads alone.
        self.unknowns = {number: self._unknown(number) for number in self.forces}

    def _unknown(self, number: int) -> Unknown:
        force = self.forces[number]
        name = force.key if self.by_name else f"X{self.mark(number)}"
        if force != self.primary.inward:
            return unknown(f"X_{number}", force.dimension, name, self._sense(force))
        is_taken = self.work.problem and symbol("H") in self.work.problem.symbols
        return unknown(f"X_{number}", force.dimension, "H_0" if is_taken else "H", INWARD)

    def _sense(self, force: Quantity) -> Sense | None:
        structure = self.primary.whole
        if force.name != "M":
            return sense_of(force)
        ends = [force.end] if force.end else structure.rigid_ends_at(str(force.joint))
        return (end_sense(structure, ends[0]) if len(ends) == 1 else None) or sense_of(force)

    def mark(self, number: int) -> str:
        return f"_{number}" if self.are_several else ""

    def size(self, number: int) -> Term:
        """In terms of the independent unknowns."""
        twin, sign = self.twins.get(number, (number, 1))
        return times(self.unknowns[twin], Integer(sign))

    def number_of(self, bar: Member) -> int | None:
        """Of the redundant for which this bar was taken out."""
        return next((n for n, force in self.forces.items() if self.primary.bar_of(force) == bar), None)

    @cached_property
    def places(self) -> dict[int, str]:
        """The joint of each, as a subscript for its displacement. Empty if these do not tell them apart."""
        joints = {number: force.joint or "" for number, force in self.forces.items()}
        joints |= {n: force.end.near for n, force in self.forces.items() if force.end and force.name == "M"}
        are_distinct = len(set(joints.values())) == len(joints)
        is_plain = all(len(joint) == 1 and joint != "L" for joint in joints.values())
        return joints if self.by_name and are_distinct and is_plain else {}

    @property
    def in_words(self) -> Prose:
        """What follows "Take"."""
        return redundants_in_words(self.primary, self._definitions)

    @property
    def _definitions(self) -> dict[Quantity, Markup]:
        """The symbol of each; a numbered reaction or moment has its own beside it, as in X₁ = M_A."""
        symbols = {force: self.unknowns[n].label for n, force in self.forces.items()}
        if not self.by_name and not self.are_partial:
            symbols |= {
                f: row(X, EQUALS, label_of(f))
                for f, X in symbols.items()
                if f.name in ("V", "H", "M") and f != self.primary.inward
            }
        return symbols

    def record_release(self, coordinates: bool = False, drawn: bool = True) -> None:
        record_release(self.work, self.primary, self._definitions, coordinates, drawn)
        if not coordinates:
            self.work.idea("Take {}.", self.in_words)
        for number in self.twins:
            with self.work.only(*EVERY_LEVEL):
                self.work.say(
                    "By symmetry, {} = {}.", self.unknowns[number].label, write(self.size(number), Stage.SYMBOLS)
                )

    def dimension(self, number: int) -> Dimension:
        """Of the displacement that goes with a redundant."""
        return movement_dimension(self.forces[number])

    def give(self, number: int, size: Term) -> Iterator[Share]:
        """How far the released bar or spring itself stretches under a force."""
        force = self.forces[number]
        if (bar := self.primary.bar_of(force)) and bar.AE is not None:
            L, AE = given(L=bar.length, AE=bar.AE)
            yield Share("released_bar", f"The member {bar.name}", size * L / AE)
        if (stiffness := self.primary.stiffness_of(force)) is not None:
            yield Share(
                "released_spring", f"The spring at {force.joint} (stiffness $k_s$)", size / named("k_s", stiffness)
            )

    def misfit(self, number: int) -> Iterator[Share]:
        """How much too long the released bar is, with no force in it."""
        if bar := self.primary.bar_of(self.forces[number]):
            for cause, words, stretch in free_stretches(self.primary.whole, bar):
                yield Share(f"{cause}_{bar.name}", f"{bar.name}, {words}", stretch)

    def record_given_movement(self, number: int) -> Term:
        """What the displacement at a redundant must be: zero, unless its support is given one."""
        force = self.forces[number]
        if (movement := self.primary.movement_at(force)) == 0:
            return NOTHING
        where = f"support {force.joint}" if force.joint else f"the support of {force.end}"
        reason = prose(f"Displacement of {where}, positive in the direction of {{}}", self.unknowns[number].label)
        label = f"Δ{self.mark(number)}"
        return self.work.let(f"Delta_{number}", movement, self.dimension(number), label=label, reason=reason)

    def solve(self, conditions: Sequence[Condition]) -> None:
        """One for each independent redundant. A rigidity that divides every coefficient is cancelled first."""
        work = self.work
        unknowns = [self.unknowns[number] for number in self.independent]
        symbols = tuple(size.value for size in unknowns)
        rows = [linear_parts(condition.balance.value, symbols) for condition in conditions]
        scale = shared_rigidity([value for coefficients, _ in rows for value in coefficients.values()])
        if len(unknowns) > 1:
            scale = self._clearing(scale, [value for terms, constant in rows for value in (*terms.values(), constant)])
        equations = []
        only_cancels = len(unknowns) > 1 and not scale.is_number  # The values are then plain in the cleared equation.
        is_short = len(self.forces) <= _MOST_WITH_VALUES and not only_cancels
        for condition, (coefficients, constant) in zip(conditions, rows, strict=True):
            stated = Equation(condition.left, term(condition.right), prose(condition.reason), numbers=is_short)
            left = add_up(term(coefficients.get(size.value, 0) * scale) * size for size in unknowns)
            right = Number(tidy(-constant * scale), condition.balance.inputs)
            if isinstance(condition.left, Value):  # A derivative that has just been worked out.
                reason = prose("{} = {}", condition.left.label, write(stated.right, Stage.SYMBOLS))
                if scale != 1:
                    reason += prose(", multiplied by {}", scale)
            else:
                work.add(stated, condition.balance.inputs)
                reason = prose("Simplifying") if scale == 1 else prose("Multiplying by {}", scale)
                if only_cancels:
                    reason = prose("Substituting, and multiplying by {}", scale)
            equation = write_equation(work, Condition(left, right, reason), (), numbered=len(unknowns) > 1)
            equations.append(replace(equation, unknowns=symbols))
        solve_together(work, equations, unknowns)
        for number, (twin, sign) in self.twins.items():
            self.record_value(number, times(self.found(twin), Integer(sign)))

    def _clearing(self, scale: Expr, values: list[Expr]) -> Expr:
        """A multiplier such as 3EI, which leaves no rounded coefficient in simultaneous equations."""
        if scale == 1 and only_bends(self.primary.whole):
            scale = reference_rigidity([member.EI for member in self.primary.whole.members]) or scale
        numbers = [tidy(value * scale) for value in values]
        if not all(number.is_Rational for number in numbers):
            return scale
        divisor = lcm(*(number.q for number in numbers if not ends_soon(number)))
        return scale * divisor if divisor <= _LARGEST_MULTIPLIER else scale

    def record_value(self, number: int, formula: Term) -> None:
        size = self.unknowns[number]
        self.work.let(size.target, formula, size.dimension, label=size.label, sense=size.sense)

    def found(self, number: int) -> Value:
        return self.work[self.unknowns[number].target]

    def name_as_quantities(self) -> None:
        """One that is already printed under its own symbol needs no second line."""
        for number, force in self.forces.items():
            if force.name == "SF" or (force.name == "F" and not self.primary.bar_of(force)):
                continue
            if bar := self.primary.bar_of(force):
                force = of_end("F", bar.ends[0])
            found = self.found(number)
            if force == self.primary.inward:
                self.work.let(force, -found)
            elif self.by_name and force == self.forces[number]:
                self.work.keep(force, found, sense=found.sense)
            else:
                is_defined = not self.by_name and force.name != "F"
                with self.work.only(BRIEF, FULL) if is_defined else nullcontext():
                    self.work.let(force, found, sense=self._sense(force))


def shared_rigidity(coefficients: Sequence[Expr]) -> Expr:
    """EI, AE or their like, if each of these is over it; else 1."""

    def divides_all(rigidity: Expr) -> bool:
        return all(rigidity not in tidy(coefficient * rigidity).free_symbols for coefficient in coefficients)

    return Mul(*filter(divides_all, _RIGIDITIES))


def _reason_for(found: Sequence[Share]) -> Prose:
    """Their reasons as one phrase."""
    first, *others = dict.fromkeys(share.reason for share in found)
    rest = [
        prose(f"t{each[1:]}" if isinstance(each, str) and each.startswith("The ") else each) for each in others if each
    ]
    if not rest:
        return prose(first)
    if not first:
        return prose("Including {}", series(rest))
    if found[0].key == "standard":
        return prose("{}, including {}", prose(first), series(rest))
    return series([prose(first), *rest])


def record_sum(
    work: Working,
    name: str,
    label: tuple[str, str],
    found: Sequence[Share],
    dimension: Dimension,
    most: int = 2,
    is_stated: bool = False,
) -> Value:
    """One line for up to `most` terms; else a line for each. `label` is a letter and its subscript.

    With `is_stated`, the formula for the integrals is on the page already.
    """
    letter, below = label
    whole = maths(f"{letter}_{{{below}}}")
    if not found:
        return work.let(name, 0, dimension, label=whole)
    if len(found) <= most:
        reason = _reason_for(found)
        total = add_up(share.formula for share in found)
        symbols = any(share.needs_symbols for share in found) or not is_stated
        return work.let(name, total, dimension, label=whole, reason=reason, symbols=symbols)
    terms = []
    for number, share in enumerate(found, start=1):
        part = row(whole, Word(f" (part {number})"))
        symbols = share.needs_symbols or (number == 1 and not is_stated)
        key = f"{name}_{share.key}"
        terms.append(work.let(key, share.formula, dimension, label=part, reason=share.reason, symbols=symbols))
    return work.let(name, add_up(terms), dimension, label=whole, reason="Adding", symbols=False)
