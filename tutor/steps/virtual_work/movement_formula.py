"""The title, the formula, the figure and the last line of the working for one movement."""

from collections.abc import Iterator, Sequence

from tutor.errors import listed
from tutor.model.loads import LackOfFit, Settlement, SupportRotation, Temperature
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, GAP, INTEGRAL, Fraction, Markup, Name, fraction_of, negated, row, sum_of
from tutor.notation.names import maths
from tutor.notation.unicode import to_unicode
from tutor.sketch.free_bodies import with_reactions
from tutor.sketch.loading import loaded_structure
from tutor.steps.joint_forces import only_bends, reactions_of
from tutor.steps.virtual_work.forces import REAL, Forces, Letters
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.probes import Probe
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.virtual_work import record_virtual_work
from tutor.working.naming import words_for
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING

_SUM = maths("Σ")


def title_of(quantity: Quantity, probe: Probe) -> str:
    words = words_for(quantity)
    if quantity.at is not None:
        place = probe.where if quantity.end else f"at x = {to_unicode(working_form(quantity.at))}"
        words = f"{words.split(' in ')[0]} {place}"
    return words[0].upper() + words[1:]


def formula_for(structure: Structure, virtual: Letters, probe: Probe) -> Prose:
    """With only the terms that this structure has, and the meanings of their letters."""
    terms = [(term, meaning) for needed, term, meaning in _terms(structure, virtual) if needed]
    formula = row(Name("θ" if probe.is_couple else "δ"), EQUALS, sum_of([term for term, _ in terms]))
    meanings = listed(dict.fromkeys(meaning for _, meaning in terms if meaning))
    return prose("{}" + f". Here {meanings}" * bool(meanings), formula)


def _terms(structure: Structure, virtual: Letters) -> Iterator[tuple[object, Markup, str]]:
    bending = [member for member in structure.members if not member.is_bar]
    length = row(GAP, maths("ds" if any(member.arc for member in bending) else "dx"))

    def over(real: Markup, other: Markup, divisor: str) -> Markup:
        if isinstance(other, Fraction):
            return row(fraction_of(real, maths(divisor)), GAP, other)
        return fraction_of(row(real, other), maths(divisor))

    yield bending, row(INTEGRAL, over(REAL.moment, virtual.moment, "EI"), length), ""
    stretches = any(member.AE is not None for member in bending) and not only_bends(structure)
    yield stretches, row(INTEGRAL, over(REAL.axial, virtual.axial, "AE"), length), "$N$ is the axial force"
    is_plain = not isinstance(virtual.bar, Fraction)
    factors = (REAL.bar, row(virtual.bar, Name("L"))) if is_plain else (row(REAL.bar, Name("L")), virtual.bar)
    yield len(bending) < len(structure.members), row(_SUM, over(*factors, "AE")), ""
    springs = any(support.k or support.rotational_k for support in structure.supports)
    yield springs, row(_SUM, over(REAL.reaction, virtual.reaction, "k_s")), "$R$ acts on a spring of stiffness $k_s$"
    for is_bar, force in ((True, virtual.bar), (False, virtual.axial)):
        names = [member.name for member in structure.members if member.is_bar == is_bar]
        heated = any(load.mean != 0 for name in names for load in structure.loads_of(Temperature, name))
        yield heated, row(_SUM, force, maths("αTL")), "$T$ is the mean rise in temperature"
        misfit = any(structure.loads_of(LackOfFit, name) for name in names)
        yield misfit, row(_SUM, force, Name("λ")), "$λ$ is how much too long a member is"
    curls = any(structure.free_curvature(member) != 0 for member in bending)
    curling = row(INTEGRAL, virtual.moment, fraction_of(maths("αΔT"), Name("d")), length)
    yield curls, curling, "$ΔT$ is how much warmer the bottom face is than the top"
    for kind, letter, verb in ((Settlement, "Δ", "moves"), (SupportRotation, "φ", "turns")):
        yield (
            structure.loads_of(kind),
            negated(row(_SUM, virtual.reaction, Name(letter))),
            f"${letter}$ is how far a support {verb}",
        )


def record_load_figure(case: LoadCase, caption: Prose) -> None:
    work, structure = case.work, case.structure
    if not case.is_balanced:
        work.figure(caption, lambda: loaded_structure(structure, case.units))
        return
    reactions = {each.key: work[each].value for each in reactions_of(structure) if each in work}
    work.figure(caption + ", with the reactions", lambda: with_reactions(structure, case.units, reactions))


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
    total = record_virtual_work(own, real, virtual, segments, True, quantity.dimension, letter, columns)
    work.let(quantity, total, reason="Every product is zero" * (total is NOTHING))
