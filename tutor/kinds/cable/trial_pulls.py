"""The horizontal pull of a cable of known length, by trial."""

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ONE, components, tidy, total
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.numerical import length_by_quadrature, pull_for_length
from tutor.kinds.cable.tensions import PULL
from tutor.mechanics.single_spans import polynomials
from tutor.model.units import FORCE, LENGTH
from tutor.steps.simple_span import SimpleSpan, between
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Fixed
from tutor.working.root_finding import trial_values
from tutor.working.terms import Number, add_up, integrate, named, sqrt, term


def record_pull_by_trial(work: Working, cable: Cable, loads: SimpleSpan) -> None:
    chord = tidy(cable.level_B / cable.span)
    H = named("H", ONE)
    work.step("Horizontal tension, by trial")
    work.say(
        "By the general cable theorem, the cable slopes down at {}, where $F$ is the shear force in a simple beam.",
        named("F", ONE) / H - chord,
    )
    reaction = loads.beam_reaction()
    for number, (start, end) in enumerate(loads.stretches, start=1):
        work.show(f"F_{number}", reaction - loads.force_in(start), FORCE, between(start, end))
    shear = loads.moment_curve(reaction.value).derivative()
    arcs = []
    for start, end, piece in polynomials(shear):
        secant = sqrt(1 + (Number(piece.expression) / H - chord) ** 2)
        arcs.append(term(end - start) * secant if piece.degree < 1 else integrate(secant, start, end))
    with work.only(BRIEF, EXAM, FULL):
        work.say("The length of the cable is $s$ = {}.", add_up(arcs))
    work.say(
        "This must be {}. No formula gives $H$, so try values: $s$ falls as $H$ rises.", (cable.setting.value, LENGTH)
    )
    pull = pull_for_length(cable, shear)
    unit, size = next(iter(components(pull).items()))
    trials = trial_values(size)
    lengths = [_length(cable, shear, tidy(trial * pull / size)) for trial in trials]
    head = work.prose("Trial $H$") if unit == 1 else work.prose("Trial {}", H / unit)
    work.table(
        [head, "Length $s$"],
        [
            [trial, Fixed(length, 3) if length.is_number else length]
            for trial, length in zip(trials, lengths, strict=True)
        ],
    )
    work.let(PULL, Number(pull, (reaction.name,)), reason="Between the last two trials")


def _length(cable: Cable, shear: Curve, pull: Expr) -> Expr:
    slopes = shear.scaled(1 / pull).plus(Polynomial.of(-cable.level_B / cable.span))
    return total(length_by_quadrature(slope, start, end, cable.span) for start, end, slope in polynomials(slopes))
