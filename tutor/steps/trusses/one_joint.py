"""The two equations of one joint, solved as a student solves them.

Two sloping unknowns are equal by symmetry; or one is part of a rafter, and is left out by resolving perpendicular to
it; or else one equation gives the second in terms of the first, and that is put into the other.
"""

from collections.abc import Collection, Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO, linear_parts, tidy
from tutor.model.geometry import Vector
from tutor.steps.angles import round_angle
from tutor.steps.balancing import balance_in_turn, let_equal
from tutor.steps.free_body import BOTH_AXES
from tutor.steps.statics.crossing import parallel
from tutor.steps.sums import opposite_of, positives_first, times
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.working.equations import Condition
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Bracket, Decimals, Negative, Number, Term, Value, add_up, term, terms_of
from tutor.working.writing import Stage, write


def balance_joint(
    bodies: FreeBodies,
    joint: str,
    wanted: Collection[Unknown] | None = None,
    named: bool = True,
    in_stages: bool = False,
) -> None:
    """As `balance_in_turn`. Under a heading of its own, the joint need not be `named` again."""
    work = bodies.work
    pulls = [pull for pull in bodies.pulls_at[joint] if bodies.is_open(pull)]
    is_a_pair = len(pulls) == 2 and all(pull.is_sloping for pull in pulls)
    with work.together():
        if is_a_pair and not parallel(pulls[0].line, pulls[1].line):
            if rafter := _running_through(bodies, joint, pulls):
                equation = bodies.resolving_across([joint], rafter, f"Joint {joint}" if named else "")
                balance_in_turn(work, [equation], [pull.size for pull in pulls if pull is not rafter])
            else:
                _record_pair(bodies, pulls, bodies.joint_equations(joint, named))
        else:
            for axis, equation in zip(BOTH_AXES, bodies.joint_equations(joint, named), strict=True):
                if record_equal_slopes(bodies, joint, axis, equation):
                    break
    if sizes := bodies.open_on([joint]):
        balance_in_turn(work, bodies.joint_equations(joint, named), sizes, wanted, in_stages=in_stages)


def _running_through(bodies: FreeBodies, joint: str, pulls: Sequence[Pull]) -> Pull | None:
    """The unknown that is in line with a known member, as in a rafter. None unless the angles are round."""
    if any(round_angle(pull.line) is None or not pull.end for pull in pulls):
        return None
    known = [pull for pull in bodies.working_at(joint) if pull.end and not bodies.is_open(pull)]
    return next((pull for pull in pulls if any(parallel(pull.line, other.line) for other in known)), None)


def record_equal_slopes(bodies: FreeBodies, joint: str, axis: Vector, equation: Condition) -> bool:
    """Where only two members have a component one way, and they slope alike, the sine or cosine cancels.

    Returns whether that is so.
    """
    work = bodies.work
    acting = [pull for pull in bodies.working_at(joint) if pull.line.dot(axis) != 0]
    is_loaded = bodies.applied.force(axis, joints=[joint]) is not NOTHING
    if len(acting) != 2 or is_loaded or not all(pull.end and pull.is_sloping for pull in acting):
        return False
    known, new = sorted(acting, key=bodies.is_open)
    sign = tidy(-known.line.dot(axis) * new.length / (new.line.dot(axis) * known.length))
    if sign not in (1, -1) or not bodies.is_open(new) or bodies.is_open(known):
        return False
    _state(work, equation.balance, equation.reason)
    _name(work, new.size, times(work[known.size.target], sign) + Number(ZERO, equation.balance.inputs))
    return True


def _record_pair(bodies: FreeBodies, pulls: list[Pull], equations: Sequence[Condition]) -> None:
    """Writes nothing if the slopes are in symbols and unequal."""
    first, second = (pull.size for pull in pulls)
    other, relating = equations
    if _loads(other, pulls).value == 0 and _loads(relating, pulls).value != 0:
        other, relating = relating, other
    ratio, _ = _second_from(relating, first, second)
    is_alone = all(part.value == 0 for part in terms_of(_loads(relating, pulls)))
    if ratio == 1 and is_alone and _second_from(other, first, second)[0] == -1:
        _record_by_symmetry(bodies.work, other, pulls, relating.balance.inputs)
    elif ratio.is_number:
        _record_by_substitution(bodies.work, relating, other, first, second)


def _loads(equation: Condition, pulls: Sequence[Pull]) -> Term:
    """The terms that have neither unknown."""
    symbols = {pull.size.value for pull in pulls}
    return add_up(part for part in terms_of(equation.balance) if symbols.isdisjoint(part.value.free_symbols))


def _second_from(equation: Condition, first: Unknown, second: Unknown) -> tuple[Expr, Expr]:
    """The ratio and the offset in: second = ratio × first + offset."""
    factors, constant = linear_parts(equation.balance.value, (first.value, second.value))
    return tidy(-factors[first.value] / factors[second.value]), tidy(-constant / factors[second.value])


def _record_by_symmetry(work: Working, equation: Condition, pulls: list[Pull], sources: tuple[str, ...]) -> None:
    first, second = (pull.size for pull in pulls)
    own = next(part for part in terms_of(equation.balance) if first.value in part.value.free_symbols)
    loads = _loads(equation, pulls)
    reason = prose("By symmetry, {} = {}. ", first.label, second.label) + prose(equation.reason)
    _state(work, 2 * own + loads, reason)
    if isinstance(own, Negative):
        own = -own
    else:
        loads = opposite_of(loads)
    share = own.where({first.value: term(2)})
    let_equal(work, [first, second], positives_first(loads) / share + Number(ZERO, sources), "")


def _record_by_substitution(
    work: Working, relating: Condition, other: Condition, first: Unknown, second: Unknown
) -> None:
    ratio, offset = _second_from(relating, first, second)
    multiple = times(first, ratio) if ratio in (1, -1) else _number(ratio) * first
    relation = positives_first(multiple + _number(offset))
    work.add(Equation(relating.balance, NOTHING, prose(relating.reason)), relating.balance.inputs)
    work.numbered.append(len(work.numbered) + 1)
    number = work.numbered[-1]
    work.add(Equation(second, relation, prose("So"), number, numbers=False))

    _state(work, other.balance, other.reason)
    joined = other.balance.where({second.value: relation if relation is first else Bracket((relation,))})
    _state(work, Value(write(joined, Stage.NUMBERS), joined.value), f"Using Eq. ({number})")
    factors, constant = linear_parts(joined.value, (first.value,))
    factor, right = factors[first.value], tidy(-constant)
    if work.ordering.sample(factor) < 0:
        factor, right = tidy(-factor), tidy(-right)
    written = _number if right.is_number else term  # An answer in symbols keeps its surds.
    root = written(right) + Number(ZERO, (*relating.balance.inputs, *other.balance.inputs))
    if factor != 1:
        work.add(Equation(written(factor) * first, written(right), numbers=False))
        root = root / written(factor)
    found = _name(work, first, root)
    _name(work, second, relation.where({first.value: found}), f"From Eq. ({number})")


def _number(value: Expr) -> Term:
    """A surd is written as a decimal."""
    if value.is_Rational or not value.is_number:
        return term(value)
    return Decimals(value) if value > 0 else -Decimals(tidy(-value))


def _state(work: Working, balance: Term, reason: str | Prose) -> None:
    work.add(Equation(balance, NOTHING, prose(reason), numbers=False), balance.inputs)


def _name(work: Working, size: Unknown, formula: Term, reason: str = "") -> Value:
    return work.let(size.target, formula, size.dimension, label=size.label, sense=size.sense, reason=reason)
