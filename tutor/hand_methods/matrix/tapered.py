"""The stiffnesses and fixed-end moments of a member whose EI varies along it."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.structure import Member
from tutor.model.units import MOMENT, ROTATION, ROTATIONAL_STIFFNESS
from tutor.steps.applied import Applied
from tutor.steps.end_shears import shear_direction, shear_formula
from tutor.steps.sums import times
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Bracket, Term, add_up, given, integrate, named, plain, x


def _unit_moments(member: Member) -> tuple[Term, Term]:
    """The sagging moment in the simple span under a unit clockwise couple at each end."""
    (L,) = given(L=member.length)
    return Bracket((1 - x / L,)), -Bracket((x / L,))


def tapered_stiffnesses(work: Working, member: Member) -> tuple[Term, Term, Term]:
    """At the first end, from one end to the other, and at the second end. They are worked out on first use."""
    first, second = member.ends
    names = f"end_stiffness_{first}", f"cross_stiffness_{first}", f"end_stiffness_{second}"
    if names[0] not in work:
        work.heading(f"Constants of the tapered member {member.name}")
        work.say(
            "Take it as simply supported, and apply a unit couple at each end in turn. The end rotations $f$ form its "
            "flexibility matrix. The inverse gives the end stiffnesses $s$ and the carry-over moment $c$."
        )
        (EI,) = given(EI=member.EI)
        one, other = _unit_moments(member)

        def flexibility(name: str, joints: str, product: Term) -> Term:
            return work.let(name, integrate(product / EI, 0, member.length), label=f"f_{{{joints}}}")

        near = flexibility(f"end_flexibility_{first}", first.near + first.near, one**2)
        cross = flexibility(f"end_cross_flexibility_{first}", first.near + first.far, one * other)
        far = flexibility(f"end_flexibility_{second}", first.far + first.far, (-other) ** 2)
        labels = f"s_{{{first}}}", f"c_{{{first}}}", f"s_{{{second}}}"
        for name, label, top in zip(names, labels, (far, -cross, near), strict=True):
            work.let(name, top / (near * far - cross**2), ROTATIONAL_STIFFNESS, label=label)
    return work[names[0]], work[names[1]], work[names[2]]


def tapered_end_moments(applied: Applied, member: Member) -> tuple[Term, Term]:
    """From its loads and any temperature gradient: the moments that undo the end rotations of the simple span."""
    work = applied.work
    structure = applied.structure
    near, cross, far = tapered_stiffnesses(work, member)
    shapes = applied.across(member)
    curvature = structure.free_curvature(member)
    if not shapes and curvature == 0:
        return NOTHING, NOTHING
    work.say(f"Take {member.name} as simply supported. Its bending moment is then $M_0$, and its end slopes are $φ$.")
    upward = -shear_direction(structure, member).dot(member.across)
    reaction = plain(times(shear_formula(applied, member.ends[0], dict.fromkeys(member.ends, NOTHING)), upward))
    (EI,) = given(EI=member.EI)
    pieces: list[tuple[Term, Expr, Expr]] = []
    if curvature != 0:
        pieces.append((named("κ_T", curvature), ZERO, member.length))
    if shapes:
        line = applied.line(member, shapes)
        for start, end in line.stretches:
            reason = work.prose("From $x$ = {} to {}", start, end)
            moment = work.show("M_0", reaction * x + line.moment_in(start), MOMENT, reason)
            pieces.append((moment / EI, start, end))
    first, second = (
        work.let(
            f"free_rotation_{end}",
            add_up(integrate(bend * unit, start, stop) for bend, start, stop in pieces),
            ROTATION,
            label=f"φ_{end.near}",
        )
        for end, unit in zip(member.ends, _unit_moments(member), strict=True)
    )
    return -near * first - cross * second, -cross * first - far * second
