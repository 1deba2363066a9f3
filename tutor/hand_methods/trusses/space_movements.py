"""The movements and the strain energy of a space truss whose forces are known."""

from tutor.hand_methods.trusses.coefficients import coefficient_of
from tutor.model.quantities import Quantity, of_end
from tutor.model.space_truss import SpaceTruss, reaction_of
from tutor.model.units import DEFLECTION, ENERGY
from tutor.working.recorder import Working
from tutor.working.records import Cell, Worked
from tutor.working.terms import Term, add_up, plain, term


def record_movement(work: Working, case: Working, truss: SpaceTruss, quantity: Quantity) -> None:
    """`case` holds the tension coefficients and reactions under the unit load."""
    work.say(
        "The unit load causes a force $k = tL$ in each member. By virtual work the movement is $Σke$, where the "
        "member's stretch $e$ is $FL/AE$"
        + " plus any heating or lack of fit" * bool(truss.heat or truss.misfits)
        + "."
        + " The work of its reactions on the supports' movements is taken off." * bool(truss.settlements)
    )
    rows: list[list[Cell]] = []
    shares: list[Term] = []
    for bar in truss.bars:
        unit_force = case.keep(of_end("F", bar.end), case[coefficient_of(bar.end)] * bar.length)
        elastic = [] if bar.AE is None else [work[of_end("F", bar.end)] * bar.length / bar.AE]
        stretch = add_up([*elastic, truss.free_stretch(bar)])
        share = case.keep(f"share_{bar.end}", unit_force * plain(stretch), DEFLECTION)
        rows.append([str(bar.end), unit_force, Worked(stretch), share])
        shares += [plain(share)] * (share.value != 0)
    work.table(["Member", "$k$", "$e$", "$ke$"], rows)
    for moved in truss.settlements:
        shares += [
            -plain(case[reaction_of(moved.joint, axis)]) * moved.components[axis] for axis in truss.holds[moved.joint]
        ]
    work.let(quantity, add_up(shares))


def record_strain_energy(work: Working, truss: SpaceTruss, quantity: Quantity) -> None:
    work.step("Strain energy", "Each member stores $F²L/(2AE)$.")
    stores = [
        work.let(f"U_{bar.end}", force**2 * bar.length / (term(2) * bar.AE), ENERGY)
        for bar in truss.bars
        if bar.AE is not None and (force := work[of_end("F", bar.end)]).value != 0
    ]
    work.let(quantity, add_up(stores))
