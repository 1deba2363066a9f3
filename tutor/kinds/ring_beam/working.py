"""A circular beam on n equally spaced supports, under a uniform load w.

Each bay spans 2α = 2π/n. At an angle φ from midspan, with sagging positive:

    F = wRφ        M = wR²((α/sin α) cos φ − 1)        T = wR²((α/sin α) sin φ − φ)

Steps: the reaction; the moments at midspan and at a support; then any section or extreme that is asked for.
"""

from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, X, approximate, is_approximate, tidy
from tutor.kinds.ring_beam.figures import free_body
from tutor.kinds.ring_beam.model import RingBeam
from tutor.kinds.ring_beam.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, FORCE, MOMENT, ROTATION
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Dimension, Dot, Label, Shape, Sketch, Stroke
from tutor.steps.extremes import Extreme, extremes_of
from tutor.steps.span_extremes import Topics
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import SAGGING, UPWARD, Sense
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.terms import Call, Number, Term, Value, given, named, plain, term

_REACTION = Quantity("V_support", FORCE)
_AT_SUPPORT = Quantity("M_support", MOMENT)
_AT_MIDSPAN = Quantity("M_midspan", MOMENT)
_TORSION = Quantity("torsion", MOMENT)
_GREATEST_TORSION, _ITS_PLACE = extremes_of(_TORSION, "max", ANGLE)
_LETTERS = {"BM": "M", "SF": "F", "torsion": "T"}
_EXTREME_WORDS = {
    "max(BM)": "maximum sagging moment",
    "min(BM)": "maximum hogging moment",
    "max(SF)": "maximum shear force",
    "min(SF)": "maximum negative shear force",
    "max(torsion)": "maximum torsion",
    "min(torsion)": "maximum negative torsion",
}
_SAMPLES = 48
_PLAIN_ANGLES = (2, 3, 4, 6)  # Numbers of supports.


def _sin(angle: Term) -> Term:
    return Call("sin", (angle,))


def _in_decimals(angle: Value) -> Value:
    return replace(angle, amount=approximate(angle.value))


def _in_degrees(angle: Term) -> Term:
    return term(angle.value * 180 / pi) + Number(ZERO, angle.inputs)


