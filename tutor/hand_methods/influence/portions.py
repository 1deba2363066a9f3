"""Double integration in portions, each with two constants: for a beam with hinges, springs or a change of section."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from sympy import Expr

from tutor.algebra.exact import ZERO, X
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.beam_shapes import Released
from tutor.hand_methods.influence.deck import load_range
from tutor.hand_methods.influence.lines import put_in
from tutor.hand_methods.influence.symbols import Symbols
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import prose
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Cell
from tutor.working.terms import Number, Term, add_up, distance, term, x

if TYPE_CHECKING:
    from tutor.hand_methods.influence.integration import Bending


@dataclass(frozen=True)
class Portion:
    start: Expr
    end: Expr
    curved: Polynomial  # EI y, without the constants.
    first: Unknown
    second: Unknown

    def slope(self, place: Expr) -> Term:
        return put_in(self.curved.derivative(), place) + self.first

    def deflection(self, place: Expr) -> Term:
        return put_in(self.curved, place) + self.first * distance(place) + self.second


def can_solve_constants(released: Released, bending: "Bending") -> bool:
    """Not for a taper, nor where a release parts a support from its member."""
    beam = released.beam
    ends = [end for member in beam.members for end in member.ends]
    parted = [end.near for end in ends if beam.is_released(end) or beam.is_released(end, "shear")]
    if any(joint in beam.support_at or len(beam.ends_at[joint]) == 1 for joint in parted):
        return False
    return all(isinstance(piece.function, Polynomial) for piece in bending.shape.pieces)


def record_portions(
    work: Working, symbols: Symbols, released: Released, bending: "Bending", stretches: Sequence[tuple[Expr, Expr]]
) -> list[Term]:
    """Returns EI y in each stretch."""
    portions = []
    rows: list[list[Cell]] = []
    for start, end in stretches:
        whole = Polynomial.read(bending.shape.piece_at(start).function.expression)
        curved = Polynomial.of(ZERO, ZERO, *whole.coefficients[2:])
        first, second = (unknown(name, symbol=name) for name in (symbols.numbered("C"), symbols.numbered("C")))
        portions.append(Portion(start, end, curved, first, second))
        slope = curved.derivative()
        moment = bending.moment.piece_at(start).function.expression
        integrals = _terms(slope) + first, _terms(curved) + first * x + second
        cells = [prose("{}", each) for each in (moment, slope.derivative().expression, *integrals)]
        rows.append([load_range(start, end), *cells])
    work.say("In each portion, divide the bending moment $m$ by the portion's own rigidity, and integrate twice.")
    if bending.sign < 0:
        work.say("Its sign changes, as $y$ is downward.")
    work.table(["Portion", "$m$", *(bending.label(released, primes) for primes in ("″", "′", ""))], rows)
    constants = [constant for portion in portions for constant in (portion.first, portion.second)]
    solve_in_turn(work, [*_at_supports(released, bending, portions), *_between(released, portions)], constants)
    return [_terms(each.curved) + work[each.first.target] * x + work[each.second.target] for each in portions]


def _terms(polynomial: Polynomial) -> Term:
    return add_up(term(size * X**power) for power, size in enumerate(polynomial.coefficients))


def _at_supports(released: Released, bending: "Bending", portions: list[Portion]) -> list[Condition]:
    less = released.beam.ordering.less
    found = []
    for kept in released.kept:
        portion = next(each for each in portions if not less(each.end, kept.x))
        if kept.turns:
            symbol, side, yielded = "y′", portion.slope(kept.x), bending.shape.derivative().at(kept.x, kept.left)
        else:
            symbol, side, yielded = "y", portion.deflection(kept.x), bending.shape.at(kept.x, kept.left)
        if kept.stiffness is None:
            found.append(Condition(side, reason=prose(f"At $x$ = {{}}, ${symbol} = 0$", kept.x)))
        else:
            reaction = term(yielded * kept.stiffness / released.EI)
            reason = prose("At $x$ = {}, the spring yields by its reaction ÷ its stiffness", kept.x)
            found.append(Condition(side, reaction * Number(released.EI) / Number(kept.stiffness), reason))
    return found


def _between(released: Released, portions: list[Portion]) -> list[Condition]:
    beam = released.beam
    found = []
    for left, right in pairwise(portions):
        place = left.end
        ends = [end for member in beam.members for end in member.ends if beam.places[end.near].x == place]
        if not any(beam.is_released(end) for end in ends):
            found.append(Condition(left.slope(place), right.slope(place), prose("Equal slopes at $x$ = {}", place)))
        if not any(beam.is_released(end, "shear") for end in ends):
            reason = prose("Equal deflections at $x$ = {}", place)
            found.append(Condition(left.deflection(place), right.deflection(place), reason))
    return found
