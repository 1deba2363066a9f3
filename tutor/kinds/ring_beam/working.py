"""A circular beam on n equally spaced supports, under a uniform load w.

Each bay spans 2α = 2π/n. At an angle φ from midspan towards the support A, with sagging positive:

    F = wRφ        M = wR²((α/sin α) cos φ − 1)        T = wR²((α/sin α) sin φ − φ)

Steps: the reaction; the moments at midspan and at a support; then any section or extreme that is asked for.
"""

from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, X, approximate, is_approximate, tidy, variable
from tutor.kinds.ring_beam.figures import free_body
from tutor.kinds.ring_beam.model import RingBeam
from tutor.kinds.ring_beam.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, FORCE, MOMENT, ROTATION
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Dimension, Dot, Label, Shape, Sketch, Stroke
from tutor.sketch.single_spans import end_names
from tutor.steps.extremes import Extreme, extremes_of
from tutor.steps.span_extremes import Topics
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import SAGGING, UPWARD, Sense
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import Call, Negative, Number, OfAngle, Term, Value, given, named, plain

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


def _trig(function: str, angle: Term) -> Term:
    """A known angle is written in degrees, as it goes into a calculator."""
    in_radians = Call(function, (angle,))
    if not angle.value.is_number:
        return in_radians
    return OfAngle(function, (_in_degrees(angle),), True, in_radians.value)


def _in_decimals(angle: Value) -> Value:
    return replace(angle, amount=approximate(angle.value))


def _in_degrees(angle: Term) -> Term:
    degrees = tidy(angle.value * 180 / pi)
    if isinstance(angle, Negative):
        return -_in_degrees(-angle)
    if isinstance(angle, Value):
        return Value(angle.label, degrees, ANGLE, sources=angle.inputs)
    return Number(degrees, angle.inputs)