class Bay:
    """The angle φ runs from midspan back towards the support at x = 0."""

    def __init__(self, work: Working, ring: RingBeam, has_moments: bool = True) -> None:
        self.work = work
        self.topics = Topics(work)
        w, R, n = given(w=ring.udl, R=ring.radius, n=ring.supports)
        self.w = w
        self.R = R
        work.step("One span")
        with work.only(BRIEF, EXAM, FULL):
            work.say("Every span is alike and symmetrical, so there is no torsion at a support or at midspan.")
        with work.if_needed():
            self.half = alpha = work.let("alpha", Number(pi) / n, ROTATION, reason="Half the angle of one span")
            reason = "Each column carries the load of one span"
            work.let(_REACTION, 2 * w * R * alpha, label="V", reason=reason, sense=UPWARD)
        # The exact sine of any other angle is a nest of roots, which nobody would carry along.
        self.alpha = alpha = alpha if ring.supports in _PLAIN_ANGLES else _in_decimals(alpha)
        self.contraflexure = Call("acos", (_sin(_in_decimals(alpha)) / _in_decimals(alpha),))
        self._angles: list[Expr] = []  # Of the sections that have been worked.
        with nullcontext() if has_moments else work.only(FULL):
            self._record_moments(alpha)

    def _record_moments(self, alpha: Value) -> None:
        work, w, R = self.work, self.w, self.R
        work.step("Bending moment and torsion")
        work.say("Take the arc from midspan to a section at an angle $φ$. At midspan only a moment $M_0$ acts.")
        work.figure("Free body of the arc, in plan. The arrows are moments, by the right-hand rule", free_body)
        work.say(
            'An element at an angle $ψ$ from the section carries a load $wR " " dψ$. Its lever arm is $a = R " sin "ψ$ '
            'about the radius, and $b = R(1 − "cos "ψ)$ about the tangent. All angles are in radians.'
        )
        self._record_balance("radius", "M", "cos", 'R " sin "ψ', '1 − "cos "φ')
        self._record_balance("tangent", "T", "sin", 'R(1 − "cos "ψ)', 'φ − "sin "φ')
        midspan = w * R**2 * (alpha / _sin(alpha) - 1)
        reason = "At midspan"
        work.say('At the support $φ = α$ and $T = 0$. So $M_0 " sin "α = wR²(α − "sin "α)$.')
        with work.if_needed():
            work.let(_AT_MIDSPAN, midspan, label="M_0", reason=reason, sense=SAGGING)
        phi = named("φ", X)
        work.say("So $M$ = {} and $T$ = {}.", self.formula("BM", phi), self.formula("torsion", phi))
        with work.if_needed():
            at_support = w * R**2 * (alpha / Call("tan", (alpha,)) - 1)
            work.let(_AT_SUPPORT, at_support, label="M_s", reason="At a support", sense=SAGGING)

    def _record_balance(self, axis: str, letter: str, function: str, arm: str, integral: str) -> None:
        resolved = f'M_0 " {function} "φ'
        load = f'∫_0^φ wR × {arm} " " dψ'
        self.work.say(f"Moments about the {axis}: ${letter} = {resolved} − {load} = {resolved} − wR²({integral})$.")

    def formula(self, name: str, phi: Term) -> Term:
        if name == "SF":
            return self.w * self.R * phi
        alpha = _in_decimals(self.alpha) if is_approximate(phi.value) else self.alpha
        if name == "BM":
            return self.w * self.R**2 * (alpha * Call("cos", (phi,)) / _sin(alpha) - 1)
        return self.w * self.R**2 * (alpha * _sin(phi) / _sin(alpha) - phi)

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        if quantity not in work and quantity.of is not None:
            self._record_extreme(Extreme(work, quantity, place=ANGLE))
        elif quantity not in work:
            self.topics.enter("At the given sections")
            if quantity.at not in self._angles:
                self._angles.append(quantity.at)
            number = self._angles.index(quantity.at) + 1
            name = Quantity("phi", at=quantity.at).key
            radians = named("x", quantity.at) * pi / 180
            reason = work.prose("At {} from a support", (quantity.at, ANGLE))
            phi = work.get(name) or work.let(name, self.alpha - radians, ROTATION, label=f"φ_{number}", reason=reason)
            work.let(quantity, self.formula(quantity.name, phi), label=f"{_LETTERS[quantity.name]}_{number}")
        return work[quantity]

    def _record_extreme(self, extreme: Extreme) -> None:
        """Symmetry says where each one is, so there are no candidates to compare."""
        work = self.work
        phi: Term
        label = f"{_LETTERS[extreme.of.name]}_{{{extreme.kind}}}"
        if extreme.of.name == "BM":
            self.topics.enter(
                "Maximum bending moment", "The sagging moment is largest at midspan, and hogging at a support."
            )
            phi = Number(ZERO) if extreme.is_greatest else self.alpha
            extreme.record(plain(work[_AT_MIDSPAN if extreme.is_greatest else _AT_SUPPORT]), label=label)
        elif extreme.of.name == "SF":
            self.topics.enter("Maximum shear force", "It is at a support.")
            phi = self.alpha if extreme.is_greatest else -self.alpha
            extreme.record(self.formula("SF", phi), label=label)
        else:
            self.topics.enter("Maximum torsion", "$dT/dφ = M$, so the maximum is at the point of contraflexure.")
            turn = work.get("phi_0") or work.let("phi_0", self.contraflexure, ROTATION, reason="Where $M = 0$")
            phi = turn if extreme.is_greatest else -turn
            extreme.record(self.formula("torsion", phi), label=label)
        degrees = _in_degrees(self.alpha) - _in_degrees(phi)
        place = f"θ_{{{_LETTERS[extreme.of.name]},{extreme.kind}}}"
        work.let(extreme.place, degrees, label=place, reason="From the support, in degrees", when_used=True)

    def diagram(self, name: str, spots: list[Expr]) -> Sketch:
        """Along one bay, laid out straight, with the values at some angles φ written on it."""
        canvas = Canvas(self.work.units, self.work.ordering)
        half = float(self.alpha.value)
        dimension = QUANTITIES[name].dimension
        curve = self.formula(name, named("φ", X)).value
        angles = [half * (1 - 2 * index / _SAMPLES) for index in range(_SAMPLES + 1)]
        points = [(half - angle, canvas.size(curve.xreplace({X: angle}))) for angle in angles]
        scale = 0.4 * half / max(abs(value) for _, value in points)
        shapes: list[Shape] = shaded(points, lambda x, value: (x, value * scale))
        for phi in spots:
            value = tidy(approximate(self.formula(name, Number(phi)).value))
            height = canvas.size(value) * scale
            shapes.append(
                Label((half - float(phi), height), canvas.text(value, dimension), (0, 1 if height > 0 else -1))
            )
        shapes += [Stroke([(0, 0), (2 * half, 0)], "bar"), Dot((half, 0))]
        shapes += [Label((0, 0), "support", (-1, 0), "thin"), Label((2 * half, 0), "support", (1, 0), "thin")]
        shapes.append(Label((half, 0), "midspan", (0, -1) if name == "BM" else (1, 1), "thin"))
        marks = [ZERO] if name == "SF" else [self.contraflexure.value, -self.contraflexure.value]
        places = [self.alpha.value, *marks, -self.alpha.value]
        for before, after in pairwise(places):
            angle = tidy(approximate((before - after) * 180 / pi))
            shapes.append(Dimension(half - float(before), half - float(after), canvas.text(angle, ANGLE)))
        for phi in marks:
            height = canvas.size(curve.xreplace({X: float(phi)})) * scale
            shapes.append(Stroke([(half - float(phi), height), (half - float(phi), -0.45 * half)], "dashed"))
        return Sketch(shapes, 260, 80)


