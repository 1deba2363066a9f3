"""The horizontal pull of a cable of known length, by trial."""

from math import floor, log10

from sympy import Expr, Rational

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ONE, components, tidy, total
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.numerical import length_by_quadrature, pull_for_length
from tutor.kinds.cable.tensions import PULL
from tutor.mechanics.single_spans import polynomials
from tutor.model.units import FORCE, LENGTH
from tutor.steps.simple_span import SimpleSpan, between
from tutor.working.recorder import Working
from tutor.working.terms import Number, add_up, given, integrate, named, sqrt, term


def record_pull_by_trial(work: Working, cable: Cable, loads: SimpleSpan) -> None:
    chord = tidy(cable.level_B / cable.span)
    H = named("H", ONE)
    work.step("Horizontal pull, by trial")
    work.say(
        "By the general cable theorem, the cable slopes down at {}, where $V_0$ is the shear in a simple beam.",
        named("V_0", ONE) / H - chord,
    )
    reaction = loads.beam_reaction()
    for start, end in loads.stretches:
        work.show("V_0", reaction - loads.force_in(start), FORCE, between(start, end))
    shear = loads.moment_curve(reaction.value).derivative()
    arcs = []
    for start, end, piece in polynomials(shear):
        secant = sqrt(1 + (Number(piece.expression) / H - chord) ** 2)
        arcs.append(term(end - start) * secant if piece.degree < 1 else integrate(secant, start, end))
    work.say("So its length is $s$ = {}.", add_up(arcs))
    work.say(
        "This must be {}. No formula gives $H$, so try values: $s$ falls as $H$ rises.", (cable.setting.value, LENGTH)
    )
    if cable.is_level and cable.uniform_load is not None:
        s, L, w = given(s=cable.setting.value, L=cable.span, w=cable.uniform_load)
        d = work.show("d", sqrt(3 * L * (s - L) / 8), LENGTH, "To start, the series $s = L + 8d²/3L$ gives")
        work.show("H", w * L**2 / (8 * d), FORCE, "So the pull is near")
    pull = pull_for_length(cable, shear)
    unit, number = next(iter(components(pull).items()))
    trials = _either_side(number)
    lengths = [_length(cable, shear, tidy(trial * pull / number)) for trial in trials]
    work.table([work.prose("Trial {}", H if unit == 1 else H / unit), *trials], [["$s$", *lengths]])
    work.let(PULL, Number(pull, (reaction.name,)), reason="Closing in")


def _either_side(number: Expr) -> list[Expr]:
    """The round values next to it: to two figures, and then to three."""
    trials = []
    for figures in (2, 3):
        step = Rational(10) ** (floor(log10(number)) + 1 - figures)
        below = floor(float(number / step))
        trials += [below * step, (below + 1) * step]
    return list(dict.fromkeys(trials))


def _length(cable: Cable, shear: Curve, pull: Expr) -> Expr:
    slopes = shear.scaled(1 / pull).plus(Polynomial.of(-cable.level_B / cable.span))
    return total(length_by_quadrature(slope, start, end, cable.span) for start, end, slope in polynomials(slopes))
