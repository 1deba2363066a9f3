"""The influence lines for a beam's reactions: by equilibrium, after Müller-Breslau's principle for any redundants."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ONE, tidy
from tutor.errors import ProblemError
from tutor.hand_methods.influence.beam_shapes import Released
from tutor.hand_methods.influence.beam_statics import Restraint, conditions, rigid_parts
from tutor.hand_methods.influence.deck import load_range
from tutor.hand_methods.influence.lines import Line, line_of
from tutor.model.quantities import Quantity
from tutor.model.structure import Member
from tutor.notation.expressions import exact
from tutor.notation.markup import row
from tutor.notation.names import maths
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Unknown, Working
from tutor.working.terms import Term, Value, add_up

Shapes = dict[Restraint, list[Value]]  # The equation of each member.
Flexibilities = dict[tuple[Restraint, Restraint], Value]


def record_reaction_lines(work: Working, released: Released, restraints: Sequence[Restraint]) -> dict[Quantity, Line]:
    beam, redundants = released.beam, released.redundants
    shapes, flexibilities = _record_shapes(work, released) if redundants else ({}, {})
    parts = [[member] for member in beam.members] if redundants else rigid_parts(beam)
    advice = "Put a unit load at $x$, and find the reactions in terms of $x$."
    if redundants:
        advice += " By Maxwell's theorem it moves a released support back by $y$, and the redundants must undo that."
    work.step("Reactions to a unit load", advice)
    stretches: dict[Restraint, list[tuple[Expr, Expr, Value]]] = {restraint: [] for restraint in restraints}
    for index, part in enumerate(parts):
        first, last = part[0].start, part[-1].end
        if len(parts) > 1:
            work.heading(f"Load between {first.name} and {last.name}, {{}}", load_range(first.place.x, last.place.x))
        sizes = {restraint: restraint.unknown(index + 1) for restraint in restraints}
        _record_redundants(work, sizes, {at: shapes[at][index] for at in redundants}, flexibilities)
        known: dict[Restraint, Term] = {restraint: work.get(size.target) or size for restraint, size in sizes.items()}
        solve_in_turn(work, conditions(beam, known, part[0]), list(sizes.values()))
        for restraint, size in sizes.items():
            stretches[restraint].append((first.place.x, last.place.x, work[size.target]))
    return {held.quantity: line_of(held.quantity, stretches[held], beam.ordering) for held in restraints}


def _record_redundants(
    work: Working, sizes: dict[Restraint, Unknown], gaps: dict[Restraint, Value], flexibilities: Flexibilities
) -> None:
    """Σ δ R = y at each released restraint, where `gaps` holds each y."""
    redundants = list(gaps)
    if len(redundants) == 1 and flexibilities[redundants[0], redundants[0]].value != 0:
        (only,) = redundants
        size = sizes[only]
        ratio = gaps[only] / flexibilities[only, only]
        work.let(size.target, ratio, size.dimension, label=size.label, reason=_undo(only))
        return
    closing = [
        Condition(add_up(flexibilities[at, by] * sizes[by] for by in redundants), gaps[at], _undo(at))
        for at in redundants
    ]
    solve_in_turn(work, closing, [sizes[redundant] for redundant in redundants])
    if any(sizes[redundant].target not in work for redundant in redundants):
        raise ProblemError("Rigid members leave the reactions to a moving load undecided.", "Give them a finite EI.")


def _undo(restraint: Restraint) -> str:
    return f"No {'turning' if restraint.turns else 'gap'} at {restraint.quantity.joint}"


def _record_shapes(work: Working, released: Released) -> tuple[Shapes, Flexibilities]:
    redundants = released.redundants
    several = len(redundants) > 1
    supports = "springs and other supports" if any(kept.stiffness for kept in released.kept) else "supports"
    work.step(
        "Müller-Breslau's principle",
        f"The beam is indeterminate, so release {{}}. Apply a unit value of {'each in turn' if several else 'it'} to "
        "what is left, and find the upward deflection $y$: integrate $EI y″ = m$ twice, with the constants that "
        f"fit the {supports}.",
        series([Prose((label_of(redundant.quantity),)) for redundant in redundants]),
    )
    shapes: Shapes = {}
    flexibilities: Flexibilities = {}
    for column, by in enumerate(redundants, start=1):
        shape, shapes[by] = _record_shape(work, released, by, f"y_{column}" if several else "y")
        for line, at in enumerate(redundants, start=1):
            letter = f"δ_{line}{column}" if several else "δ"
            flexibilities[at, by] = _record_flexibility(work, released, shape, at, by, letter)
    return shapes, flexibilities


def _record_shape(work: Working, released: Released, redundant: Restraint, letter: str) -> tuple[Curve, list[Value]]:
    """The deflection under a unit value of one redundant: as a curve, and as each member's named equation."""
    reactions = released.reactions_to(redundant)
    moment = released.moment({**reactions, redundant: ONE})
    shape = released.shape(moment, reactions)
    found = [prose("{} = {}", label_of(kept.quantity), size) for kept, size in reactions.items() if size != 0]
    work.say("{} = 1 gives {}.", label_of(redundant.quantity), series(found))
    label = row(exact(released.EI), maths(letter))
    equations = []
    rows = []
    for member in released.beam.members:
        equation = work.keep(f"shape_{redundant.quantity.key}_{member.name}", _on(shape, member), label=label)
        stretch = prose(f"{member.name}, {{}}", load_range(member.start.place.x, member.end.place.x))
        equations.append(equation)
        rows.append([stretch, _on(moment, member), equation])
    work.table(["Stretch", "$m$", label], rows)
    return shape, equations


def _record_flexibility(
    work: Working, released: Released, shape: Curve, at: Restraint, by: Restraint, letter: str
) -> Value:
    movement = at.movement(shape)
    reason = f"{'Clockwise turn' if at.turns else 'Rise'} at {at.quantity.joint}"
    if at == by and at.stiffness:
        movement += released.give(at)
        reason += ", with its spring"
    name = f"flexibility_{at.quantity.key}_{by.quantity.key}"
    return work.let(name, tidy(movement), label=row(exact(released.EI), maths(letter)), reason=reason)


def _on(curve: Curve, member: Member) -> Expr:
    return curve.piece_at(member.start.place.x).function.expression
