"""The strain energy of a structure whose forces are known: U = Σ∫M²dx/2EI + Σ∫F²dx/2AE + ΣR²/2k."""

from collections.abc import Mapping

from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Member, Support
from tutor.model.units import ENERGY
from tutor.steps.internal_forces import InternalForces
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, integrate, named

STRAIN_ENERGY = Quantity("U", ENERGY)


def record_strain_energy(work: Working, why: str, stores: Mapping[str, Term]) -> None:
    """`stores` holds the energy in each member or spring, by its name. Each that stores any gets a line."""
    work.step("Strain energy", why)
    parts = [work.let(f"U_{name}", energy, ENERGY) for name, energy in stores.items() if energy.value != 0]
    work.let(STRAIN_ENERGY, add_up(parts))


def energy_stores(forces: InternalForces) -> dict[str, Term]:
    """Those of a plane structure."""
    stores = {member.name: _in_member(forces, member) for member in forces.structure.members}
    for support in forces.structure.supports:
        stores[support.joint] = _in_springs(forces.work, support)
    return stores


def _in_member(forces: InternalForces, member: Member) -> Term:
    parts = []
    for name, letter, label, rigidity in (("BM", "M", "EI", member.EI), ("AF", "F", "AE", member.AE)):
        if rigidity is None:
            continue
        for stretch in forces.profile(name, member).stretches:
            if stretch.equation.value != 0:
                density = named(letter, stretch.equation) ** 2 / (2 * named(label, rigidity))
                parts.append(integrate(density, stretch.start, stretch.end))
    return add_up(parts)


def _in_springs(work: Working, support: Support) -> Term:
    parts = []
    for reactions, stiffness in ((("V", "H"), support.k), (("M",), support.rotational_k)):
        if stiffness is not None:
            squares = add_up(work[of_joint(name, support.joint)] ** 2 for name in reactions)
            parts.append(squares / (2 * named("k", stiffness)))
    return add_up(parts)