class Bay:
    """The angle φ runs from midspan back towards the support A, at x = 0."""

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
            reason = "Half the angle of one span"
            degrees = work.prose("{}", (180 / n.value, ANGLE))
            self.half = alpha = work.let("alpha", Number(pi) / n, ROTATION, reason=reason, note=degrees)
            reason = "Each column carries the load of one span"
            work.let(_REACTION, 2 * w * R * alpha, label="V", reason=reason, sense=UPWARD)
        # The exact sine of any other angle is a nest of roots, which nobody would carry along.
        self.alpha = alpha = alpha if ring.supports in _PLAIN_ANGLES else _in_decimals(alpha)
        self.contraflexure = Call("acos", (_trig("sin", _in_decimals(alpha)) / _in_decimals(alpha),))
        self._angles: list[Expr] = []  # Of the sections that have been worked.
        with nullcontext() if has_moments else work.only(FULL):
            self._record_moments(alpha)

    def _record_moments(self, alpha: Value) -> None:
        work, w, R = self.work, self.w, self.R
        work.step("Bending moment and torsion")
        work.idea("Use the standard results for a ring beam.")
        work.say(
            "Take the arc from midspan C to a section at an angle $φ$ towards A. At C only a moment $M_0$ acts. "
            "At the section there are a shear force $F$, a bending moment $M$ and a torsion $T$."
        )
        work.figure("Free body of the arc, in plan. The arrows are moments, by the right-hand rule", free_body)
        work.say(
            'An element at an angle $β$ from the section carries a load $wR " " dβ$. Its lever arm is $a = R " sin "β$ '
            'about the radius, and $b = R(1 − "cos "β)$ about the tangent. An angle that stands alone is in radians.'
        )
        self._record_balance("radius", "M", "cos", 'R " sin "β', '1 − "cos "φ')
        self._record_balance("tangent", "T", "sin", 'R(1 − "cos "β)', 'φ − "sin "φ')
        midspan = w * R**2 * (alpha / _trig("sin", alpha) - 1)
        reason = "At midspan"
        work.say('At the support A, $φ = α$ and $T = 0$. So $M_0 " sin "α = wR²(α − "sin "α)$.')
        with work.if_needed():
            work.let(_AT_MIDSPAN, midspan, label="M_0", reason=reason, sense=SAGGING)
        phi = named("φ", X)
        with work.only(EXAM, FULL):
            for name, reason in (("BM", "So the bending moment is"), ("torsion", "And the torsion is")):
                unknown = named(_LETTERS[name], variable(_LETTERS[name]))
                work.add(Equation(unknown, self.formula(name, phi), prose(reason), numbers=False))
        with work.if_needed():
            at_support = w * R**2 * (alpha / _trig("tan", alpha) - 1)
            work.let(_AT_SUPPORT, at_support, label="M_s", reason="At a support", sense=SAGGING)

    def _record_balance(self, axis: str, letter: str, function: str, arm: str, integral: str) -> None:
        resolved = f'M_0 " {function} "φ'
        load = f'∫_0^φ wR × {arm} " " dβ'
        self.work.say(f"Moments about the {axis}: ${letter} = {resolved} − {load} = {resolved} − wR²({integral})$.")

    def formula(self, name: str, phi: Term) -> Term:
        if name == "SF":
            return self.w * self.R * phi
        alpha = _in_decimals(self.alpha) if is_approximate(phi.value) else self.alpha
        if name == "BM":
            return self.w * self.R**2 * (alpha * _trig("cos", phi) / _trig("sin", alpha) - 1)
        return self.w * self.R**2 * (alpha * _trig("sin", phi) / _trig("sin", alpha) - phi)

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        if quantity not in work and quantity.of is not None:
            self._record_extreme(Extreme(work, quantity, place=ANGLE))
        elif quantity not in work:
            self.topics.enter("At the given sections")
            if quantity.at not in self._angles:
                self._angles.append(quantity.at)
            number = self._angles.index(quantity.at) + 1
            phi = self._angle_to(quantity.at, f"φ_{number}")
            work.let(quantity, self.formula(quantity.name, phi), label=f"{_LETTERS[quantity.name]}_{number}")
        return work[quantity]

    def _angle_to(self, place: Expr, label: str) -> Value:
        """From midspan, to a section whose place is in degrees from A."""
        name = Quantity("phi", at=place).key
        if name not in self.work:
            reason = self.work.prose("At $θ$ = {} from A, the angle from midspan is", (place, ANGLE))
            degrees = self.work.show(label, _in_degrees(self.half) - named("θ", place), ANGLE, reason)
            self._record_radians(name, label, degrees)
        return self.work[name]

    def _record_radians(self, name: str, label: str, degrees: Value) -> Value:
        formula = plain(degrees) * named("π", pi) / 180
        return self.work.let(name, formula, ROTATION, label=label, reason="In radians")

    def _record_contraflexure(self) -> Value:
        formula = replace(self.contraflexure, degrees=True)
        degrees = self.work.show("φ_0", formula, ANGLE, 'From midspan, $M = 0$ where $"cos "φ = ("sin "α)/α$')
        return self._record_radians("phi_0", "φ_0", degrees)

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
            why = "Differentiating $T$ gives $dT/dφ = M$. So $T$ is largest at the point of contraflexure."
            if self.topics.enter("Maximum torsion", why):
                work.idea("The torsion is largest where the bending moment is zero.")
            turn = work.get("phi_0") or self._record_contraflexure()
            phi = turn if extreme.is_greatest else -turn
            extreme.record(self.formula("torsion", phi), label=label)
        degrees = _in_degrees(self.half) - _in_degrees(phi)
        place = f"θ_{{{_LETTERS[extreme.of.name]},{extreme.kind}}}"
        work.let(extreme.place, degrees, label=place, reason="From the support A", when_used=True)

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
        shapes += [*end_names(2 * half, 0), Label((half, 0), "C", (0, -1) if name == "BM" else (1, 1))]
        marks = [ZERO] if name == "SF" else [self.contraflexure.value, -self.contraflexure.value]
        places = [self.alpha.value, *marks, -self.alpha.value]
        for before, after in pairwise(places):
            angle = tidy(approximate((before - after) * 180 / pi))
            shapes.append(Dimension(half - float(before), half - float(after), canvas.text(angle, ANGLE)))
        for phi in marks:
            height = canvas.size(curve.xreplace({X: float(phi)})) * scale
            foot = half - float(phi), 0
            shapes.append(Stroke([foot, (foot[0], height)], "dashed") if name == "torsion" else Dot(foot))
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
            words = f"angle from the support A to the {words}"
    elif quantity.at is not None:
        words += str(prose(" at {} from A", (quantity.at, ANGLE)))
    return words, sense


def _record_diagrams(bay: Bay) -> None:
    work = bay.work
    half = bay.alpha.value
    turn = bay.contraflexure.value
    bay.value_of(_GREATEST_TORSION)
    work.reveal([_ITS_PLACE.key])
    work.step("Diagrams for the span AB")
    work.say(
        "The shear force is positive when the forces on the side of A act upward. "
        "From C to B, $φ$ is negative, so $F$ and $T$ change sign."
    )
    with work.only(EXAM, FULL):
        work.show("F_A", bay.formula("SF", bay.half), FORCE, "The shear force is $F = wRφ$. At A")
    work.figure("Shear force", lambda: bay.diagram("SF", [half, -half]))
    work.figure("Bending moment, sagging positive", lambda: bay.diagram("BM", [half, ZERO, -half]))
    work.figure("Torsion", lambda: bay.diagram("torsion", [turn, -turn]))
