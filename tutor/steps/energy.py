"""The strain energy of a structure whose forces are known."""

from tutor.model.quantities import Quantity, of_joint
from tutor.model.units import ENERGY
from tutor.steps.internal_forces import InternalForces
from tutor.working.terms import Term, add_up, integrate, named


def record_strain_energy(forces: InternalForces, quantity: Quantity) -> None:
    work, structure = forces.work, forces.structure
    work.step("Strain energy", "Add what every member and spring stores.")
    stores: dict[str, Term] = {}
    for member in structure.members:
        parts = []
        for name, letter, label, rigidity in (("BM", "M", "EI", member.EI), ("AF", "F", "AE", member.AE)):
            for stretch in forces.profile(name, member).stretches if rigidity is not None else ():
                if stretch.equation.value != 0:
                    density = named(letter, stretch.equation) ** 2 / (2 * named(label, rigidity))
                    parts.append(integrate(density, stretch.start, stretch.end))
        stores[member.name] = add_up(parts)
    for support in structure.supports:
        for names, stiffness in (("VH", support.k), ("M", support.rotational_k)):
            if stiffness is not None:
                squares = add_up(work[of_joint(name, support.joint)] ** 2 for name in names)
                stores[support.joint] = stores.get(support.joint, 0) + squares / (2 * named("k", stiffness))
    work.let(
        quantity, add_up(work.let(f"U_{name}", store, ENERGY) for name, store in stores.items() if store.value != 0)
    )
