"""The degree of indeterminacy, counting only the redundants that stress something which can yield."""

from tutor.errors import listed
from tutor.mechanics.limit.states import States
from tutor.steps.joint_forces import only_bends, reactions_of
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, given, named


def record_redundancy(work: Working, states: States) -> Value:
    structure, assembly = states.structure, states.assembly
    m, j, r = given(
        m=len(structure.members), j=len(structure.joints), r=sum(s.reaction_count for s in structure.supports)
    )
    releases = len(assembly.freedoms) - 3 * len(structure.joints)
    count: Term
    if only_bends(structure):
        (r,) = given(r=len(reactions_of(structure)))
        releases -= sum(action == "axial" for _, action in structure.releases)
        count, terms = r - 2, ["$r$ vertical and moment reactions"]
    elif structure.kind == "truss":
        count, terms, releases = m + r - 2 * j, ["$m$ bars", "$r$ reactions", "$j$ joints"], 0
    elif any(member.is_bar for member in structure.members):
        u, e = given(u=len(assembly.deformations), e=len(assembly.freedoms))
        count, terms, releases = u - e, ["$u$ unknown forces", "$e$ equations of equilibrium"], 0
    else:
        count, terms = 3 * m + r - 3 * j, ["$m$ members", "$r$ reactions", "$j$ joints"]
    if releases:
        count, terms = count - named("c", releases), [*terms, "$c$ releases"]
    if idle := count.value - len(states.redundants):
        count, terms = count - named("k", idle), [*terms, "$k$ redundants that stress nothing which can yield"]
    return work.let("redundancy", count, label="D_s", reason=f"With {listed(terms)}")
