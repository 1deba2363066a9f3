"""Two degrees of freedom: the frequency equation, its roots, and the mode shapes.

    By stiffness:  |K − ω²M| = 0        By flexibility:  |FM − λI| = 0,  where λ = 1/ω²

A mode shape is given by r = x₂/x₁, from the first of the two equations.
"""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ONE, is_zero, tidy, variable
from tutor.model.quantities import Quantity
from tutor.model.units import RATIO, Dimension
from tutor.notation.expressions import is_rounded
from tutor.notation.markup import Word
from tutor.steps.redundants.bar_sums import FLEXIBILITY
from tutor.steps.vibration import record_cycle, record_omega
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, plain, sqrt, term

_TIME_SQUARED = Dimension("time squared", seconds=2)
_OMEGA_SQUARED = Dimension("circular frequency squared", seconds=-2, unit="rad²/s²")
_MODES = {"1": "", "2": "_2"}  # What follows a quantity's name.
_DETERMINANT = Value(Word("det "), ONE)
Rows = Sequence[Sequence[Term]]


def record_by_stiffness(work: Working, springs: Sequence[Term], masses: Sequence[Term], asked: set[str]) -> None:
    """Of two springs in a chain from the ground, with a mass at the end of each."""
    (k1, k2), (m1, m2) = springs, masses
    K = [[k1 + k2, -k2], [-k2, k2]]
    work.step("Mass and stiffness matrices")
    work.say("The equations of motion are $m_1 ẍ_1 + k_1 x_1 − k_2(x_2 − x_1) = 0$ and $m_2 ẍ_2 + k_2(x_2 − x_1) = 0$.")
    work.matrices("M =", [["$m_1$", "0"], ["0", "$m_2$"]], "=", [[m1, NOTHING], [NOTHING, m2]])
    work.matrices("K =", [["$k_1 + k_2$", "$−k_2$"], ["$−k_2$", "$k_2$"]], "=", K)
    work.step("Frequency equation")
    with work.only(*EVERY_LEVEL):
        work.say("In free vibration $ẍ = −ω²x$, so the determinant of $K − ω²M$ is zero.")
    roots = _record_determinant(work, K, masses, variable("omega") ** 2)
    work.step("Natural frequencies")
    squares = []
    with work.if_needed():
        for (number, mode), root in zip(_MODES.items(), roots, strict=True):
            squares.append(work.let(f"omega_squared_{number}", root, _OMEGA_SQUARED, label=f"ω_{number}²"))
            omega = record_omega(work, sqrt(plain(squares[-1])), mode, f"ω_{number}")
            record_cycle(work, omega, asked, mode, f"_{number}")
    _record_shapes(work, [(k1 + k2 - m1 * square) / k2 for square in squares], asked)


def record_by_flexibility(work: Working, deflections: Sequence[Term], masses: Sequence[Term], asked: set[str]) -> None:
    m1, m2 = masses
    work.step("Flexibility coefficients", "$f_{ij}$ is the displacement of mass $i$ due to a unit load at mass $j$.")
    with work.only(EXAM, FULL):
        f11, f12, f22 = (
            work.let(f"f_{place}", deflection, FLEXIBILITY, label=f"f_{{{place}}}")
            for place, deflection in zip(("11", "12", "22"), deflections, strict=True)
        )
    work.idea("These three displacements are the flexibilities $f_{11}$, $f_{12}$ and $f_{22}$, in that order.")
    work.say("By Maxwell's reciprocal theorem, $f_{21} = f_{12}$.")
    work.step("Frequency equation", "Each mass loads the structure with its inertia force, $mω²x$.")
    work.say("So $x_1 = ω²(f_{11} m_1 x_1 + f_{12} m_2 x_2)$ and $x_2 = ω²(f_{12} m_1 x_1 + f_{22} m_2 x_2)$.")
    with work.only(*EVERY_LEVEL):
        work.say("Put $λ = 1/ω²$. For vibration, the determinant is zero.")
    in_symbols = [["$m_1 f_{11} − λ$", "$m_2 f_{12}$"], ["$m_1 f_{12}$", "$m_2 f_{22} − λ$"]]
    work.matrices(_DETERMINANT, in_symbols, "= 0")
    rows = [[m1 * f11, m2 * f12], [m1 * f12, m2 * f22]]
    smaller, larger = _record_determinant(work, rows, [term(1), term(1)], variable("lambda"))
    work.step("Natural frequencies", "The larger root gives the lower frequency.")
    roots = []
    with work.if_needed():
        for (number, mode), root in zip(_MODES.items(), (larger, smaller), strict=True):
            if not is_zero(root.value):  # The masses may be tied so that there is only one mode.
                roots.append(work.let(f"lambda_{number}", root, _TIME_SQUARED, label=f"λ_{number}"))
                omega = record_omega(work, sqrt(1 / roots[-1]), mode, f"ω_{number}")
                record_cycle(work, omega, asked, mode, f"_{number}")
    if not is_zero(f12.value):
        _record_shapes(work, [(root - m1 * f11) / (m2 * f12) for root in roots], asked)


