"""A circular beam on n equally spaced supports, under a uniform load w.

Each bay spans 2α = 2π/n. At an angle φ from midspan, with sagging positive:

    V = wRφ        M = wR²((α/sin α) cos φ − 1)        T = wR²((α/sin α) sin φ − φ)

Steps: the reaction; the moments at midspan and at a support; then any section or extreme that is asked for.
"""

from dataclasses import replace

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, X, approximate, is_approximate, tidy
from tutor.kinds.ring_beam.model import RingBeam
from tutor.kinds.ring_beam.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, FORCE, MOMENT, ROTATION
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Dimension, Label, Shape, Sketch, Stroke
from tutor.steps.extremes import Extreme, extremes_of
from tutor.steps.span_extremes import Topics
from tutor.working.naming import SAGGING, UPWARD
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Call, Number, Term, Value, given, named, plain

_REACTION = Quantity("V_support", FORCE)
_AT_SUPPORT = Quantity("M_support", MOMENT)
_AT_MIDSPAN = Quantity("M_midspan", MOMENT)
_TORSION = Quantity("torsion", MOMENT)
_GREATEST_TORSION, _ITS_PLACE = extremes_of(_TORSION, "max", ANGLE)
_SAMPLES = 48
_PLAIN_ANGLES = (2, 3, 4, 6)  # Numbers of supports.


def _sin(angle: Term) -> Term:
    return Call("sin", (angle,))


def _in_decimals(angle: Value) -> Value:
    return replace(angle, amount=approximate(angle.value))


class Bay:
    """The angle φ runs from midspan back towards the support at x = 0."""

    def __init__(self, work: Working, ring: RingBeam) -> None:
        self.work = work
        self.topics = Topics(work)
        w, R, n = given(w=ring.udl, R=ring.radius, n=ring.supports)
        self.w = w
        self.R = R
        work.step("One bay", "Every bay is alike and symmetrical, so no torsion acts at a support or at midspan.")
        self.half = alpha = work.let("alpha", Number(pi) / n, ROTATION, reason="Half the angle of a bay")
        work.let(_REACTION, 2 * w * R * alpha, reason="Each column carries one bay", sense=UPWARD)
        # The exact sine of any other angle is a nest of roots, which nobody would carry along.
        self.alpha = alpha = alpha if ring.supports in _PLAIN_ANGLES else _in_decimals(alpha)
        work.step("Bending moment and torsion", "Cut at midspan, where by symmetry only a bending moment acts.")
        work.say("Take moments of the half bay about the tangent at its support, where there is no torsion.")
        self.contraflexure = Call("acos", (Bracket((_sin(_in_decimals(alpha)),)) / _in_decimals(alpha),))
        work.let(_AT_MIDSPAN, w * R**2 * (alpha / _sin(alpha) - 1), sense=SAGGING)
        phi = named("φ", X)
        work.say("At an angle $φ$ from midspan, moments about the radius give $M$ = {}.", self.formula("BM", phi))
        work.say("Moments about the tangent give the torsion, $T$ = {}.", self.formula("torsion", phi))
        work.let(_AT_SUPPORT, self.formula("BM", alpha), reason="At a support", sense=SAGGING)

    def formula(self, name: str, phi: Term) -> Term:
        if name == "SF":
            return self.w * self.R * phi
        alpha = _in_decimals(self.alpha) if is_approximate(phi.value) else self.alpha
        ratio = Bracket((alpha / _sin(alpha),))
        if name == "BM":
            return self.w * self.R**2 * (ratio * Call("cos", (phi,)) - 1)
        return self.w * self.R**2 * (ratio * _sin(phi) - phi)

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        if quantity not in work and quantity.of is not None:
            self._record_extreme(Extreme(work, quantity, place=ANGLE))
        elif quantity not in work:
            self.topics.enter("At the sections asked")
            name = Quantity("phi", at=quantity.at).key
            radians = named("x", quantity.at) * pi / 180
            phi = work.get(name) or work.let(name, self.alpha - radians, ROTATION, label="φ")
            work.let(quantity, self.formula(quantity.name, phi))
        return work[quantity]

    def _record_extreme(self, extreme: Extreme) -> None:
        """Symmetry says where each one is, so there are no candidates to compare."""
        work = self.work
        phi: Term
        if extreme.of.name == "BM":
            self.topics.enter("Extremes of moment", "The ring sags most at midspan, and hogs most at a support.")
            phi = Number(ZERO) if extreme.is_greatest else self.alpha
            extreme.record(plain(work[_AT_MIDSPAN if extreme.is_greatest else _AT_SUPPORT]))
        elif extreme.of.name == "SF":
            self.topics.enter("Extremes of shear", "They are at the supports.")
            phi = self.alpha if extreme.is_greatest else -self.alpha
            extreme.record(self.formula("SF", phi))
        else:
            self.topics.enter("Extremes of torsion", "Since $dT/dφ = M$, they are at the points of contraflexure.")
            turn = work.get("phi_0") or work.let("phi_0", self.contraflexure, ROTATION)
            phi = turn if extreme.is_greatest else -turn
            extreme.record(self.formula("torsion", phi), label=f"T_{extreme.kind}")
        extreme.record_place((self.alpha - phi) * 180 / pi, note="from a support")

    def diagram(self, name: str, spots: list[Expr]) -> Sketch:
        """Along one bay, laid out straight, with the values at some angles φ written on it."""
        canvas = Canvas(self.work.units, self.work.ordering)
        half = float(self.alpha.value)
        curve = self.formula(name, named("φ", X)).value
        angles = [half * (1 - 2 * index / _SAMPLES) for index in range(_SAMPLES + 1)]
        points = [(half - angle, canvas.size(curve.xreplace({X: angle}))) for angle in angles]
        scale = 0.4 * half / max(abs(value) for _, value in points)
        shapes: list[Shape] = shaded(points, lambda x, value: (x, value * scale))
        for phi in spots:
            value = tidy(approximate(self.formula(name, Number(phi)).value))
            height = canvas.size(value) * scale
            shapes.append(Label((half - float(phi), height), canvas.text(value, MOMENT), (0, 1 if height > 0 else -1)))
        bay = Dimension(0, 2 * half, canvas.text(tidy(self.half.value * 360 / pi), ANGLE))
        return Sketch([*shapes, Stroke([(0, 0), (2 * half, 0)], "bar"), bay])


def solve(problem: Problem[RingBeam], work: Working) -> None:
    bay = Bay(work, problem.subject)
    for quantity in problem.find or (_REACTION, _AT_SUPPORT, _AT_MIDSPAN, _GREATEST_TORSION, _ITS_PLACE):
        work.answer(quantity, bay.value_of(quantity), *QUANTITIES.meaning(quantity))
    half = bay.alpha.value
    turn = bay.contraflexure.value
    work.step("Diagrams for one bay")
    work.figure("Bending moment, sagging positive", lambda: bay.diagram("BM", [half, ZERO, -half]))
    work.figure("Torsion", lambda: bay.diagram("torsion", [turn, -turn]))
