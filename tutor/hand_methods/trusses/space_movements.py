"""The movements and the strain energy of a space truss whose forces are known."""

from tutor.hand_methods.trusses.coefficients import coefficient_of
from tutor.model.quantities import Quantity, of_end
from tutor.model.space_truss import SpaceTruss, reaction_of
from tutor.model.units import DEFLECTION
from tutor.steps.strain_energy import record_strain_energy
from tutor.working.recorder import Working
from tutor.working.records import Cell, Worked
from tutor.working.terms import Term, add_up, plain, term


def record_movement(work: Working, case: Working, truss: SpaceTruss, quantity: Quantity) -> None:
    """`case` holds the tension coefficients and reactions under the unit load."""
    stretch_is = "$FL/AE$ plus any heating or lack of fit" if truss.heat or truss.misfits else "$FL/AE$"
    why = (
        "The unit load causes a force $k = tL$ in each member. By virtual work the movement is $Σke$, where the "
        f"member's stretch $e$ is {stretch_is}."
    )
    if truss.settlements:
        why += " The work of its reactions on the supports' movements is taken off."
    work.say(why)
    rows: list[list[Cell]] = []
    shares: list[Term] = []
    for bar in truss.bars:
        unit_force = case.keep(of_end("F", bar.end), case[coefficient_of(bar.end)] * bar.length)
        elastic = [] if bar.AE is None else [work[of_end("F", bar.end)] * bar.length / bar.AE]
        stretch = add_up([*elastic, truss.free_stretch(bar)])
        share = case.keep(f"share_{bar.end}", unit_force * plain(stretch), DEFLECTION)
        rows.append([str(bar.end), unit_force, Worked(stretch), share])
        if share.value != 0:
            shares.append(plain(share))
    work.table(["Member", "$k$", "$e$", "$ke$"], rows)
    for moved in truss.settlements:
        for axis in truss.holds[moved.joint]:
            shares.append(-plain(case[reaction_of(moved.joint, axis)]) * moved.components[axis])
    work.let(quantity, add_up(shares))


def record_energy_in_bars(work: Working, truss: SpaceTruss) -> None:
    elastic = [bar for bar in truss.bars if bar.AE is not None]
    stores = {str(bar.end): work[of_end("F", bar.end)] ** 2 * bar.length / (term(2) * bar.AE) for bar in elastic}
    record_strain_energy(work, "Each member stores $F²L/(2AE)$.", stores)
