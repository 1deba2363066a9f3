"""The influence lines for a beam's reactions: by equilibrium, after Müller-Breslau's principle for any redundants."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError
from tutor.hand_methods.influence.beam_shapes import Released, actions_of
from tutor.hand_methods.influence.beam_statics import Restraint, conditions, rigid_parts
from tutor.hand_methods.influence.deck import load_range
from tutor.hand_methods.influence.integration import Bending, record_integration, times_EI
from tutor.hand_methods.influence.lines import Line, line_of, put_in
from tutor.hand_methods.influence.page import Page
from tutor.hand_methods.influence.symbols import Symbols
from tutor.hand_methods.influence.words import state
from tutor.mechanics.span_loads import Force, Turn
from tutor.model.quantities import Quantity
from tutor.model.units import RIGIDITY
from tutor.sketch.influence import released_beam
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import Distance, Term, Value, add_up, distance
from tutor.working.writing import Stage, write

Shapes = dict[Restraint, list[Value]]  # The equation of each member.
Flexibilities = dict[tuple[Restraint, Restraint], Value]


@dataclass(frozen=True)
class BentShapes:
    shapes: Shapes = field(default_factory=dict)
    formulas: dict[Restraint, list[Term]] = field(default_factory=dict)  # The same, with their brackets unexpanded.
    flexibilities: Flexibilities = field(default_factory=dict)


def record_reaction_lines(
    page: Page, released: Released, restraints: Sequence[Restraint], bent: BentShapes
) -> dict[Quantity, Line]:
    work, beam, redundants = page.work, released.beam, released.redundants
    shapes, flexibilities = bent.shapes, bent.flexibilities
    parts = [[member] for member in beam.members] if redundants else rigid_parts(beam)
    work.step("Reactions to a unit load", "Put a unit load at {}.", page.where_x_is())
    if len(redundants) == 1:
        work.say("The redundant is $y/δ$. Statics then gives the other reactions.")
    elif redundants:
        work.say("By Maxwell's theorem, it moves each released support back by its $y$. The redundants must undo that.")
    stretches: dict[Restraint, list[tuple[Expr, Expr, Value]]] = {restraint: [] for restraint in restraints}
    for index, part in enumerate(parts):
        first, last = part[0].start, part[-1].end
        sizes = {restraint: restraint.unknown(index + 1) for restraint in restraints}
        with work.if_needed():
            if len(parts) > 1:
                state(work, "Load on {}{}, {}:", first.name, last.name, load_range(first.place.x, last.place.x))
            _record_redundants(work, sizes, {at: shapes[at][index] for at in redundants}, flexibilities)
            known: dict[Restraint, Term] = {held: work.get(size.target) or size for held, size in sizes.items()}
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
        work.let(size.target, ratio, size.dimension, label=size.label)
        return
    closing = [
        Condition(add_up(flexibilities[at, by] * sizes[by] for by in redundants), gaps[at], at.condition)
        for at in redundants
    ]
    solve_in_turn(work, closing, [sizes[redundant] for redundant in redundants])
    if any(sizes[redundant].target not in work for redundant in redundants):
        raise ProblemError("Rigid members leave the reactions to a moving load undecided.", "Give them a finite EI.")


def in_a_sentence(reactions: Mapping[Restraint, Expr], load: Force | Turn, ordering: Ordering) -> Prose:
    """Those to a unit `load`. Without symbols, which are kept for the reactions of the real beam."""
    is_simple = len(reactions) == 2 and not any(held.turns for held in reactions)
    parts = []
    for held, size in reactions.items():
        if size == 0:
            continue
        sign = ordering.known_sign(size) or 1
        amount = prose("{}", tidy(sign * size))
        if is_simple:
            other = next(each.x for each in reactions if each != held)
            way = 1 if ordering.sample(other - held.x) > 0 else -1
            span = tidy(way * (other - held.x))
            moment = Distance(ONE) * distance(sign * size * span) if isinstance(load, Force) else Distance(ONE)
            amount = prose("{} = {}", moment / distance(span), amount)
        senses = ("clockwise", "anticlockwise") if held.turns else ("upward", "downward")
        what = "a moment" if held.turns else "a reaction"
        parts.append(prose(f"{what} of {{}} {senses[sign < 0]} at {{}}", amount, str(held.quantity.joint)))
    return series(parts) or prose("no reaction")


def record_shapes(page: Page, released: Released, is_by_table: bool) -> BentShapes:
    """The released beam under a unit value of each redundant in turn."""
    work, symbols = page.work, page.symbols
    redundants = released.redundants
    bent = BentShapes()
    if not redundants:
        return bent
    several = len(redundants) > 1
    names = series([Prose((label_of(redundant.quantity),)) for redundant in redundants])
    work.step("Deflected shape of the released beam")
    work.say(f"The beam is indeterminate. Take {{}} as {'the redundants' if several else 'the redundant'}.", names)
    if several:
        work.idea("Release {}. Let $y$ be the deflection at {} (Müller-Breslau).", names, page.where_x_is())
        work.say("Their influence lines come from the deflected shapes of the released beam (Müller-Breslau).")
    else:
        work.idea(
            "By Müller-Breslau's principle, {} = $y/δ$. Here $y$ is the deflection of the released beam at {}.",
            names,
            page.where_x_is(),
        )
        work.say(
            "By Müller-Breslau's principle, its influence line is the deflected shape of the released beam: "
            "{} = $y/δ$. Here $y$ is the deflection at {}, and $δ$ is the displacement at {}.",
            names,
            page.where_x_is(),
            str(redundants[0].quantity.joint),
        )
    if released.EI.is_number and len({member.EI for member in released.beam.members}) > 1:
        work.say("$EI$ stands for {}.", (released.EI, RIGIDITY))
    for column, by in enumerate(redundants, start=1):
        below = f"({column})" if several else ""
        bent.shapes[by], bent.formulas[by] = _record_shape(work, symbols, released, by, below, is_by_table)
        for line, at in enumerate(redundants, start=1):
            letter = f"δ_{line}{column}" if several else "δ"
            bent.flexibilities[at, by] = _record_flexibility(work, released, bent.shapes[by], at, by, letter)
    return bent


def _record_shape(
    work: Working, symbols: Symbols, released: Released, redundant: Restraint, below: str, is_by_table: bool
) -> tuple[list[Value], list[Term]]:
    """The upward deflection of each member, under a unit value of one redundant."""
    beam = released.beam
    joint = str(redundant.quantity.joint)
    reactions = released.reactions_to(redundant)
    moment = released.moment({**reactions, redundant: ONE})
    shape = released.shape(moment, reactions)
    bending = Bending(actions_of({**reactions, redundant: ONE}), moment, shape, 1, below)
    (unit,) = actions_of({redundant: ONE})
    what = "clockwise couple" if redundant.turns else "upward force"
    release = "Replace the fixed support by a hinge, and apply" if redundant.turns else "Remove the support, and apply"
    if below or beam.support_at[joint].resists_rotation != redundant.turns:
        release = "On the released beam, apply"
    state(
        work, f"{release} a unit {what} at {{}}. This gives {{}}.", joint, in_a_sentence(reactions, unit, beam.ordering)
    )
    kept = {held.quantity: size for held, size in reactions.items()}
    work.figure(
        prose(f"The released beam under a unit {what} at {{}}, and its upward deflection $y$", joint),
        lambda: released_beam(beam, work.units, kept, redundant.quantity, shape, is_alone=not below),
    )
    stretches = [(member.start.place.x, member.end.place.x) for member in beam.members]
    formulas = record_integration(work, symbols, released, bending, stretches)
    label = bending.label(released)
    equations: list[Value] = []
    for member, stretch, formula in zip(beam.members, stretches, formulas, strict=True):
        name = f"shape_{redundant.quantity.key}_{member.name}"
        reason = prose("{}, {}", member.name, load_range(*stretch))
        gives_flexibility = below or not equations or beam.ordering.less(stretch[0], redundant.x)
        if is_by_table and not gives_flexibility:  # The table is easier to fill in with the brackets unexpanded.
            with work.together():
                equations.append(work.keep(name, formula, label=label))
                in_numbers = Value(write(formula, Stage.NUMBERS), formula.value)
                work.add(Equation(equations[-1], in_numbers, reason, numbers=False), formula.inputs)
        else:
            equations.append(work.let(name, formula, label=label, reason=reason, symbols=False))
    return equations, formulas


def _record_flexibility(
    work: Working, released: Released, equations: list[Value], at: Restraint, by: Restraint, letter: str
) -> Value:
    members = released.beam.members
    parts = [(member.start.place.x, member.end.place.x, y) for member, y in zip(members, equations, strict=True)]
    shape = line_of(by.quantity, parts, released.beam.ordering)
    is_unbroken = not at.turns and shape.curve.at(at.x, left=True) == shape.curve.at(at.x)
    piece = shape.curve.piece_at(at.x, at.left or is_unbroken)  # The equation on the left is the shorter.
    movement = shape.from_equation(piece, at.x)
    if at.turns:
        movement = -put_in(piece.function.derivative(), at.x, shape.sources)
    reason = f"{'Clockwise rotation' if at.turns else 'Deflection'} at {at.quantity.joint}"
    if at == by and at.stiffness:
        movement += released.give(at)
        reason += ", with that of its spring"
    name = f"flexibility_{at.quantity.key}_{by.quantity.key}"
    return work.let(name, movement, label=times_EI(released, letter), reason=reason)
