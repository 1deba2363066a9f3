"""An oscillator from the roots of ms² + cs + k = 0, with k from the equilibrium of every joint between its springs."""

from collections.abc import Callable, Iterator
from itertools import count, pairwise

from sympy import Expr, acos, log, pi

from tutor.algebra.exact import ONE, ZERO, linear_parts, square_root, symbol, tidy, total, variable
from tutor.algebra.linear import solve_linear
from tutor.errors import ProblemError
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.oscillator.model import Oscillator, Springs
from tutor.kinds.oscillator.quantities import FORCED, usual
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table

_WHILE_IT_VIBRATES = {"omega_damped", "frequency_damped", "period_damped", "log_decrement"}


def reference(problem: Problem[Oscillator]) -> Reference:
    """Refuses what has no value: the period of a system that does not vibrate, or undamped resonance."""
    system = problem.subject
    m = system.inertia.mass if system.inertia else symbol("m")
    k = m * system.gravity / system.static_deflection if system.static_deflection else _stiffness(system.k)
    decrement = system.decrement
    if system.amplitudes:
        decrement = log(system.amplitudes[0] / system.amplitudes[1]) / system.cycles
    # The roots are s = −a ± ib.
    if decrement is not None:
        a_squared = tidy(k / m / (1 + (2 * pi / decrement) ** 2))
    else:
        a_squared = tidy((system.c / (2 * m)) ** 2 if system.c is not None else (system.ratio or ZERO) ** 2 * k / m)
    b_squared, forcing = tidy(k / m - a_squared), system.forcing or ZERO
    damper_squared = 4 * m**2 * a_squared * forcing**2
    impedance_squared = tidy((k - m * forcing**2) ** 2 + damper_squared)
    asked = problem.asked or set(usual(system))
    if asked & _WHILE_IT_VIBRATES and problem.ordering.known_sign(b_squared) in (0, -1):
        raise ProblemError(
            "The damping ratio is not less than 1, so the mass does not vibrate.",
            "It has no damped frequency, and no logarithmic decrement. For 5 per cent, write 'damping: 0.05'.",
        )
    if asked & (FORCED - {"frequency_ratio"}) and impedance_squared == 0:
        raise ProblemError(
            "At resonance with no damping, the amplitude is infinite.", "Add a line like 'damping: 0.05'."
        )

    def root(square: Expr) -> Expr:
        return square_root(tidy(square))

    table: dict[str, Callable[[], Expr]] = {
        "k_eq": lambda: k,
        "omega": lambda: root(k / m),
        "frequency": lambda: root(k / m) / (2 * pi),
        "period": lambda: 2 * pi * root(m / k),
        "critical_damping": lambda: 2 * m * root(k / m),
        "damping_ratio": lambda: root(a_squared * m / k),
        "damping_coefficient": lambda: 2 * m * root(a_squared),
        "omega_damped": lambda: root(b_squared),
        "frequency_damped": lambda: root(b_squared) / (2 * pi),
        "period_damped": lambda: 2 * pi / root(b_squared),
        "log_decrement": lambda: 2 * pi * root(a_squared / b_squared),
        "frequency_ratio": lambda: forcing * root(m / k),
        "magnification": lambda: root(k**2 / impedance_squared),
        "transmissibility": lambda: root((k**2 + damper_squared) / impedance_squared),
        "phase_angle": lambda: acos((k - m * forcing**2) / root(impedance_squared)) * 180 / pi,
        "amplitude": lambda: system.force / root(impedance_squared),
        "transmitted_force": lambda: system.force * root((k**2 + damper_squared) / impedance_squared),
    }
    return from_table("the roots of the equation of motion", table)


def _stiffness(springs: Expr | Springs | None) -> Expr:
    """The force that gives the mass a unit displacement."""
    if not isinstance(springs, Springs):
        return or_symbol(springs, "k")
    links = list(_links(springs, ZERO, ONE, (variable(f"u_{n}") for n in count())))

    def force_on(joint: Expr) -> Expr:
        return tidy(total(k * (2 * joint - start - end) for k, start, end in links if joint in (start, end)))

    inner = list(dict.fromkeys(end for _, _, end in links if end != ONE))
    rows = [linear_parts(force_on(joint), inner) for joint in inner]
    moved = solve_linear([(coefficients, -constant) for coefficients, constant in rows], inner).values if inner else {}
    return tidy(force_on(ONE).xreplace(moved))


def _links(springs: Expr | Springs, start: Expr, end: Expr, fresh: Iterator[Expr]) -> Iterator[tuple[Expr, Expr, Expr]]:
    """Each spring's stiffness, with the displacements of its two ends."""
    if not isinstance(springs, Springs):
        yield springs, start, end
        return
    ends = [(start, end)] * len(springs.parts)
    if springs.in_series:
        ends = list(pairwise([start, *(next(fresh) for _ in springs.parts[1:]), end]))
    for part, (near, far) in zip(springs.parts, ends, strict=True):
        yield from _links(part, near, far, fresh)
