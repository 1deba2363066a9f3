"""From a continuous beam's sagging support moments to its shears and reactions, with no change of sign."""

from collections.abc import Collection, Mapping

from tutor.model.geometry import DOWN
from tutor.model.loads import JointForce
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member
from tutor.model.units import FORCE
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_shears import SHEARS_STEP, shear_formula, shear_name
from tutor.steps.joint_forces import only_bends
from tutor.steps.redundants.primary import end_sense
from tutor.steps.sums import opposite_of, positives_first
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.naming import UPWARD
from tutor.working.terms import Term, Value, add_up


def turned(beam: Beam, end: End, moment: Term) -> Term:
    """Sagging as clockwise on the member's end, or back again."""
    return moment if beam.beside(end).side > 0 else opposite_of(moment)


def name_clockwise_moments(beam: Beam, sagging: Mapping[End, Term], asked: Collection[Quantity]) -> None:
    """End moments and reaction moments. Each gets a line only if it is asked for."""
    work, structure = beam.work, beam.structure
    clockwise = {end: turned(beam, end, moment) for end, moment in sagging.items()}
    for end, moment in clockwise.items():
        if isinstance(moment, Value) and moment is sagging[end] and of_end("M", end) not in asked:
            work.keep(of_end("M", end), moment, label=moment.label)  # At a left-hand end the two are the same.
        else:
            work.let(of_end("M", end), moment, reason="End moment, clockwise positive", when_used=True)
    for support in structure.supports:
        joint = support.joint
        if not support.resists_rotation:
            continue
        held = add_up(clockwise.get(end) or work[of_end("M", end)] for end in structure.rigid_ends_at(joint))
        moment = held - beam.applied.couples(joints=[joint])
        ends = structure.rigid_ends_at(joint)
        sense = end_sense(structure, ends[0]) if len(ends) == 1 and moment.value == held.value else None
        if isinstance(moment, Value) and moment in sagging.values():
            work.keep(of_joint("M", joint), moment, label=moment.label, sense=sense)
        else:  # M alone already stands for the sagging moment there.
            reason = f"Reaction moment at {joint}, clockwise positive"
            work.let(of_joint("M", joint), moment, label=f"M′_{{{joint}}}", reason=reason, sense=sense, when_used=True)


def record_shears(beam: Beam, skeleton: Skeleton, sagging: Mapping[End, Term], is_symmetrical: bool) -> None:
    work, structure, applied = beam.work, beam.structure, beam.applied
    work.step("Reactions", key=SHEARS_STEP)
    work.say(
        "Take each span with its loads and its support moments. Moments about one end give the force at the other."
    )
    for member, image in zip(structure.members, reversed(structure.members), strict=True):
        load = add_up(shape.force for shape in applied.across(member))
        first, second = member.ends
        if member not in skeleton.spans:
            inner = next(end for end in member.ends if end in skeleton.overhangs)
            outer = skeleton.beyond(inner)
            carried = applied.force(DOWN, map(structure.member, outer), [end.far for end in outer])
            near = _record_shear(beam, inner, carried, f"Overhang {member.name}")
            work.let(shear_name(structure, inner.opposite), load - near, FORCE, sense=UPWARD, when_used=True)
        elif is_symmetrical and _is_done(beam, image):
            for end, other in zip(member.ends, reversed(image.ends), strict=True):
                _record_shear(beam, end, work[shear_name(structure, other)], "By symmetry")
        else:
            if _is_simply_supported(beam, second) and not _is_simply_supported(beam, first):
                first, second = second, first
            moments = {end: turned(beam, end, sagging[end]) for end in member.ends}
            formula = shear_formula(applied, first, moments)
            near = _record_shear(beam, first, formula, f"{member.name}, moments about {first.far}")
            _record_shear(beam, second, positives_first(load - near), f"{member.name}, $ΣV = 0$")


def _is_simply_supported(beam: Beam, end: End) -> bool:
    """At the end of the beam. Its reaction is then one line."""
    support = beam.structure.support_at.get(end.near)
    return len(beam.structure.ends_at[end.near]) == 1 and support is not None and not support.resists_rotation


def _is_done(beam: Beam, member: Member) -> bool:
    return shear_name(beam.structure, member.ends[0]) in beam.work


def _record_shear(beam: Beam, end: End, formula: Term, reason: str) -> Value:
    """At an end support it is written once, as the reaction."""
    work, structure, joint = beam.work, beam.structure, end.near
    is_alone = len(structure.ends_at[joint]) == 1 and not structure.loads_of(JointForce, joint)
    is_reaction = is_alone and holds_up(structure.support_at.get(joint)) and only_bends(structure)
    label = f"V_{{{joint}}}" if is_reaction else ""
    shear = work.let(shear_name(structure, end), formula, FORCE, label=label, sense=UPWARD, reason=reason)
    if is_reaction:
        work.keep(of_joint("V", joint), shear)
    return shear
