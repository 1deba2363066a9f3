"""Setting the answers of Rayleigh-Ritz beside the exact ones, which are worked from standard results if they can be."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.algebra.exact import ZERO, is_zero, symbol, tidy
from tutor.errors import Undecidable
from tutor.hand_methods.approximate.lettering import Lettering
from tutor.mechanics.measuring import measure
from tutor.mechanics.ritz import place_of, springs_of
from tutor.mechanics.solver import analyse
from tutor.model.loads import Temperature
from tutor.model.quantities import Quantity
from tutor.steps.comparison import beside_exact
from tutor.steps.redundants.bays import Bay
from tutor.steps.standard_cases import Ends, Letters, Loading, Span
from tutor.steps.standard_cases.loadings import DIMENSIONS
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.terms import Term, add_up

_MOST_LOADS = 3
_LABELS = {"dv": "δ", "theta": "θ", "BM": "M", "SF": "V"}


def record_comparison(beam: Beam, lettering: Lettering, asked: Sequence[Quantity]) -> None:
    work, response = beam.work, analyse(beam.structure)
    exact = {}
    for quantity in asked:
        with suppress(Undecidable):
            exact[quantity] = measure(response, quantity)
    if not exact:
        return
    work.step("Comparison with the exact solution")
    work.explain(
        "An assumed shape makes the beam slightly too stiff. Deflections are more accurate than bending "
        "moments and shear forces, which come from derivatives."
    )
    bay = _as_one_span(beam)
    names = [(quantity.of or quantity).name for quantity in exact]
    are_all_quoted = True
    for number, (name, (quantity, value)) in enumerate(zip(names, exact.items(), strict=True), start=1):
        formula = None
        with suppress(Undecidable):
            formula = _quoted(beam, lettering, bay, quantity, value) if bay else None
        if formula is None:
            are_all_quoted = False
            continue
        mark = f",{number}" if names.count(name) > 1 else ""
        work.show(f"{_LABELS[name]}_{{exact{mark}}}", formula, quantity.dimension, "By standard results")
    if not are_all_quoted:
        work.say("For comparison only, exact values are taken from a separate elastic analysis of the beam.")
    rows = [beside_exact(work[quantity], value, 2, work.units) for quantity, value in exact.items()]
    work.table(["Quantity", "Rayleigh-Ritz", "Exact", "Error (%)"], rows)


def _as_one_span(beam: Beam) -> Bay | None:
    structure = beam.structure
    members = structure.members
    is_uniform = len({member.EI for member in members}) == 1 and not members[0].is_tapered
    is_heated = any(isinstance(load, Temperature) for load in structure.loads)
    ends = [members[0].start.name, members[-1].end.name]
    if not is_uniform or is_heated or springs_of(structure) or set(structure.support_at) - set(ends):
        return None
    supports = [structure.support_at.get(joint) for joint in ends]
    held = [(holds_up(each), bool(each and each.holds_rotation)) for each in supports]
    kinds = {(True, True): "fixed", (True, False): "roller", (False, False): "free", (False, True): "guided"}
    pair = tuple(kinds[each] for each in held)
    case = Ends.SIMPLE if pair == ("roller", "roller") else next((each for each in Ends if each.value == pair), None)
    if case is None:
        return None
    symbols: list[Symbol] = list(beam.work.problem.symbols) if beam.work.problem else []
    letters = Letters([*symbols, symbol("W")])  # W is the work done.
    return Bay(members, Span(case, tidy(beam.end - beam.start), members[0].EI, beam.ordering, letters))


def _quoted(beam: Beam, lettering: Lettering, bay: Bay, quantity: Quantity, exact: Expr) -> Term | None:
    """An extreme is quoted only if it is at the middle or at an end."""
    span, structure = bay.span, beam.structure
    quote = {"dv": span.deflection, "theta": span.slope, "BM": span.bending_moment, "SF": span.shear}
    name = (quantity.of or quantity).name
    loadings = [_lettered(lettering, each) for each in bay.loadings(structure, list(structure.loads))]
    if name not in quote or quantity.name not in (name, "max", "min") or len(loadings) > _MOST_LOADS:
        return None
    if exact == 0 or not all(map(bay.is_standard, loadings)):
        return None
    places = [bay.length / 2, bay.length, ZERO] if quantity.of else [place_of(structure, quantity)[1] - beam.start]
    for place in places:
        formula = add_up(quote[name](each, tidy(place)) for each in loadings)
        if is_zero(formula.value - exact):
            return formula
    return None


def _lettered(lettering: Lettering, loading: Loading) -> Loading:
    """With the letter that the working has given it."""
    wanted = loading.size, DIMENSIONS[type(loading)]
    lettered = (each for each in lettering.values.values() if (each.value, each.dimension) == wanted)
    return replace(loading, size=next(lettered, loading.size))
