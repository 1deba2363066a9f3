"""The shear force and bending moment in a floating beam that tilts, so that its upthrust is q_A + kx.

    SF = q_A x + kx²/2 − (the loads on the left)        BM = q_A x²/2 + kx³/6 − (their moment)

Steps: write the upthrust; write the two equations of each portion; put in the x of each point.
"""

from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, X
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.statics.diagrams import Diagrams
from tutor.hand_methods.statics.lines import Line
from tutor.hand_methods.statics.ordinates import label
from tutor.model.quantities import DIMENSIONS, Quantity
from tutor.model.structure import End
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, PRESSURE
from tutor.notation.numbers import ends_soon
from tutor.steps.asked_diagrams import diagrams_asked
from tutor.steps.load_shapes import beyond
from tutor.steps.statics.free_parts import FreeParts
from tutor.working.naming import SAGGING
from tutor.working.terms import Number, Term, Value, add_up, distance, named, term
from tutor.working.terms import x as along


@dataclass(eq=False)
class _Afloat(Line):
    """Its own shapes are only the loads."""

    upthrust: dict[str, Value]  # Its share of SF and of BM.

    def equation(self, name: str, start: Expr) -> Term:
        return _by_powers(self.upthrust[name]) + super().equation(name, start)


def _by_powers(equation: Value) -> Term:
    """Term by term as it is printed, so that x³/36 becomes 1.5³/36."""
    function = function_of(equation.value)
    if not isinstance(function, Polynomial):
        return equation
    terms: list[Term] = [Number(ZERO, equation.inputs)]
    for power, factor in enumerate(function.coefficients):
        if power == 0:
            terms.append(term(factor))
        elif factor.is_Rational and not ends_soon(factor) and abs(factor.p) < 10:
            terms.append(term(factor.p) * along**power / factor.q)
        else:
            terms.append(term(factor) * along**power)
    return add_up(terms)


class TiltedDiagrams(Diagrams):
    """`parts` carry the loads alone. `left` and `right` are the upthrust at the two ends."""

    def __init__(self, parts: FreeParts, left: Value, right: Value) -> None:
        super().__init__(parts)
        work, points = self.work, self.lines[0].points
        first, *_, last = points
        with work.if_needed():
            formula = (right - left) / named("L", last - first)
            k = work.let("upthrust_gradient", formula, PRESSURE, label="k", reason="Its increase per unit length")
            work.show("q(x)", left + k * beyond(first), INTENSITY, f"At $x$ from {points[first]}")
        x = beyond(first)
        force = work.let(
            "upthrust_force",
            left * x + k * x**2 / 2,
            FORCE,
            label="F_q",
            reason="Force of the upthrust",
            when_used=True,
        )
        formula = left * x**2 / 2 + k * x**3 / 6
        moment = work.let(
            "upthrust_moment", formula, MOMENT, label="M_q", reason="Moment of the upthrust", when_used=True
        )
        self.at_left = left
        self.line = _Afloat(parts, None, points, {"SF": force, "BM": moment})
        self.lines = [self.line]
        self._is_begun = False
        self._has_ordinates = False

    def record_sections(self, asked: list[Quantity]) -> None:
        """SF or BM at any x. They follow the named points, if the diagrams will need those."""
        if diagrams_asked(self.work):
            self.record_ordinates()
        for quantity in asked:
            if quantity not in self.work:
                self._record_section(quantity)

    def _record_section(self, quantity: Quantity) -> None:
        self._begin()
        first, *inner, _ = self.line.places
        less = self.work.ordering.less
        passed = [x for x in inner if less(x, quantity.at) or (x == quantity.at and not quantity.left)]
        start = [first, *passed][-1]
        formula = _by_powers(self._equation(quantity.name, start, f"In {self._portion(start)}")).where(
            {X: distance(quantity.at)}
        )
        self.work.let(quantity, formula, reason=self.work.prose("At $x$ = {}", (quantity.at, LENGTH)))

    def record_ordinates(self) -> None:
        if self._has_ordinates:
            return
        self._has_ordinates = True
        self._begin()
        work, line = self.work, self.line
        for start, end in pairwise(line.places):
            with work.together():
                work.heading(f"Portion {self._portion(start)}")
                for name in ("SF", "BM"):
                    equation = self._equation(name, start)
                    work.reveal([equation.name])
                    self._record_ordinate(name, equation, start, left=False)
                    self._record_ordinate(name, equation, end, left=True)

    def _begin(self) -> None:
        if self._is_begun:
            return
        self._is_begun = True
        self.work.step("Shear force and bending moment")
        self._name_new_points()
        self.work.say(
            "Take the forces on the left of a section. The upthrust there is a rectangle of height {} and a "
            "triangle of height $kx$. Their lever arms are $x/2$ and $x/3$.",
            self.at_left.label,
        )
        with self.work.if_needed():
            self.work.reveal(each.name for each in self.line.upthrust.values())

    def _portion(self, start: Expr) -> End:
        points, places = self.line.points, self.line.places
        return End(points[start], points[places[places.index(start) + 1]])

    def _equation(self, name: str, start: Expr, reason: str = "") -> Value:
        """Under the name by which the peaks and the points of contraflexure look for it."""
        work, line = self.work, self.line
        key = f"{name}_{line.name}_portion{line.places.index(start) + 1}"
        symbol = label(name, f"x,{self._portion(start)}")
        formula = line.equation(name, start)
        return work.get(key) or work.let(key, formula, DIMENSIONS[name], label=symbol, reason=reason, when_used=True)

    def _record_ordinate(self, name: str, equation: Value, x: Expr, left: bool) -> None:
        work, line = self.work, self.line
        quantity, other_side = line.quantity(name, x, left), line.quantity(name, x, not left)
        if quantity in work:
            return
        point = line.points[x]
        has_jump = x in line.places[1:-1] and bool(line.concentrated("point" if name == "SF" else "couple", x))
        if not has_jump and other_side in work:
            work.keep(quantity, work[other_side], label=work[other_side].label)
            return
        below, reason = point, f"At {point}"
        if has_jump:
            below, reason = (f"{point}L", f"Just left of {point}") if left else (f"{point}R", f"Just right of {point}")
        formula = _by_powers(equation).where({X: distance(x)})
        sense = SAGGING if name == "BM" else None
        value = work.let(quantity, formula, label=label(name, below), reason=reason, sense=sense)
        if not has_jump and other_side not in work:
            work.keep(other_side, value, label=value.label)
