"""The degree of indeterminacy, counting only the redundants that stress something which can yield."""

from tutor.errors import listed
from tutor.mechanics.limit.states import States
from tutor.steps.joint_forces import only_bends, reactions_of
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, given, named


def record_redundancy(work: Working, states: States) -> Value:
    count, meanings, releases = _usual_count(states)
    if releases:
        count -= named("c", releases)
        meanings.append("$c$ releases")
    if idle := count.value - len(states.redundants):
        count -= named("k", idle)
        meanings.append("$k$ redundants that cause no yielding")
    reason = "Static indeterminacy"
    if releases or idle or any(member.is_bar for member in states.structure.members):
        reason += f", with {listed(meanings)}"
    return work.let("redundancy", count, label="D_s", reason=reason)


def _usual_count(states: States) -> tuple[Term, list[str], int]:
    """The formula for this kind of structure, what its letters mean, and how many releases it leaves out."""
    structure = states.structure
    assembly = states.assembly
    reactions = sum(support.reaction_count for support in structure.supports)
    m, j, r = given(m=len(structure.members), j=len(structure.joints), r=reactions)
    releases = len(assembly.freedoms) - 3 * len(structure.joints)
    if only_bends(structure):
        (r,) = given(r=len(reactions_of(structure)))
        releases -= sum(action == "axial" for _, action in structure.releases)
        return r - 2, ["$r$ vertical and moment reactions"], releases
    if structure.kind == "truss":
        return m + r - 2 * j, ["$m$ bars", "$r$ reactions", "$j$ joints"], 0
    if any(member.is_bar for member in structure.members):
        u, e = given(u=len(assembly.deformations), e=len(assembly.freedoms))
        return u - e, ["$u$ unknown forces", "$e$ equations of equilibrium"], 0
    return 3 * m + r - 3 * j, ["$m$ members", "$r$ reactions", "$j$ joints"], releases
