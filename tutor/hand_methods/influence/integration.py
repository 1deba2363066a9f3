"""The deflected shape of a beam under a unit load, by integrating EI y″ = m twice."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import factorial

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X, same, tidy
from tutor.errors import listed
from tutor.hand_methods.influence.beam_shapes import Released
from tutor.hand_methods.influence.deck import load_range
from tutor.hand_methods.influence.portions import can_solve_constants, record_portions
from tutor.hand_methods.influence.symbols import Symbols
from tutor.mechanics.span_loads import Force, Turn
from tutor.notation.expressions import exact
from tutor.notation.markup import Markup, row
from tutor.notation.names import maths
from tutor.steps.balancing import balance_in_turn
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import prose
from tutor.working.recorder import Working, unknown
from tutor.working.records import Cell, Equation
from tutor.working.terms import Bracket, Number, Term, Value, add_up, distance, term, x


@dataclass(frozen=True)
class Bending:
    """A beam under a unit load and its reactions. `sign` is 1 if y is upward, and −1 if it is downward."""

    actions: Sequence[Force | Turn]
    moment: Curve
    shape: Curve  # EI times y.
    sign: int
    below: str = ""  # The subscript of y.

    def label(self, released: Released, primes: str = "") -> Markup:
        return times_EI(released, f"y{primes}_{{{self.below}}}" if self.below else f"y{primes}")


def times_EI(released: Released, symbol: str) -> Markup:
    return row(maths("EI") if released.EI.is_number else exact(released.EI), maths(symbol))


def record_integration(
    work: Working, symbols: Symbols, released: Released, bending: Bending, stretches: Sequence[tuple[Expr, Expr]]
) -> list[Term]:
    """Returns EI y in each stretch."""
    beam = released.beam
    is_uniform = all(member.EI == released.EI and not member.EI.has(X) for member in beam.members)
    if is_uniform and len(released.kept) == 2 and not any(kept.stiffness for kept in released.kept):
        return _by_macaulay(work, symbols, released, bending, stretches)
    if can_solve_constants(released, bending):
        return record_portions(work, symbols, released, bending, stretches)
    return _member_by_member(work, released, bending, stretches)


def _by_macaulay(
    work: Working, symbols: Symbols, released: Released, bending: Bending, stretches: Sequence[tuple[Expr, Expr]]
) -> list[Term]:
    less = bending.shape.ordering.less
    start, end = bending.shape.start, bending.shape.end
    actions = [action for action in bending.actions if action.size != 0 and action.at != end]
    actions.sort(key=lambda action: bending.shape.ordering.sample(action.at))
    middle = _middle_if_symmetrical(released, actions)
    if middle is not None:
        work.say("The deflected shape is symmetrical. So take the left half; its slope is zero at the middle.")
        actions = actions[:1]
    C1, C2 = constants = [unknown(name, symbol=name) for name in (symbols.numbered("C"), symbols.numbered("C"))]

    def terms(integrals: int, arms: Sequence[tuple[Force | Turn, Term]]) -> Term:
        return add_up(_integrated(action, arm, integrals, bending.sign) for action, arm in arms)

    def arm(action: Force | Turn, fences: str) -> Term:
        return x if action.at == 0 == start else Bracket((x - action.at,), fences)

    brackets = [(action, arm(action, "()" if action.at == start else "⟨⟩")) for action in actions]
    if any(action.at != start for action in actions):
        work.say("Use Macaulay's method: leave out a term in $⟨ ⟩$ wherever it is negative inside.")
    moment = "Bending moment" if bending.sign > 0 else "Bending moment, with its sign changed"
    for primes, right, reason in (
        ("″", terms(0, brackets), moment),
        ("′", terms(1, brackets) + C1, "Integrating"),
        ("", terms(2, brackets) + C1 * x + C2, "Integrating again"),
    ):
        work.add(Equation(Value(bending.label(released, primes), X), right, prose(reason), numbers=False))

    held = [(kept.x, kept.turns) for kept in sorted(released.kept, key=lambda restraint: not restraint.turns)]
    if middle is not None:
        held = [(start, False), (middle, True)]
    conditions = []
    for place, is_level in held:
        arms = [(action, distance(place - action.at)) for action in actions if less(action.at, place)]
        if is_level:
            opening = "By symmetry, at" if place == middle else "At"
            conditions.append(Condition(terms(1, arms) + C1, reason=prose(f"{opening} $x$ = {{}}, $y′ = 0$", place)))
        else:
            deflection = terms(2, arms) + C1 * distance(place) + C2
            conditions.append(Condition(deflection, reason=prose("At $x$ = {}, $y = 0$", place)))
    if any(place == 0 for place, _ in held):
        solve_in_turn(work, conditions, constants)
    else:
        balance_in_turn(work, conditions, [C2, C1])  # Subtracting one equation from the other removes C₂.

    def deflection_up_to(last: Expr) -> Term:
        if middle is not None and less(middle, last):
            from_right = Bracket((term(end) - x,))
            return terms(2, [(actions[0], from_right)]) + work[C1.target] * from_right + work[C2.target]
        arms = [(action, arm(action, "()")) for action in actions if less(action.at, last)]
        return terms(2, arms) + work[C1.target] * x + work[C2.target]

    return [deflection_up_to(last) for _, last in stretches]


def _middle_if_symmetrical(released: Released, actions: Sequence[Force | Turn]) -> Expr | None:
    """For a simple span with a force at its middle. `actions` leaves out the reaction at its right end."""
    end = released.beam.joints[-1].place.x
    is_simple = [(kept.x, kept.turns) for kept in released.kept] == [(0, False), (end, False)]
    if not is_simple or released.beam.joints[0].place.x != 0 or len(actions) != 2:
        return None
    load = actions[1]
    return load.at if isinstance(load, Force) and same(2 * load.at, end) else None


def _integrated(action: Force | Turn, arm: Term, integrals: int, sign: int) -> Term:
    """The sagging moment of one downward force or clockwise couple, integrated so many times."""
    power = integrals + isinstance(action, Force)
    size = sign * (-action.size if isinstance(action, Force) else action.size)
    if power == 0 and not (isinstance(arm, Bracket) and arm.fences == "⟨⟩"):
        return term(size)
    if size.is_Rational and abs(size.p) != 1 and size.q != 1 and 1000 % size.q == 0:  # A reaction of 0.4 stays 0.4.
        return term(size) * arm ** Number(tidy(power)) / factorial(power)
    coefficient = tidy(size / factorial(power))
    top, bottom = coefficient.as_numer_denom()
    return term(top) * arm ** Number(tidy(power)) / bottom


def _member_by_member(
    work: Working, released: Released, bending: Bending, stretches: Sequence[tuple[Expr, Expr]]
) -> list[Term]:
    """Where the constants are too long to work on the page."""
    slope = bending.shape.derivative()
    columns: list[tuple[Cell, Curve]] = [("$m$", bending.moment), (bending.label(released, "′"), slope)]
    if bending.sign < 0 or any(member.EI != released.EI for member in released.beam.members):
        columns.insert(1, (bending.label(released, "″"), slope.derivative()))
    rows = [
        [load_range(start, end), *(curve.piece_at(start).function.expression for _, curve in columns)]
        for start, end in stretches
    ]
    held = [
        f"{'the slope' if kept.turns else 'the deflection'} at {kept.quantity.joint} "
        + ("is that of its spring" if kept.stiffness else "is zero")
        for kept in released.kept
    ]
    work.say(
        "Integrate twice in each portion. The constants follow from these conditions: {}. Neighbouring portions have "
        "the same deflection and slope, except across a hinge or a release.",
        listed(held),
    )
    work.table(["Portion", *(title for title, _ in columns)], rows)
    return [Number(bending.shape.piece_at(start).function.expression) for start, _ in stretches]
