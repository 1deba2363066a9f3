"""The title, the formula and the last line of the working for one displacement."""

from collections.abc import Iterator, Sequence

from tutor.errors import listed
from tutor.model.loads import LackOfFit, Settlement, SupportRotation, Temperature
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.expressions import working_form
from tutor.notation.markup import (
    EQUALS,
    GAP,
    INTEGRAL,
    Fenced,
    Fraction,
    Markup,
    Name,
    fraction_of,
    negated,
    row,
    sum_of,
)
from tutor.notation.names import maths
from tutor.notation.unicode import to_unicode
from tutor.steps.joint_forces import only_bends
from tutor.steps.virtual_work.forces import Forces, Letters
from tutor.steps.virtual_work.formulas import record_formula
from tutor.steps.virtual_work.probes import Probe
from tutor.steps.virtual_work.segments import Segment, length_element
from tutor.steps.virtual_work.virtual_work import record_virtual_work
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import words_for
from tutor.working.recorder import Working

_SUM = maths("Σ")
_NEGATIVE_WAYS = {
    "dv": "the deflection is upward",
    "dh": "the displacement is to the left",
    "theta": "the rotation is anticlockwise",
}


def title_of(structure: Structure, quantity: Quantity, probe: Probe) -> str:
    words = words_for(quantity)
    if structure.kind == "beam":
        words = words.replace("rotation", "slope")
    if quantity.at is not None:
        place = probe.where if quantity.end else f"at x = {to_unicode(working_form(quantity.at))}"
        words = f"{words.split(' in ')[0]} {place}"
    return words[0].upper() + words[1:]


def record_theorem(
    work: Working, structure: Structure, real: Letters, virtual: Letters, probe: Probe, rate: Markup | None = None
) -> None:
    """With only the terms that this structure has, and the meanings of their letters. `rate` is ∂U/∂Q."""
    terms = [*_elastic_terms(structure, real, virtual), *_imposed_terms(structure, virtual)]
    left: Markup = Name("θ" if probe.is_couple else "δ")
    if rate and not any(_imposed_terms(structure, virtual)):
        left = row(left, EQUALS, rate)
    theorem = "By Castigliano's theorem" if rate else "By virtual work"
    record_formula(work, theorem, left, sum_of([term for term, _ in terms]))
    if meanings := listed(dict.fromkeys(meaning for _, meaning in terms if meaning)):
        with work.only(*EVERY_LEVEL):
            work.say(f"Here {meanings}.")


def sum_for(structure: Structure, real: Letters, virtual: Letters) -> Markup:
    """The right-hand side alone."""
    return sum_of(
        [term for term, _ in (*_elastic_terms(structure, real, virtual), *_imposed_terms(structure, virtual))]
    )


def _elastic_terms(structure: Structure, real: Letters, virtual: Letters) -> Iterator[tuple[Markup, str]]:
    bending = [member for member in structure.members if not member.is_bar]
    length = row(GAP, maths(length_element(structure)))
    if bending:
        yield row(INTEGRAL, _over(real.moment, virtual.moment, "EI"), length), ""
    if any(member.shearing for member in bending):
        yield row(INTEGRAL, _over(real.shear, virtual.shear, "GA_s"), length), ""
    if any(member.AE is not None for member in bending) and not only_bends(structure):
        yield row(INTEGRAL, _over(real.axial, virtual.axial, "AE"), length), "$N$ is the axial force"
    if any(member.is_bar for member in structure.members):
        if isinstance(virtual.bar, Fraction):
            yield row(_SUM, _over(row(real.bar, Name("L")), virtual.bar, "AE")), ""
        else:
            yield row(_SUM, _over(real.bar, row(virtual.bar, Name("L")), "AE")), ""
    if any(support.k or support.rotational_k for support in structure.supports):
        yield (
            row(_SUM, _over(real.reaction, virtual.reaction, "k_s")),
            "$R$ is the force in a spring of stiffness $k_s$",
        )


def _imposed_terms(structure: Structure, virtual: Letters) -> Iterator[tuple[Markup, str]]:
    bars = [member for member in structure.members if member.is_bar]
    bending = [member for member in structure.members if not member.is_bar]
    for members, force in ((bars, virtual.bar), (bending, virtual.axial)):
        if any(load.mean != 0 for member in members for load in structure.loads_of(Temperature, member.name)):
            rise = "mean rise" if any(structure.free_curvature(member) != 0 for member in bending) else "rise"
            yield row(_SUM, force, maths("αTL")), f"$T$ is the {rise} in temperature"
        if any(structure.loads_of(LackOfFit, member.name) for member in members):
            yield row(_SUM, force, Name("λ")), "$λ$ is the lack of fit (positive if too long)"
    if any(structure.free_curvature(member) != 0 for member in bending):
        curvature = fraction_of(maths("αΔT"), Name("d"))
        curling = row(INTEGRAL, virtual.moment, curvature, GAP, maths(length_element(structure)))
        yield curling, "$ΔT$ is the bottom temperature minus the top temperature"
    if structure.loads_of(Settlement):
        yield negated(row(_SUM, virtual.reaction, Name("Δ"))), "$Δ$ is the displacement of a support"
    if structure.loads_of(SupportRotation):
        yield negated(row(_SUM, virtual.reaction, Name("φ"))), "$φ$ is the rotation of a support"


def _over(real: Markup, virtual: Markup, divisor: str) -> Markup:
    """A derivative such as ∂M/∂Q stands beside the fraction, and a plain letter within it."""
    if isinstance(virtual, Fraction):
        return row(Fenced(fraction_of(real, maths(divisor))), Fenced(virtual))
    return fraction_of(row(real, virtual), maths(divisor))


def record_movement(
    work: Working,
    quantity: Quantity,
    real: Forces,
    virtual: Forces,
    segments: Sequence[Segment],
    columns: Sequence[tuple[Markup, Forces]] = (),
) -> None:
    letter = "θ" if quantity.name == "theta" else "δ"
    own = work.case(f"for_{quantity.key}")
    total = record_virtual_work(own, real, virtual, segments, quantity.dimension, letter, columns)
    found = work.let(quantity, total.formula, reason=total.reason, symbols=total.needs_symbols)
    if quantity.name in _NEGATIVE_WAYS and work.direction(found, ("", "negative")):
        work.say(f"The minus sign means that {_NEGATIVE_WAYS[quantity.name]}.")
