"""The minimum base width of a dam. The width b is left as an unknown, and each kind of failure gives an equation."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ZERO, variable
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.kinds.dam.audit import fault_in_least_base
from tutor.kinds.dam.figures import dam_forces
from tutor.kinds.dam.force_table import ForceTable
from tutor.kinds.dam.forces import Weights, record_thrust, say_letters
from tutor.kinds.dam.model import DESIGN_FACTOR, Dam
from tutor.kinds.dam.quantities import QUANTITIES
from tutor.model.units import LENGTH, MOMENT
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Sketch
from tutor.steps.sizes import size, sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.root_finding import in_falling_powers, root_formula
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, giving, named, plain, sqrt, term

_WIDTH = variable("b")
_MIDDLE_THIRD = "For no tension, the resultant must lie within the middle third of the base."


class _Trial(NamedTuple):
    """The forces on a dam whose base width is unknown."""

    vertical: Term
    horizontal: Value
    about_heel: Expr  # The moment of them all.
    arrows: list[tuple[str, Expr]]
    no_tension: Term  # The width for it.


def _start_no_tension(work: Working, dam: Dam) -> None:
    work.step("Minimum base width")
    if dam.friction is not None:
        work.heading("No tension")
    work.say(_MIDDLE_THIRD)


def _under_one_thrust(work: Working, dam: Dam, thrust: Value) -> _Trial:
    trial = work.case("trial")
    weights = Weights(trial, replace(dam, base_width=_WIDTH))
    holding = weights.holding
    if not weights.has_water:
        holding = _record_moment(trial, dam, weights)
    _start_no_tension(work, dam)
    about_heel = holding + thrust * size("h", dam.water_depth) / 3
    at_the_limit = weights.vertical * (2 * named("b", _WIDTH) / 3)
    root = _record_equation(work, about_heel, at_the_limit, "Moments about the heel, with the resultant at $2b/3$")
    return _Trial(weights.vertical, thrust, about_heel.value, weights.arrows, root)


def _by_table(work: Working, dam: Dam, thrust: Value) -> _Trial:
    table = ForceTable(work.case("trial"), replace(dam, base_width=_WIDTH), thrust)
    _start_no_tension(work, dam)
    b = named("b", _WIDTH)
    about_toe = table.restoring - table.overturning
    root = _record_equation(work, about_toe, table.vertical * (b / 3), "With the resultant at $b/3$ from the toe")
    return _Trial(table.vertical, table.horizontal, (table.vertical * b - about_toe).value, table.arrows, root)


def record_least_base(work: Working, dam: Dam, has_figure: bool = True) -> Value:
    is_elementary = dam.top_width + dam.heel_batter + dam.tail_water == 0 and dam.water_depth == dam.height
    if not (is_elementary and dam.friction is None and work.problem and work.problem.asked == {"least_base_width"}):
        return _derive(work, dam, has_figure)
    with work.only(EXAM, FULL):
        least = _derive(work, dam, has_figure)
    gamma, w, H, k = sizes(γ=dam.unit_weight, w=dam.water_unit_weight, H=dam.height, k=dam.uplift)
    with work.only(BRIEF):
        work.say("This is the elementary profile. For no tension, the resultant acts at $2b/3$ from the heel.")
        S = work.show("S", gamma / w, reason="Specific gravity of the masonry")
        if dam.uplift != 0:
            work.show("k", dam.uplift, reason="Uplift factor, for full uplift" if dam.uplift == 1 else "Uplift factor")
        quoted = work.show("b_min", H / sqrt(S if dam.uplift == 0 else S - k), LENGTH)
    work.confirm(least, lambda: quoted.value)
    return least


def _derive(work: Working, dam: Dam, has_figure: bool) -> Value:
    work.step("Forces, for a base width b", f"Take a unit length of the {dam.noun}.")
    say_letters(work, dam)
    if has_figure:
        work.figure(f"The forces on the {dam.noun}", lambda: _sketch(work, dam, trial))
    work.idea(_MIDDLE_THIRD)
    record_forces = _under_one_thrust if dam.has_reservoir_only else _by_table
    trial = record_forces(work, dam, record_thrust(work, dam))
    no_tension = trial.no_tension
    narrowest = term(dam.top_width + dam.heel_batter)
    if dam.friction is None and work.ordering.less(narrowest.value, no_tension.value):
        width = work.keep("b_tension", no_tension, LENGTH, "b_1")
        formula = giving(no_tension, width.value, (width.name,))
        least = QUANTITIES.let(work, "least_base_width", formula)
    else:
        needs = [narrowest, work.let("b_tension", no_tension, LENGTH, label="b_1", reason="Width for no tension")]
        if dam.friction is not None:
            work.heading("No sliding")
            friction = named("μ", dam.friction) * trial.vertical
            root = _record_equation(work, friction, trial.horizontal, "Friction just resists the thrust")
            needs.append(work.let("b_sliding", root, LENGTH, label="b_2", reason="Width for no sliding"))
            work.heading("Width required")
        widest = work.ordering.greatest([needed.value for needed in needs])
        reason = "The larger width governs" if widest else "The base cannot be narrower than the top with its batter"
        least = QUANTITIES.let(work, "least_base_width", needs[widest] + Number(ZERO, add_up(needs).inputs), reason)
    work.survey(least, partial(fault_in_least_base, dam))
    if dam.friction is not None and least.value.is_number:
        _record_design_width(work, dam, trial.vertical, trial.horizontal, least)
    return least


def _record_design_width(work: Working, dam: Dam, weight: Term, thrust: Value, least: Value) -> None:
    """Many books ask for a margin against sliding."""
    assert dam.friction is not None
    reason = "Remark. For the usual factor of safety of 1.5 against sliding"
    root = _record_equation(work, named("μ", dam.friction) * weight, DESIGN_FACTOR * thrust, reason)
    width = work.show("b_3", root, LENGTH)
    is_wider = work.ordering.less(least.value, width.value)
    design = work.keep("b_design", width if is_wider else least, LENGTH, "b_3")
    work.survey(design, partial(fault_in_least_base, replace(dam, friction=dam.friction / DESIGN_FACTOR)))
    if not is_wider:
        with work.only(BRIEF, EXAM, FULL):
            work.say("So {} meets that factor too.", design)


def _record_moment(work: Working, dam: Dam, weights: Weights) -> Value:
    """Of a dam with a vertical water face."""
    gamma, a, b, H = sizes(γ=dam.unit_weight, a=dam.top_width, b=_WIDTH, H=dam.height)
    formula = gamma * H * (a**2 + a * b + b**2) / 6 if dam.top_width != 0 else gamma * H * b**2 / 6
    reason = work.prose("$W$ acts at $x_W$ = {} from the heel, so its moment is", weights.lever)
    return work.let("M_heel", formula, MOMENT, label="M", reason=reason)


def _sketch(work: Working, dam: Dam, trial: _Trial) -> Sketch:
    """At the width for no tension, unless the top is wider than that."""
    widths = trial.no_tension.value, dam.top_width + dam.heel_batter
    width = max(widths, key=work.ordering.sample)
    dam = replace(dam, base_width=width)

    def at_that_width(value: Expr) -> Expr:
        return value.xreplace({_WIDTH: dam.base_width})

    vertical = at_that_width(trial.vertical.value)
    resultant = at_that_width(trial.about_heel) / vertical, trial.horizontal.value / vertical
    arrows = [(label, at_that_width(arm)) for label, arm in trial.arrows]
    return dam_forces(dam, Canvas(work.units, work.ordering), arrows, resultant, is_at_limit=width == widths[0])


def _record_equation(work: Working, left: Term, right: Term, reason: str) -> Term:
    """Write the equation, collect it, and give the formula of its larger root."""
    excess = left - right
    work.add(Equation(left, right, prose(reason)), excess.inputs)
    polynomial = Polynomial.read(excess.value, _WIDTH)
    roots = real_roots(polynomial, work.ordering)
    width = roots[work.ordering.greatest(roots)]
    if polynomial.degree == 1 and width.is_number and right.value.is_number:
        constant, slope = Polynomial.read(left.value, _WIDTH).coefficients
        work.add(Equation(plain(left), plain(right), prose("Multiplying out"), numbers=False))
        return (plain(right) - constant) / slope + Number(ZERO, excess.inputs)
    if polynomial.degree == 2:
        leading = polynomial.coefficients[2]
        polynomial = polynomial.scaled(1 / leading)
        step = prose("Collecting terms")
        if width.is_number and abs(leading) != 1:
            work.add(Equation(in_falling_powers(polynomial.scaled(abs(leading)), _WIDTH), NOTHING, step, numbers=False))
            step = prose("Dividing by {}", abs(leading))
        work.add(Equation(in_falling_powers(polynomial, _WIDTH), NOTHING, step, numbers=False))
    root = root_formula(polynomial, width) or Number(width)
    return root + Number(ZERO, excess.inputs)
