"""The joint equations in tension coefficients, which are the same in two dimensions and in three."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End
from tutor.model.units import FORCE, INTENSITY, LENGTH
from tutor.steps.balancing import balance_in_turn
from tutor.steps.statics.marks import primed
from tutor.steps.sums import times
from tutor.steps.trusses.joint_order import Lines, solvable_joints
from tutor.steps.trusses.member_forces import JOINTS_TITLE
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.prose import prose, series
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Term, add_up, named, plain, sqrt, term

Components = Sequence[Expr]


@dataclass(frozen=True)
class Reaction:
    size: Unknown
    joint: str
    direction: Components


def coefficient_of(end: End) -> Quantity:
    return Quantity("t", INTENSITY, end=end)


class Coefficients:
    """`lengths` is keyed by each member's first end. `load` sums the loads on a joint along axis 0, 1 or 2.

    The `mark`, such as a prime, sets apart the coefficients of another load case.
    """

    def __init__(
        self,
        work: Working,
        places: Mapping[str, Components],
        lengths: Mapping[End, Expr],
        reactions: Sequence[Reaction],
        load: Callable[[str, int], Term],
        mark: str = "",
    ) -> None:
        self.work = work
        self.places = places
        self.lengths = lengths
        self.reactions = reactions
        self.load = load
        self.axes = "xyz"[: len(next(iter(places.values())))]
        self.chords = {
            end: [tidy(far - near) for near, far in zip(places[end.near], places[end.far], strict=True)]
            for end in lengths
        }
        self.unknowns = {end: primed(unknown(coefficient_of(end)), mark) for end in lengths}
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
        self.work.step("Approach")
        self.work.idea("At a joint, $Σt Δx + P_x = 0$ along each axis. Here $t = F/L$, and $P_x$ is the load.")
        self.work.step(
            "Projections and lengths", "The tension coefficient of a member is $t = F/L$, with tension positive."
        )
        if len(self.axes) == 2:  # A space truss has its axes with its signs.
            self.work.say("Take $x$ to the right and $y$ upward.")
        self.work.explain(
            "The component of its force along any axis is $t$ times its projection on that axis. "
            "Measure the projection from the joint to the far end of the member."
        )
        rows: list[list[Cell]] = []
        for end in self.chords:
            measured = self._as_tabulated(end)
            chord = self.acting[measured.near][self.unknowns[end]]
            length = self._worked_length(end)
            rows.append(
                [
                    str(end),
                    f"{measured.near} to {measured.far}",
                    *chord,
                    Worked(length) if length else self.lengths[end],
                ]
            )
        is_numeric = all(length.is_number for length in self.lengths.values())
        unit = f" ({self.work.units.length})" if is_numeric else ""
        head = ["Member", "From", *(f"$Δ{axis}${unit}" for axis in self.axes), f"$L${unit}"]
        with self.work.only(EXAM, FULL):
            self.work.table(head, rows, "Each projection is the far joint's coordinate minus the near joint's")

    def _worked_length(self, end: End) -> Term | None:
        """None if the member lies along an axis."""
        sides = [Number(-part if part.could_extract_minus_sign() else part) for part in self.chords[end] if part != 0]
        length = sqrt(add_up(side**2 for side in sides))
        return length if len(sides) > 1 and length.value == self.lengths[end] else None

    def _show_length(self, end: End) -> None:
        """The brief working has no table of projections."""
        if length := self._worked_length(end):
            with self.work.only(BRIEF):
                self.work.show(f"L_{{{end}}}", length, LENGTH)

    def _as_tabulated(self, end: End) -> End:
        """A space truss is solved at its free joints, so its members are measured from those."""
        held = {reaction.joint for reaction in self.reactions}
        return end.opposite if len(self.axes) == 3 and end.near in held and end.far not in held else end

    def _say_the_equations(self) -> None:
        work = self.work
        count = "two" if len(self.axes) == 2 else "three"
        work.step(JOINTS_TITLE, f"Take a joint with no more than {count} unknowns, and resolve along each axis.")
        equations = listed(f"$Σt Δ{axis} + P_{axis} = 0$" for axis in self.axes)
        work.say(
            f"The equations are {equations}, where $P$ is the external force at the joint. "
            "Measure each projection from that joint to the far end of the member."
        )

    def _say_projections_from(self, joint: str) -> None:
        """In brief, which has no table; or if the table gives any of them from the other end."""
        ends = [end for end in self.chords if joint in end]
        is_tabulated = all(self._as_tabulated(end).near == joint for end in ends)
        slots = ", ".join("{}" for _ in self.axes)
        lines = [
            prose(f"({slots}) to {end.far if end.near == joint else end.near}", *self.acting[joint][self.unknowns[end]])
            for end in ends
        ]
        with self.work.only(*((BRIEF,) if is_tabulated else EVERY_LEVEL)):
            self.work.say(f"From {joint}, the projections are {{}}.", series(lines))

    def conditions(self, joint: str, named: bool = True) -> list[Condition]:
        """Under a heading of its own, the joint need not be `named` again."""
        who = f"Joint {joint}, " if named else ""
        sizes = [(self.work.get(size.target) or size, line) for size, line in self.acting[joint].items()]
        found = []
        for index, axis in enumerate(self.axes):
            parts = [_projected(size, line[index]) for size, line in sizes]
            found.append(Condition(add_up([*parts, self.load(joint, index)]), reason=f"{who}$ΣF_{axis} = 0$"))
        return found

    def record_joints(self, draw: Callable[[str], None] | None) -> list[str]:
        """With no way to `draw` a joint, the working is kept brief. Returns the joints that were not needed."""
        work = self.work
        for end, size in self.unknowns.items():
            if of_end("F", end) in work:
                work.keep(size.target, work[of_end("F", end)] / self.lengths[end])
        if draw and any(map(self.open_at, self.places)):
            self._say_the_equations()
        unused = list(self.places)
        for joint in solvable_joints(self.lines_at()):
            unused.remove(joint)
            with work.together():
                if draw:
                    with work.only(*EVERY_LEVEL):
                        work.heading(f"Joint {joint}")
                    draw(joint)
                    self._say_projections_from(joint)
                balance_in_turn(
                    work, self.conditions(joint, named=draw is None), self.open_at(joint), in_stages=draw is not None
                )
        if joints := [joint for joint in self.places if self.open_at(joint)]:
            self._record_together(joints)
        return [joint for joint in unused if joint not in joints]

    def record_check(self, unused: Sequence[str]) -> None:
        """At the busiest joint whose equations were not needed, if there is one."""
        if not unused:
            return
        joint = max(unused, key=lambda joint: len(self.acting[joint]))
        with self.work.only(EXAM, FULL):
            self.work.heading(f"Check at joint {joint}")
            for axis, condition in zip(self.axes, self.conditions(joint), strict=True):
                if condition.balance.inputs:
                    self.work.show(f"ΣF_{axis}", condition.balance, FORCE)

    def _record_together(self, joints: list[str]) -> None:
        self.work.say(
            f"Each joint that is left has too many unknowns. So solve the equations of {listed(joints)} together."
        )
        conditions = [condition for joint in joints for condition in self.conditions(joint)]
        unknowns = dict.fromkeys(size for joint in joints for size in self.open_at(joint))
        balance_in_turn(self.work, conditions, list(unknowns))

    def record_asked_forces(self, asked: Sequence[Quantity]) -> None:
        work = self.work
        work.step("Forces in the members asked for")
        for end, size in self.unknowns.items():
            force = of_end("F", end)
            if force not in work and (force in asked or of_end("F", end.opposite) in asked):
                self._show_length(end)
                work.let(force, work[size.target] * named(f"L_{{{end}}}", self.lengths[end]))

    def record_forces(self) -> None:
        work = self.work
        rows = []
        work.step("Forces in the members", "Multiply each tension coefficient by its member's length.")
        for end, size in self.unknowns.items():
            coefficient = work[size.target]
            quantity = of_end("F", end)
            force = work.get(quantity) or work.keep(quantity, coefficient * self.lengths[end])
            nature = work.direction(force, ("Tension", "Compression"))
            self._show_length(end)
            rows.append([str(end), plain(coefficient), self.lengths[end], plain(force), nature])
        columns = {"$t$": INTENSITY, "$L$": LENGTH, "$F = tL$": FORCE}
        head = list(columns)
        if all(work[of_end("F", end)].value.is_number for end in self.lengths):
            head = [f"{title} ({work.units.text(dimension)})" for title, dimension in columns.items()]
        work.table(["Member", *head, "Nature"], rows)


def _projected(size: Term, projection: Expr) -> Term:
    """The projection is written first, as in 3t."""
    if projection != 0 and size.value == 0:
        return plain(size)  # Not written, but the equation rests on it.
    return times(size, projection) if projection in (1, -1) else term(projection) * size


def is_only_forces(asked: Sequence[Quantity], members: int) -> bool:
    """Whether a few forces are asked for, so that the rest need not be shown."""
    return 0 < len(asked) < members and all(quantity.name in ("F", "t", "V", "H", "Rz") for quantity in asked)
