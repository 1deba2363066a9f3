"""The reactions that bend a beam: all of them by statics, or some in terms of the rest."""

from collections.abc import Iterator, Mapping

from sympy import Expr

from tutor.algebra.exact import ZERO, X, linear_parts
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.elastic_curve.loading import loading_of
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Structure
from tutor.steps.statics.free_parts import FreeParts, redundancy
from tutor.steps.statics.reactions import record_reactions
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import Prose, series
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Term, add_up, term

Reactions = dict[Quantity, Term]


def bending_reactions(structure: Structure) -> list[Quantity]:
    return [
        of_joint(name, support.joint)
        for support in structure.supports
        for name in "M" * support.resists_rotation + "V" * holds_up(support)
    ]


def degree_in_bending(beam: Beam) -> int:
    return len(bending_reactions(beam.structure)) - 2 - len(beam.releases)


def record_by_statics(beam: Beam) -> Reactions:
    work, structure = beam.work, beam.structure
    quantities = bending_reactions(structure)
    if redundancy(structure) == 0:
        record_reactions(FreeParts(beam.applied))
    else:
        work.step("Reactions", "Forces along the beam do not bend it, so statics gives all that is needed.")
        unknowns = {quantity: unknown(quantity) for quantity in quantities}
        solve_in_turn(work, list(equilibrium(beam, unknowns)), list(unknowns.values()))
    return {quantity: work[quantity] for quantity in quantities}


def equilibrium(beam: Beam, reactions: Mapping[Quantity, Term]) -> Iterator[Condition]:
    loading = loading_of(beam, reactions)
    yield Condition(add_up(-shape.force for shape in loading.shapes), reason="$ΣV = 0$")
    for release in beam.releases:
        x, left, joint = release.after.x, release.after.side == 0, release.end.near
        if release.jumps == "theta":
            turning = beam.couple_on(release.end)
            for side, terms in (("Left", loading.moment_from_left), ("Right", loading.moment_from_right)):
                yield Condition(
                    add_up([*terms(x, left), turning if left else -turning]),
                    reason=f"{side} of the hinge, $ΣM_{joint} = 0$",
                )
        else:
            before = (s for s in loading.shapes if beam.ordering.less(s.start, x) or (s.end == x and not left))
            shear = add_up(-shape.force_before_x(x, beam.ordering) for shape in before)
            yield Condition(shear.where({X: term(x)}), reason=f"No shear at {joint}")
    for joint in dict.fromkeys(str(quantity.joint) for quantity in reactions):
        moments = (
            shape.signed(shape.size) if shape.kind == "couple" else shape.force * (shape.centroid - beam.places[joint])
            for shape in loading.shapes
        )
        yield Condition(add_up(moments), reason=f"$ΣM_{joint} = 0$")


def record_with_redundants(beam: Beam) -> tuple[Reactions, list[Unknown]]:
    """Every reaction in terms of the redundants, and the redundants."""
    work, chosen = beam.work, _choose_redundants(beam)
    redundants = {quantity: unknown(quantity) for quantity in chosen}
    others = {q: unknown(q.key, q.dimension) for q in bending_reactions(beam.structure) if q not in chosen}
    work.step(
        "Redundants",
        f"The beam is indeterminate to degree {len(chosen)}. Leave {{}} unknown for now, and write the other reactions "
        f"in terms of {'them' if chosen[1:] else 'it'} by statics.",
        series([Prose((each.label,)) for each in redundants.values()]),
    )
    released = work.case("released")
    solve_in_turn(released, list(equilibrium(beam, others | redundants)), list(others.values()))
    return {**{q: released[q.key] for q in others}, **redundants}, list(redundants.values())


def _choose_redundants(beam: Beam) -> list[Quantity]:
    """What is left is a cantilever if just one support is fixed, and otherwise rests on the outermost supports."""
    quantities = bending_reactions(beam.structure)
    fixed = [quantity.joint for quantity in quantities if quantity.name == "M"]
    forces = [quantity for quantity in quantities if quantity.name == "V"]
    cantilever = [quantity for quantity in quantities if [quantity.joint] == fixed]
    kept_first = dict.fromkeys([*cantilever, *forces[:1], *forces[::-1], *quantities])
    unknowns = {quantity: unknown(quantity) for quantity in kept_first}
    symbols: list[Expr] = [each.value for each in unknowns.values()]
    rows = [(linear_parts(each.balance.value, symbols)[0], ZERO) for each in equilibrium(beam, unknowns)]
    free = solve_linear(rows, symbols, in_order=True).free
    return [quantity for quantity in quantities if unknowns[quantity].value in free]
