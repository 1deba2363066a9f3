"""Each member's largest force at collapse beside its strength, and the moment diagram."""

from tutor.algebra.exact import ZERO, same, tidy
from tutor.errors import listed
from tutor.mechanics.limit.sections import strength_of
from tutor.mechanics.straight_member import StraightMember
from tutor.model.quantities import of_end
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.sketch.diagrams import key_spots, member_diagram
from tutor.working.recorder import Working


def record_check(work: Working, structure: Structure) -> None:
    bending = [member for member in structure.members if not member.is_bar]
    work.step("Check that nothing is overstressed")
    ends = {m.name: [work[of_end("M", end)].value for end in m.ends] for m in bending}
    curves = {m.name: StraightMember(structure, m).moment((ZERO, ends[m.name][0], ends[m.name][1])) for m in bending}
    rows, over = [], []
    for member in structure.members:
        if strength := strength_of(structure, member):
            if member.is_bar:
                forces = [work[of_end("F", member.ends[0])].value]
            else:
                forces = [*(spot.value for spot in key_spots(curves[member.name])), *ends[member.name]]
            sizes = [tidy(side * force) for force in forces for side in (1, -1)]
            largest = max(sizes, key=work.ordering.sample)
            over += [member.name] * any(work.ordering.known_sign(strength - size) == -1 for size in sizes)
            verdict = "just at it" if same(largest, strength) else "over it" if member.name in over else "within it"
            rows.append([member.name, largest, strength, verdict])
    what = "force" if not bending else "moment" if len(bending) == len(structure.members) else "moment or force"
    work.table(["Member", f"Largest {what}", "Strength", "State"], rows)
    if not all(curve.vanishes for curve in curves.values()):
        unit = f" ({work.units.text(MOMENT)})" * all(
            p.function(p.end).is_number for c in curves.values() for p in c.pieces
        )
        side = "sagging positive" if structure.kind == "beam" else "drawn on the tension side"
        work.figure(
            f"Bending moment at collapse{unit}, {side}", lambda: member_diagram(structure, work.units, curves, True)
        )
    work.insist("nothing is past its strength at collapse", not over)
    work.say(
        f"{listed(over)} would be overstressed, so this is not the collapse."
        if over
        else "The loads are balanced, and nothing is past its strength. So this mechanism is the true one."
    )