def solve(problem: Problem[RingBeam], work: Working) -> None:
    names = {(quantity.of or quantity).name for quantity in problem.find}
    bay = Bay(work, problem.subject, has_moments=not names or bool(names - {"V_support", "SF"}))
    for quantity in problem.find or (_REACTION, _AT_SUPPORT, _AT_MIDSPAN, _GREATEST_TORSION, _ITS_PLACE):
        work.answer(quantity, bay.value_of(quantity), *_meaning(quantity))
    if problem.find:
        work.follow_up(partial(_record_diagrams, bay))
    else:
        _record_diagrams(bay)


def _meaning(quantity: Quantity) -> tuple[str, Sense]:
    words, sense = QUANTITIES.meaning(quantity)
    if quantity.of is not None:
        words = _EXTREME_WORDS[quantity.key.removeprefix("arg")]
        if quantity.name.startswith("arg"):
            words = f"angle from a support to the {words}"
    elif quantity.at is not None:
        words += str(prose(" at {} from a support", (quantity.at, ANGLE)))
    return words, sense


def _record_diagrams(bay: Bay) -> None:
    work = bay.work
    half = bay.alpha.value
    turn = bay.contraflexure.value
    bay.value_of(_GREATEST_TORSION)
    work.reveal([_ITS_PLACE.key])
    work.step("Diagrams for one span")
    with work.only(EXAM, FULL):
        work.show("F_s", bay.formula("SF", bay.half), FORCE, "The shear force is $wRφ$. At a support")
    work.figure("Shear force", lambda: bay.diagram("SF", [half, -half]))
    work.figure("Bending moment, sagging positive", lambda: bay.diagram("BM", [half, ZERO, -half]))
    work.figure("Torsion", lambda: bay.diagram("torsion", [turn, -turn]))
