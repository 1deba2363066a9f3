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
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up

Shapes = dict[Restraint, list[Value]]  # The equation of each member.
Flexibilities = dict[tuple[Restraint, Restraint], Value]


def record_reaction_lines(work: Working, released: Released, restraints: Sequence[Restraint]) -> dict[Quantity, Line]:
    beam, redundants = released.beam, released.redundants
    shapes, flexibilities = _record_shapes(work, released) if redundants else ({}, {})
    parts = [[member] for member in beam.members] if redundants else rigid_parts(beam)
    work.step(
        "Reactions to a unit load",
        "Put a unit load at $x$, and find the reactions in terms of $x$."
        + " By Maxwell's theorem it moves a released support back by $y$, and the redundants must undo that."
        * bool(redundants),
    )
    ranges = [(part[0].start.place.x, part[-1].end.place.x) for part in parts]
    for number, (part, (start, end)) in enumerate(zip(parts, ranges, strict=True), start=1):
        if len(parts) > 1:
            work.heading(f"Load between {part[0].start.name} and {part[-1].end.name}, {{}}", load_range(start, end))
        sizes = {restraint: restraint.unknown(number) for restraint in restraints}
        closing = [
            Condition(add_up(flexibilities[at, by] * sizes[by] for by in redundants), shapes[at][number - 1], _undo(at))
            for at in redundants
        ]
        if len(redundants) == 1 and flexibilities[redundants[0], redundants[0]].value != 0:
            only = sizes[redundants[0]]
            ratio = shapes[redundants[0]][number - 1] / flexibilities[redundants[0], redundants[0]]
            work.let(only.target, ratio, only.dimension, label=only.label, reason=_undo(redundants[0]))
        else:
            solve_in_turn(work, closing, [sizes[each] for each in redundants])
        if any(sizes[each].target not in work for each in redundants):
            raise ProblemError(
                "Rigid members leave the reactions to a moving load undecided.", "Give them a finite EI."
            )
        known: dict[Restraint, Term] = {each: work.get(size.target) or size for each, size in sizes.items()}
        solve_in_turn(work, list(conditions(beam, known, part[0])), list(sizes.values()))
    return {
        each.quantity: line_of(
            each.quantity,
            [(start, end, work[each.unknown(number).target]) for number, (start, end) in enumerate(ranges, start=1)],
            beam.ordering,
        )
        for each in restraints
    }


def _undo(restraint: Restraint) -> str:
    return f"No {'turning' if restraint.turns else 'gap'} at {restraint.quantity.joint}"


def _record_shapes(work: Working, released: Released) -> tuple[Shapes, Flexibilities]:
    redundants = released.redundants
    work.step(
        "Müller-Breslau's principle",
        "The beam is indeterminate, so release {}. Apply a unit value of "
        + ("each in turn" if redundants[1:] else "it")
        + " to what is left, and find the upward deflection $y$: integrate $EI y″ = m$ twice, with the constants that "
        + ("fit the springs and other supports." if any(r.stiffness for r in released.kept) else "fit the supports."),
        series([Prose((label_of(each.quantity),)) for each in redundants]),
    )
    shapes: Shapes = {}
    flexibilities: Flexibilities = {}
    for number, redundant in enumerate(redundants, start=1):
        below = str(number) if redundants[1:] else ""
        reactions = released.reactions_to(redundant)
        moment = released.moment({**reactions, redundant: ONE})
        shape = released.shape(moment, reactions)
        found = [prose("{} = {}", label_of(each.quantity), size) for each, size in reactions.items() if size != 0]
        work.say("{} = 1 gives {}.", label_of(redundant.quantity), series(found))
        label = row(exact(released.EI), maths(f"y_{below}" if below else "y"))
        shapes[redundant] = [
            work.keep(f"shape_{redundant.quantity.key}_{member.name}", _on(shape, member), label=label)
            for member in released.beam.members
        ]
        rows = [
            [
                prose(f"{member.name}, {{}}", load_range(member.start.place.x, member.end.place.x)),
                _on(moment, member),
                y,
            ]
            for member, y in zip(released.beam.members, shapes[redundant], strict=True)
        ]
        work.table(["Stretch", "$m$", label], rows)
        for other, at in enumerate(redundants, start=1):
            name = f"flexibility_{at.quantity.key}_{redundant.quantity.key}"
            what = "Clockwise turn" if at.turns else "Rise"
            flexibilities[at, redundant] = work.let(
                name,
                tidy(at.movement(shape) + (released.give(at) if at == redundant else 0)),
                label=row(exact(released.EI), maths(f"δ_{other}{below}" if below else "δ")),
                reason=f"{what} at {at.quantity.joint}" + ", with its spring" * bool(at.stiffness and at == redundant),
            )
    return shapes, flexibilities


def _on(curve: Curve, member: Member) -> Expr:
    return curve.piece_at(member.start.place.x).function.expression
