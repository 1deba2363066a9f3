"""The Rayleigh-Ritz method: of all beams with an assumed shape, the one with the minimum potential energy.

    y = Σa_i φ_i        Π = U − W        ∂Π/∂a_i = 0

The trial functions φ come from the problem. U = ½∫EI(y″)²dx is the strain energy, and W is the work of the loads. The
answers are approximate, so they are set beside the exact ones. The buckling of a column is in buckling.py.

Signs: y and the loads are positive downward, slopes clockwise, and M = −EIy″ sagging.

Steps: assume y, and make it fit the supports; write U and W in terms of the coefficients a; make Π a minimum; put the
coefficients back into y.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import linear_parts, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.errors import Undecidable, listed
from tutor.hand_methods.approximate import buckling, buckling_check
from tutor.hand_methods.approximate.assumed_shape import AssumedShape
from tutor.hand_methods.approximate.boundary_conditions import record_assumed_shape
from tutor.hand_methods.approximate.coupled import solve_coupled
from tutor.hand_methods.approximate.exact_values import record_comparison
from tutor.hand_methods.approximate.lettering import Lettering
from tutor.hand_methods.approximate.potential_energy import PotentialEnergy
from tutor.mechanics.audits.balance import fault_in_balance
from tutor.mechanics.audits.ritz_fit import fault_in_fit
from tutor.mechanics.ritz import Approximation
from tutor.mechanics.solver import analyse
from tutor.model.loads import Settlement, SupportRotation
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Structure
from tutor.model.units import DEFLECTION, ENERGY, RATIO, Dimension
from tutor.questions.trials import is_a_wave
from tutor.reading.trial_functions import blended, fitting_blends, held_in_beam
from tutor.sampling.diagrams import fault_in_value
from tutor.sampling.sampler import Sampler
from tutor.sketch.diagrams import sampled
from tutor.sketch.shapes import Sketch, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.steps.applied import Applied
from tutor.steps.matrices import in_numbers
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.checking import Reference
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.method import Method
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation, Matrices
from tutor.working.surveys import along_diagrams
from tutor.working.terms import Number, Term, Value

_ALONG = ("dv", "theta", "BM", "SF")


def solve(problem: Problem[Any], work: Working) -> None:
    if problem.kind == "column":
        buckling.solve(problem, work)
        return
    beam = Beam(Applied(work, problem.subject))
    work.step("Assumed shape", f"Take $x$ from {beam.structure.members[0].start.name}, and $y$ downward.")
    work.idea("The coefficients of the assumed shape make the total potential energy a minimum.")
    lettering = Lettering(beam, problem.options.trial)
    with work.only(*EVERY_LEVEL):
        lettering.record_meanings()
    held = [(lettering.place(place), order) for place, order in held_in_beam(beam.structure)]
    trial = record_assumed_shape(work, [lettering.function(each) for each in problem.options.trial], held)
    energy = PotentialEnergy(beam, trial, lettering)
    stored = energy.record_strain_energy()
    done = energy.record_work()
    found = _record_minimum(work, stored - done, trial.sizes, lettering, _dimension_of_sizes(problem))
    work.step("Results", "Put the coefficients back into the assumed shape.")
    shape = AssumedShape(beam, trial, found, lettering)
    asked = list(problem.find) or _usual_quantities(problem)
    for quantity in asked:
        if quantity.name == "U" and quantity not in work:
            known = {size.value: value for size, value in zip(trial.sizes, found, strict=True)}
            reason = f"At the minimum, $U = {energy.work_letter}/2$"
            work.let(quantity, Number(work["work_done"].value, done.inputs).where(known) / 2, reason=reason)
        elif quantity not in work:
            shape.find(quantity)
        work.reveal([work[quantity].name])
    caption = "The Rayleigh-Ritz shape (solid) and the exact shape (dashed, and hidden where the two coincide)"
    work.figure(caption, lambda: _both_shapes(beam, shape.deflection.value))
    with work.only(EXAM, FULL):
        record_comparison(beam, lettering, asked)
    for quantity in asked:
        work.answer(quantity)


def _dimension_of_sizes(problem: Problem[Structure]) -> Dimension:
    """The coefficient of a sine or a cosine is a length. Those of powers of x are left without units."""
    return DEFLECTION if all(map(is_a_wave, problem.options.trial)) else RATIO


def _record_minimum(
    work: Working, formula: Term, sizes: Sequence[Unknown], lettering: Lettering, dimension: Dimension
) -> list[Value]:
    """Returns the value of each coefficient."""
    work.step("Minimum potential energy")
    in_letters = formula.value
    potential = work.keep("potential_energy", Number(lettering.in_numbers(in_letters), formula.inputs), ENERGY, "Π")
    if potential.value != lettering.in_numbers(in_letters):  # A student's own value is followed through.
        in_letters = potential.value
    work.add(Matrices(["Π =", formula, "=", in_numbers(formula)]), formula.inputs)
    work.say("For equilibrium, the total potential energy $Π$ must be a minimum.")
    symbols = [size.value for size in sizes]
    coupled: list[Condition] = []
    for size in sizes:
        rate = tidy(in_letters.diff(size.value))
        reason = f"$∂Π/∂{size.target} = 0$"
        coefficients, constant = linear_parts(rate, symbols)
        left = Number(tidy(rate - constant), potential.inputs)
        right = Number(tidy(-constant), potential.inputs)
        if len(coefficients) > 1:
            coupled.append(Condition(left, right, reason))
            continue
        work.add(Equation(left, right, work.prose(reason), numbers=False), right.inputs)
        work.let(size.target, lettering.put_in(_divided(right, coefficients[size.value])), dimension)
    if coupled:
        solve_coupled(work, coupled, [replace(size, dimension=dimension) for size in sizes], lettering)
    return [work[size.target] for size in sizes]


def _divided(top: Term, bottom: Expr) -> Term:
    """Never as a fraction of fractions."""
    if bottom.is_number or bottom.as_numer_denom()[1] == 1:
        return top / Number(bottom)
    return top * Number(tidy(1 / bottom))


def _usual_quantities(problem: Problem[Structure]) -> list[Quantity]:
    """The maximum deflection; or where symbols hide its place, that of the middle and of each free joint."""
    structure = problem.subject
    deflection = Quantity("dv", DEFLECTION)
    approximation = Approximation(analyse(structure), problem.options.trial)
    with suppress(Undecidable):
        downward = Quantity("max", DEFLECTION, of=deflection)
        upward = Quantity("min", DEFLECTION, of=deflection)
        rises_more = structure.ordering.sign(approximation.measure(downward) + approximation.measure(upward)) < 0
        return [upward if rises_more else downward]
    free = [of_joint("dv", joint) for joint in structure.places if not holds_up(structure.support_at.get(joint))]
    first = structure.members[0]
    return free or [Quantity("dv", DEFLECTION, at=tidy(first.start.place.x + first.length / 2))]


def _both_shapes(beam: Beam, shape: Expr) -> Sketch:
    drawing = StructureDrawing(beam.structure, beam.work.units)
    response = analyse(beam.structure)
    exact, assumed = [], []
    for member in beam.structure.members:
        exact += sampled(response.curve("dv", member).shifted(member.start.place.x), drawing.canvas)
        piece = Piece(member.start.place.x, member.end.place.x, function_of(shape))
        assumed += sampled(Curve((piece,), beam.ordering), drawing.canvas)
    scale = -0.14 * drawing.extent / (max(abs(y) for _, y in exact + assumed) or 1)
    dashed, solid = ([(x, y * scale) for x, y in points] for points in (exact, assumed))
    return drawing.sketch([*drawing.outline("ghost"), Stroke(dashed, "dashed"), Stroke(solid, "shape")])


def _is_polynomial(rigidity: Expr | None) -> bool:
    return rigidity is not None and isinstance(function_of(rigidity), Polynomial)


def objection(problem: Problem[Any]) -> str | None:
    structure = problem.subject
    if not problem.options.trial:
        return "no trial functions are given (add a line such as 'trial: [sin(pi x/L)]')"
    if problem.kind == "column":
        return buckling.objection(problem)
    if structure.hinges or any(action != "axial" for _, action in structure.releases):
        return "a smooth trial function cannot break at a hinge or release"
    if any(isinstance(load, Settlement | SupportRotation) for load in structure.loads):
        return "its trial functions hold the supports still, but here one moves"
    if odd := [member.name for member in structure.members if not _is_polynomial(member.EI)]:
        return f"it needs a finite EI that is constant or a polynomial in x, unlike that of {listed(odd)}"
    for quantity in problem.find:
        inner = quantity.of or quantity
        placed = quantity.of is not None and (inner.at is not None or inner.joint is not None)
        heated_energy = inner.name == "U" and any(map(structure.free_curvature, structure.members))
        if (inner.name not in _ALONG and quantity.name not in ("U", "symbol")) or placed or heated_energy:
            return f"an assumed shape gives deflections, slopes, moments and shears along the beam, not {quantity}"
    return objection_to_beam(structure)


def reference(problem: Problem[Any]) -> Reference:
    if problem.kind == "column":
        return buckling_check.reference(problem)
    approximation = Approximation(analyse(problem.subject), problem.options.trial)
    route = "the same trial functions fitted another way, to the exact solution's moments"

    def curves_of(inner: Quantity) -> list[Curve]:
        curve = approximation.curve(inner)
        return [curve.shifted(-curve.start) if inner.end else curve]

    along = along_diagrams(curves_of)

    def fault(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if quantity.at is None or quantity.end is not None:
            return along(quantity, value, sampler)
        graph = sampler.graph(approximation.curve(Quantity(quantity.name)))
        return fault_in_value(graph, sampler.number(quantity.at), sampler.number(value))

    def audit(sampler: Sampler) -> str | None:
        exact = approximation.response
        unbalanced = fault_in_balance(problem.subject, exact, sampler)
        trials = problem.options.trial
        blends = fitting_blends(trials, held_in_beam(problem.subject)).values()
        fitting = tuple(blended(trials, blend) for blend in blends)
        return unbalanced or fault_in_fit(exact, approximation.shape, fitting, sampler)

    return Reference(route, approximation.measure, fault, curves_of, audit)


METHOD = Method("Rayleigh-Ritz", objection, solve, reference, is_elastic=False, is_approximate=True)
