"""A beam or log that floats.

    q = W/L under a central resultant;  otherwise  q = (W/L)(1 ± 6e/L)  at the two ends

The beam is taken as rigid and uniform, so the upthrust q, per unit length, varies in a straight line.

Signs: W is downward and q upward. Shear force and bending moment are as in statics.

Steps: find the resultant of the loads; balance it with the upthrust; go on by statics, with the upthrust as a load.
Where it is not uniform, they come from the equations of each portion (tilted.py).
"""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.statics.asked import is_direct, record_asked
from tutor.hand_methods.statics.diagrams import Diagrams
from tutor.hand_methods.statics.tilted import TiltedDiagrams
from tutor.mechanics.floating import as_a_cantilever
from tutor.model.floating import upthrust_loads, upthrusts_of
from tutor.model.geometry import DOWN
from tutor.model.loads import LackOfFit, SpreadCouple, Temperature
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.sketch.loading import loaded_structure
from tutor.sketch.shapes import Label, Sketch
from tutor.steps.applied import Applied
from tutor.steps.asked_diagrams import diagrams_asked
from tutor.steps.exact_reference import reference_solution
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.symmetry import loads_are_symmetrical
from tutor.working.checking import Reference
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import Value, named, plain


def objection(problem: Problem[Structure]) -> str | None:
    beam = problem.subject
    if not beam.floats:
        return "it is for a beam with 'supports: floating'"
    has_others = any(isinstance(load, SpreadCouple | Temperature | LackOfFit) for load in beam.loads)
    if beam.hinges or beam.releases or has_others or not (beam.loads and beam.is_loaded_only_across):
        return "it is for a beam with no hinges, under vertical loads and couples at points"
    if not all(each.name in upthrusts_of(beam) or _is_on_the_diagrams(each) for each in problem.find):
        return "it gives only the upthrust, the shear force and the bending moment"
    return None


def _is_on_the_diagrams(quantity: Quantity) -> bool:
    if quantity.of is not None:
        return quantity.name != "IL" and quantity.of.name in ("BM", "SF") and quantity.of.end is None
    return quantity.name in ("BM", "SF", "contraflexure")


def solve(problem: Problem[Structure], work: Working) -> None:
    beam = problem.subject
    left, right = _record_upthrust(work, beam)
    balanced = beam.under(*beam.loads, *upthrust_loads(beam, left.value, right.value))
    parts = FreeParts(Applied(work, balanced))
    asked = [quantity for quantity in problem.find if quantity not in work]
    direct = [quantity for quantity in asked if is_direct(balanced, quantity)]
    diagrams = Diagrams(parts)
    if left.value != right.value:
        diagrams = TiltedDiagrams(FreeParts(Applied(work, beam)), left, right)
    work.figure("The loads and the upthrust", partial(_sketch, balanced, diagrams))
    if isinstance(diagrams, TiltedDiagrams):
        diagrams.record_sections([quantity for quantity in direct if quantity.end is None and quantity.at is not None])
    record_asked(parts, {quantity: (quantity, 1) for quantity in direct if quantity not in work})
    peaks = [quantity for quantity in asked if quantity not in work]
    usual = []
    if not problem.find or diagrams_asked(work):
        diagrams.record_ordinates()
        usual = [] if problem.find else _usual_quantities(work, diagrams)
        diagrams.record_asked(peaks or [quantity for quantity in usual if quantity.of])
        with work.only(EXAM, FULL):
            diagrams.record_the_rest()
    elif peaks:
        with work.if_needed():
            diagrams.record_ordinates()
            diagrams.record_asked(peaks)
        work.follow_up(diagrams.record_the_rest)
    for quantity in problem.find or usual:
        work.answer(quantity)


def _sketch(balanced: Structure, diagrams: Diagrams) -> Sketch:
    """With the letters that the working gives to the loaded points."""
    sketch = loaded_structure(replace(balanced, floats=False), diagrams.work.units)
    points = diagrams.lines[0].points.items()
    names = [Label((balanced.ordering.sample(x), 0), name, (1, 1)) for x, name in points if name not in balanced.places]
    return replace(sketch, shapes=[*sketch.shapes, *names])


def _usual_quantities(work: Working, diagrams: Diagrams) -> list[Quantity]:
    """The upthrust, and the largest sagging and hogging moments, where there are any."""
    mean, left, right = upthrusts_of(diagrams.structure).values()
    usual = [mean] if work[left].value == work[right].value else [left, right]
    for name, sign in (("max", 1), ("min", -1)):
        with work.if_decidable():
            if work.ordering.sign(diagrams.lines[0].moments.extreme(sign > 0).value) == sign:
                usual.append(Quantity(name, MOMENT, of=Quantity("BM", MOMENT)))
    return usual


def _record_upthrust(work: Working, beam: Structure) -> tuple[Value, Value]:
    applied = Applied(work, beam)
    first, last = beam.joints[0], beam.joints[-1]
    mean, left, right = upthrusts_of(beam).values()
    L = named("L", last.place.x - first.place.x)
    work.step("Upthrust", "The upthrust of the water balances the loads.")
    work.idea("The upthrust of the water balances the loads.")
    work.explain("The beam is taken as rigid. It sinks and tilts in a straight line, and the upthrust follows that.")
    loads = applied.force(DOWN, beam.members, beam.places)
    if loads.value.is_Symbol and not loads.parts:
        W = work.keep("total_load", loads, FORCE, label=str(loads.value))
    else:
        W = work.let("total_load", loads, FORCE, label="ΣW", reason="Total load")
    if loads_are_symmetrical(applied, tidy((first.place.x + last.place.x) / 2)):
        q = work.let(mean, W / L, label="q", reason="The loads are symmetrical, so the upthrust is uniform")
        return work.keep(left, q, label="q"), work.keep(right, q, label="q")
    q = work.let(mean, W / L, label="q", reason="Average upthrust")
    moment = applied.moment(first.place, beam.members, beam.places)
    place = work.let("resultant_at", moment / plain(W), LENGTH, label="d", reason=f"The resultant, from {first.name}")
    e = work.let("eccentricity", place - L / 2, LENGTH, label="e", reason="Its distance right of the middle")
    work.say("The upthrust has the same resultant, and varies in a straight line.")
    return (
        work.let(left, q * (1 - 6 * e / L), label=f"q_{{{first.name}}}"),
        work.let(right, q * (1 + 6 * e / L), label=f"q_{{{last.name}}}"),
    )


def reference(problem: Problem[Structure]) -> Reference:
    cantilever, left, right = as_a_cantilever(problem.subject)
    exact = reference_solution(replace(problem, subject=cantilever))
    upthrusts = dict(zip(upthrusts_of(cantilever), (tidy((left + right) / 2), left, right), strict=True))

    def measure(quantity: Quantity) -> Expr | None:
        return upthrusts[quantity.name] if quantity.name in upthrusts else exact.measure(quantity)

    return replace(exact, measure=measure)


METHOD = Method("Upthrust and statics", objection, solve, reference, is_elastic=False, uses_stiffness=False)
