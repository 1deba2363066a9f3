"""The strain energy of a structure, from the table of portions that virtual work uses."""

from collections.abc import Iterator

from tutor.notation.markup import EQUALS, GAP, INTEGRAL, Markup, Name, fraction_of, power_of, row, sum_of
from tutor.notation.names import maths
from tutor.steps.joint_forces import only_bends
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.virtual_work.figures import record_load_figure
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.segments import length_element
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.virtual_work import record_stored_energy
from tutor.working.prose import Prose, prose
from tutor.working.terms import Value


def record_energy_by_segments(real: LoadCase) -> Value:
    """It needs no end moments, and for a cantilever no reactions."""
    work = real.page
    stored = energy_in_words(real)
    work.step("Strain energy")
    real.introduce()
    work.say(stored)
    work.idea(stored)
    segments = common_segments([real])
    if segments:
        record_load_figure(real, prose("The loads, and the origin of each portion"), segments)
    record_segment_table(work, segments, [real])
    total = record_stored_energy(work.case("for_U"), real, segments, real.other_stores)
    return work.let(STRAIN_ENERGY, total.formula, reason=total.reason, symbols=total.needs_symbols)


def energy_in_words(real: LoadCase) -> Prose:
    return prose("The strain energy is {}.", row(Name("U"), EQUALS, sum_of(list(_terms(real)))))


def bending_energy(real: LoadCase) -> Markup:
    """U = ∫M²dx/2EI"""
    return row(Name("U"), EQUALS, next(_terms(real)))


def _terms(real: LoadCase) -> Iterator[Markup]:
    structure = real.structure
    moment, axial, bar, reaction, shear = (power_of(letter, maths("2")) for letter in real.letters)
    bending = [member for member in structure.members if not member.is_bar]
    length = row(GAP, maths(length_element(structure)))
    if bending:
        yield row(INTEGRAL, fraction_of(moment, maths("2EI")), length)
    if any(member.shearing for member in bending):
        yield row(INTEGRAL, fraction_of(shear, maths("2GA_s")), length)
    if any(member.AE is not None for member in bending) and not only_bends(structure):
        yield row(INTEGRAL, fraction_of(axial, maths("2AE")), length)
    others = {share.key.rpartition("_")[0] for share in real.other_stores}
    if any(member.is_bar for member in structure.members) or "released_bar" in others:
        yield row(maths("Σ"), fraction_of(row(bar, Name("L")), maths("2AE")))
    if any(support.k or support.rotational_k for support in structure.supports) or "released_spring" in others:
        yield row(maths("Σ"), fraction_of(reaction, maths("2k_s")))
