"""The moment of a section that has yielded outside an elastic core.

    M = f_y (Σay of the yielded parts + I_core/c)

c is half the depth of the core. The neutral axis is where compression equals tension.
"""

from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, is_zero, tidy, total, variable
from tutor.algebra.interpolation import fitted, zero_of_rising
from tutor.model.units import DEFLECTION, SECOND_MOMENT, SECTION_MODULUS
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.first_moments import Side, record_table
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import Call, Distance, Term, Value, add_up, named, plain, sqrt, term


def record_partly_plastic(section: ElasticProperties, core: Expr, fy: Value) -> Value:
    """Returns the level of the neutral axis."""
    work = section.work
    work.idea("The stress is $f_y$ in the yielded parts, and linear in the elastic core. Add their moments.")
    axis = _neutral_axis(section, core)
    c = work.let("half_core", term(core) / 2, DEFLECTION, label="c", reason="Half the depth of the core")
    if section.section.is_round:
        yielded, inertia = _round_parts(section, c)
    else:
        yielded = _yielded_parts(section, axis, c)
        inertia = _core_inertia(section, axis, c)
    reason = "First moment of the yielded parts"
    outer = work.let("Z_yielded", yielded, SECTION_MODULUS, reason=reason, symbols=section.section.is_round)
    inner = work.let("I_core", inertia, SECOND_MOMENT, reason="The elastic core", symbols=section.section.is_round)
    OF_A_SECTION.let(work, "M_ep", fy * (outer + inner / c))
    return axis


def _yielded_parts(section: ElasticProperties, axis: Value, c: Value) -> Term:
    work = section.work
    top = work.show("y_n − c", axis - c, DEFLECTION, "Depth to the top of the core")
    above = Side(section, plain(top), axis, is_upper=True)
    above.record_depths("the core")
    if section.is_symmetric:
        return 2 * above.moment()
    bottom = work.show("y_n + c", axis + c, DEFLECTION, "Depth to the bottom of the core")
    below = Side(section, plain(bottom), axis, is_upper=False)
    below.record_depths("the core")
    return named("Σay", record_table([above, below], "The yielded parts"))


def _core_inertia(section: ElasticProperties, axis: Value, c: Value) -> Term:
    """A rectangle from y₁ to y₂ below the axis has b(y₂³ − y₁³)/3."""

    def cube(level: Expr) -> Term:
        offset = tidy(level - axis.value)
        if offset in (c.value, -c.value):
            return plain(c) ** 3 if offset == c.value else -(plain(c) ** 3)
        if section.ordering.sign(offset) < 0:
            return -((plain(axis) - level) ** 3)
        return (level - plain(axis)) ** 3

    shares = []
    for part in section.between((axis - c).value, (axis + c).value):
        share = part.own_xx() + plain(part.area()) * term(part.centre.y - axis.value) ** 2
        if part.is_rectangle and part.centre.y != axis.value:
            share = Distance(part.width) * (cube(part.bottom) - cube(part.top)) / 3
        shares.append(section.counted(part, share))
    return add_up(shares)


def _neutral_axis(section: ElasticProperties, core: Expr) -> Value:
    work = section.work
    ordering = section.ordering
    if section.is_symmetric:
        return work.let("y_n", section.overall / 2, DEFLECTION, reason="Neutral axis, by symmetry")

    def net_compression(level: Expr) -> Expr:
        top, bottom = tidy(level - core / 2), tidy(level + core / 2)
        stresses = [(part, 1) for part in section.between(None, top)]
        stresses += [(part, (level - part.centre.y) / (core / 2)) for part in section.between(top, bottom)]
        stresses += [(part, -1) for part in section.between(bottom, None)]
        return total(section.counted(part, part.area()).value * stress for part, stress in stresses)

    breaks = ordering.sorted(level + side * core / 2 for level in section.levels for side in (-1, 1))
    level = zero_of_rising(net_compression, breaks, 3, ordering)
    work.insist("compression equals tension about the neutral axis", is_zero(net_compression(level)))
    start, end = next(band for band in pairwise(breaks) if not ordering.less(band[1], level))
    balance = fitted(net_compression, start, end, 3).in_terms_of(variable("y_n"))
    with work.only(BRIEF, EXAM, FULL):
        work.say(
            "The neutral axis, at depth $y_n$, is where compression equals tension. Per unit yield stress, "
            "their difference is {}.",
            row(working_form(balance), EQUALS, working_form(ZERO)),
        )
    return work.let("y_n", level, DEFLECTION)


def _round_parts(section: ElasticProperties, c: Value) -> tuple[Term, Term]:
    """The outer circle's share, less the bore's."""
    yielded, inertia = _of_a_circle(section, named("R", section.section.size("d") / 2), c)
    if section.section.shape == "circle":
        return yielded, inertia
    bore_yielded, bore_inertia = _of_a_circle(section, named("r", section.section.size("inner") / 2), c)
    return add_up([yielded, -bore_yielded]), add_up([inertia, -bore_inertia])


def _of_a_circle(section: ElasticProperties, R: Value, c: Value) -> tuple[Term, Term]:
    """The first moment of what is further than c from a diameter, and the second moment of what is nearer."""
    if not section.ordering.less(c.value, R.value):
        return term(0), pi * R**4 / 4
    chord = sqrt(R**2 - c**2)
    return 4 * chord**3 / 3, c * (2 * c**2 - R**2) * chord / 2 + R**4 * Call("asin", (c / R,)) / 2
