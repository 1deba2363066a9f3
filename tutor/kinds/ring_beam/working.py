"""A circular beam on equally spaced supports, under a uniform load."""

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
from tutor.steps.span_extremes import Topics
from tutor.working.naming import SAGGING, UPWARD
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Call, Number, Term, Value, given, named, plain

_REACTION, _AT_SUPPORT, _AT_MIDSPAN = (
    Quantity("V_support", FORCE),
    Quantity("M_support", MOMENT),
    Quantity("M_midspan", MOMENT),
)
_TORSION = Quantity("torsion", MOMENT)
_GREATEST_TORSION, _ITS_PLACE = Quantity("max", MOMENT, of=_TORSION), Quantity("argmax", ANGLE, of=_TORSION)
_SAMPLES = 48
_PLAIN_ANGLES = (2, 3, 4, 6)  # Numbers of supports.


def _sin(angle: Term) -> Term:
    return Call("sin", (angle,))


def _in_decimals(angle: Value) -> Value:
    return replace(angle, amount=approximate(angle.value))


class Bay:
    """The angle φ runs from midspan back towards the support at x = 0."""

    def __init__(self, work: Working, ring: RingBeam) -> None:
        self.work, self.topics = work, Topics(work)
        self.w, self.R, n = w, R, n = given(w=ring.udl, R=ring.radius, n=ring.supports)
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
        wave = Call("cos", (phi,)) if name == "BM" else _sin(phi)
        alpha = _in_decimals(self.alpha) if is_approximate(phi.value) else self.alpha
        return self.w * self.R**2 * (Bracket((alpha / _sin(alpha),)) * wave - (1 if name == "BM" else phi))

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        if quantity not in work and quantity.of is not None:
            self._record_extreme(quantity.of, quantity.name.removeprefix("arg"))
        elif quantity not in work:
            self.topics.enter("At the sections asked")
            name = Quantity("phi", at=quantity.at).key
            radians = named("x", quantity.at) * pi / 180
            phi = work.get(name) or work.let(name, self.alpha - radians, ROTATION, label="φ")
            work.let(quantity, self.formula(quantity.name, phi))
        return work[quantity]

    def _record_extreme(self, inner: Quantity, kind: str) -> None:
        work, alpha, side = self.work, self.alpha, 1 if kind == "max" else -1
        phi: Term = alpha if side > 0 else -alpha
        if inner.name == "BM":
            self.topics.enter("Extremes of moment", "The ring sags most at midspan, and hogs most at a support.")
            phi, formula = (Number(ZERO), plain(work[_AT_MIDSPAN])) if side > 0 else (alpha, plain(work[_AT_SUPPORT]))
        elif inner.name == "SF":
            self.topics.enter("Extremes of shear", "They are at the supports.")
            formula = self.formula("SF", phi)
        else:
            self.topics.enter("Extremes of torsion", "Since $dT/dφ = M$, they are at the points of contraflexure.")
            turn = work.get("phi_0") or work.let("phi_0", self.contraflexure, ROTATION)
            phi = turn if side > 0 else -turn
            formula = self.formula("torsion", phi)
        work.let(Quantity(kind, inner.dimension, of=inner), formula, label=f"T_{kind}" * (inner == _TORSION))
        degrees = (alpha - phi) * 180 / pi
        work.let(Quantity(f"arg{kind}", ANGLE, of=inner), degrees, note="from a support", when_used=True)

    def diagram(self, name: str, spots: list[Expr]) -> Sketch:
        """Along one bay, laid out straight, with the values at some angles φ written on it."""
        canvas, half = Canvas(self.work.units, self.work.ordering), float(self.alpha.value)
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
    half, turn = bay.alpha.value, bay.contraflexure.value
    work.step("Diagrams for one bay")
    work.figure("Bending moment, sagging positive", lambda: bay.diagram("BM", [half, ZERO, -half]))
    work.figure("Torsion", lambda: bay.diagram("torsion", [turn, -turn]))
