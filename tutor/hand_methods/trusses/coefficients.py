"""The joint equations in tension coefficients, which are the same in two dimensions and in three."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.errors import listed
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End
from tutor.model.units import FORCE, INTENSITY, LENGTH
from tutor.steps.sums import times
from tutor.steps.trusses.joint_order import Lines, solvable_joints
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Term, add_up, plain, sqrt, term

Components = Sequence[Expr]


@dataclass(frozen=True)
class Reaction:
    size: Unknown
    joint: str
    direction: Components


def coefficient_of(end: End) -> Quantity:
    return Quantity("t", INTENSITY, end=end)


class Coefficients:
    """`lengths` is keyed by each member's first end. `load` sums the loads on a joint along axis 0, 1 or 2."""

    def __init__(
        self,
        work: Working,
        places: Mapping[str, Components],
        lengths: Mapping[End, Expr],
        reactions: Sequence[Reaction],
        load: Callable[[str, int], Term],
    ) -> None:
        self.work, self.places, self.lengths, self.reactions, self.load = work, places, lengths, reactions, load
        self.axes = "xyz"[: len(next(iter(places.values())))]
        self.chords = {end: [tidy(b - a) for a, b in zip(*(places[j] for j in end), strict=True)] for end in lengths}
        self.unknowns = {end: unknown(coefficient_of(end)) for end in lengths}
        self.acting: dict[str, dict[Unknown, Components]] = {joint: {} for joint in places}
        for end, chord in self.chords.items():
            self.acting[end.near][self.unknowns[end]] = chord
            self.acting[end.far][self.unknowns[end]] = [-part for part in chord]
        for reaction in reactions:
            self.acting[reaction.joint][reaction.size] = reaction.direction

    def open_at(self, joint: str) -> list[Unknown]:
        return [size for size in self.acting[joint] if size.target not in self.work]

    def lines_at(self) -> dict[str, Lines]:
        return {joint: {size.value: self.acting[joint][size] for size in self.open_at(joint)} for joint in self.places}

    def record_projections(self) -> None:
        self.work.step(
            "Projections and lengths",
            "A member's tension coefficient is its tension per unit length, $t = F/L$. Its pull on a joint along any "
            "axis is then $t$ times its projection on that axis, measured from the joint to the far end.",
        )
        rows: list[list[Cell]] = []
        for end, chord in self.chords.items():
            sides = [Number(-part if part.could_extract_minus_sign() else part) for part in chord if part != 0]
            length = sqrt(add_up(side**2 for side in sides))
            # The slanting lengths of a plane truss are already worked out with its data.
            is_worked = len(self.axes) == 3 and sides[1:] and length.value == self.lengths[end]
            rows.append([str(end), *chord, Worked(length) if is_worked else self.lengths[end]])
        self.work.table(
            ["Member", *(f"$Δ{axis}$" for axis in self.axes), "$L$"], rows, "From the first joint to the second"
        )

    def conditions(self, joint: str, who: str = "") -> list[Condition]:
        sizes = [(self.work.get(size.target) or size, line) for size, line in self.acting[joint].items()]
        found = []
        for index, axis in enumerate(self.axes):
            parts = [
                times(now, line[index]) if line[index] in (1, -1) else term(line[index]) * now
                for now, line in sizes
                if now.value != ZERO
            ]
            found.append(Condition(add_up([*parts, self.load(joint, index)]), reason=f"{who}$ΣF_{axis} = 0$"))
        return found

    def record_joints(self, draw: Callable[[str], None] | None) -> None:
        """With no way to `draw` a joint, the working is kept brief."""
        work = self.work
        for end, size in self.unknowns.items():
            if of_end("F", end) in work:
                work.keep(size.target, work[of_end("F", end)] / self.lengths[end])
        if draw and any(map(self.open_at, self.places)):
            count = "two" if len(self.axes) == 2 else "three"
            work.step(
                "Joint by joint", f"Take a joint with no more than {count} unknowns, and balance it along each axis."
            )
        for joint in solvable_joints(self.lines_at()):
            if draw:
                work.heading(f"Joint {joint}")
                draw(joint)
            solve_in_turn(work, self.conditions(joint, "" if draw else f"Joint {joint}, "), self.open_at(joint))
        if joints := [joint for joint in self.places if self.open_at(joint)]:
            work.say(
                f"No joint is left that its own equations can solve, so those of {listed(joints)} are taken together."
            )
            conditions = [each for joint in joints for each in self.conditions(joint, f"Joint {joint}, ")]
            solve_in_turn(work, conditions, list(dict.fromkeys(s for joint in joints for s in self.open_at(joint))))

    def record_forces(self) -> None:
        work, rows = self.work, []
        work.step("Forces in the members", "Multiply each tension coefficient by its member's length.")
        for end, size in self.unknowns.items():
            coefficient, quantity = work[size.target], of_end("F", end)
            force = work.get(quantity) or work.keep(quantity, coefficient * self.lengths[end])
            nature = work.direction(force, ("Tensile", "Compressive"))
            rows.append([str(end), plain(coefficient), self.lengths[end], plain(force), nature])
        numeric = all(work[of_end("F", end)].value.is_number for end in self.lengths)
        units = [f" ({work.units.text(each)})" * numeric for each in (INTENSITY, LENGTH, FORCE)]
        work.table(["Member", f"$t${units[0]}", f"$L${units[1]}", f"$F = tL${units[2]}", "Nature"], rows)