def _symbols_of(value: Expr) -> Expr:
    return value.as_independent(*value.free_symbols, as_Add=False)[1] if value.free_symbols else ONE


def _record_determinant(work: Working, rows: Rows, weights: Sequence[Term], unknown: Expr) -> tuple[Term, Term]:
    """The `weights` times the unknown are taken off the diagonal. Returns the smaller root, and the larger."""
    sources = tuple(name for each in (*rows[0], *rows[1], *weights) for name in each.inputs)
    size, weight = _symbols_of(rows[0][0].value), _symbols_of(weights[0].value)
    entries = [tidy(each.value / size) for row in rows for each in row] + [
        tidy(each.value / weight) for each in weights
    ]
    scale = tidy(size / weight)
    if scale != 1 and all(each.is_number for each in entries):
        with work.only(*EVERY_LEVEL):
            work.say("Divide each row by {}, and put $μ$ = {}.", size, tidy(unknown / scale))
        unknown = variable("mu")
    else:
        entries, scale = [each.value for each in (*rows[0], *rows[1], *weights)], ONE
    first, above, below, second, w1, w2 = entries
    diagonal = [Number(tidy(first - w1 * unknown)), Number(tidy(second - w2 * unknown))]
    work.matrices(_DETERMINANT, [[diagonal[0], term(above)], [term(below), diagonal[1]]], "= 0")
    coefficients = (w1 * w2, first * w2 + second * w1, first * second - above * below)
    a, b, c = (Number(tidy(each), sources) for each in coefficients)
    across = Number(tidy(abs(above))) ** 2 if above == below else Number(above) * Number(below)
    with work.only(EXAM, FULL):
        work.add(Equation(diagonal[0] * diagonal[1] - across, NOTHING, prose("Expanding"), numbers=False), sources)
        if scale == 1 and any(map(is_rounded, entries)):  # As lines of their own, they get the figures that they need.
            work.show("p", Number(first) * w2 + Number(second) * w1, reason="The middle coefficient")
            work.show("q", Number(first) * Number(second) - across, reason="The constant term")
    polynomial = add_up([term(a.value * unknown**2), term(-b.value * unknown), term(c.value)])
    work.add(Equation(polynomial, NOTHING, numbers=False), sources)
    spread = sqrt(b**2 - 4 * a * c)
    return (b - spread) / (2 * a) * Number(scale), (b + spread) / (2 * a) * Number(scale)


def _record_shapes(work: Working, ratios: list[Term], asked: set[str]) -> None:
    work.step("Mode shapes")
    with work.if_needed():
        work.say("Put each root into the first equation. This gives the ratio of the amplitudes, $r = x_2/x_1$.")
        for (number, mode), ratio in zip(_MODES.items(), ratios, strict=False):
            if f"mode_shape{mode}" in asked:
                r = work.let(Quantity(f"mode_shape{mode}", RATIO), ratio, label=f"r_{number}", reason=f"Mode {number}")
                with work.only(EXAM, FULL):
                    work.matrices(f"φ_{number} =", [["1"], [r]])
