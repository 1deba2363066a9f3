"""The cross-section of the analogous column: its area, its centroid and its second moments."""

from sympy import Expr

from tutor.algebra.exact import HALF, ZERO, X, substitute, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.analogy.loop import Loop
from tutor.model.geometry import Vector
from tutor.model.structure import Member
from tutor.model.units import LENGTH, Dimension
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow
from tutor.working.terms import Term, Value, add_up, integrate, named, plain, term

S = variable("s")  # Along a member, as x and y are taken.
_THIRD_POWER = Dimension("length cubed", 0, 3)
_INERTIAS = {"yy": "I_xx", "xx": "I_yy", "xy": "I_xy", "uu": "I"}


class ColumnSection:
    """Each member is a strip as long as itself, and EI₀/EI wide. A rigid member has no width."""

    def __init__(self, work: Working, loop: Loop) -> None:
        self.work = work
        self.loop = loop
        self.axes = loop.axes
        self.strips = [member for member in loop.members if member.EI is not None]
        at_ends = (substitute(strip.rigidity, {X: place}) for strip in self.strips for place in (ZERO, strip.length))
        self.rigidity = min((rigidity for rigidity in at_ends if rigidity != 0), key=work.ordering.sample)
        self.areas: dict[Member, Value] = {}
        self.offsets: dict[str, Term] = {}  # Where each axis starts, from the problem's own origin.
        self.inertias: dict[str, Value] = {}  # By the two distances that they multiply.

    def width(self, member: Member) -> Expr:
        """With s from the member's first joint."""
        return tidy(self.rigidity / member.rigidity.xreplace({X: S}))

    def distance(self, letter: str, place: Vector) -> Term:
        return plain(place.dot(self.axes[letter]) - self.offsets[letter])

    def record(self) -> None:
        work, loop = self.work, self.loop
        why = (
            f"Its section has the shape of the {'beam' if loop.structure.kind == 'beam' else 'frame'}. Each member is "
            "a strip of width $b = EI_0/EI$, taking $EI_0$ = {}, and of area $a$."
        )
        if len(self.strips) < len(loop.members):
            why += " A rigid member has no width."
        work.step("The analogous column", why, self.rigidity)
        self._describe_releases()
        for member in self.strips:
            if member.is_tapered:
                area = integrate(named("b", self.width(member)), 0, member.length, S)
                self.areas[member] = work.let(f"a_{member.name}", area, LENGTH, note=f"$s$ from {member.start.name}")
            else:
                self.areas[member] = work.keep(f"a_{member.name}", member.length * self.width(member), LENGTH)
        centres = {member: {letter: self._centre(member, letter) for letter in self.axes} for member in self.strips}
        if loop.hinges:
            hinge = loop.structure.places[loop.hinges[0]]
            self.offsets = {letter: term(hinge.dot(axis)) for letter, axis in self.axes.items()}
        else:
            self._record_centroid(centres)
        if self.axes:
            self._record_inertias(centres)

    def _describe_releases(self) -> None:
        work = self.work
        hinges = self.loop.hinges
        if len(hinges) > 1:
            work.say(
                f"The hinges at {listed(hinges)} are infinite areas. So $P/A = 0$, and the column can bend only about "
                "the line through them."
            )
        elif hinges:
            work.say(f"The hinge at {hinges[0]} is an infinite area. So the centroid is there, and $P/A = 0$.")
        for joint, way in self.loop.slides:
            if self.loop.structure.kind != "beam" or way.x == 0:
                work.say(f"No force acts along the slide at {joint}, so the stress can vary only in that direction.")
        if "u" in self.axes:
            work.say("Measure $u$ that way: $u$ = {}.", term(self.axes["u"].x * X + self.axes["u"].y * variable("y")))

    def _along(self, member: Member, letter: str) -> Expr:
        """A distance from the problem's own origin, as a function of s."""
        return tidy(member.start.place.dot(self.axes[letter]) + member.along.dot(self.axes[letter]) * S)

    def _centre(self, member: Member, letter: str) -> Term:
        if not member.is_tapered:
            return term(member.point(member.length * HALF).dot(self.axes[letter]))
        moment = integrate(term(self._along(member, letter)) * named("b", self.width(member)), 0, member.length, S)
        name = f"{letter}_{member.name}"
        return self.work.let(name, moment / self.areas[member], LENGTH, reason=f"Centroid of {member.name}")

    def _record_centroid(self, centres: dict[Member, dict[str, Term]]) -> None:
        work = self.work
        letters = list(self.axes)
        rows = []
        for member, area in self.areas.items():
            places = list(centres[member].values())
            cells: list[Cell] = [member.name, member.length, self.width(member), area, *places]
            rows.append(TableRow([*cells, *(area * place for place in places)]))
        area = work.keep("A", add_up(self.areas.values()), LENGTH)
        moments = [add_up(a * centres[member][letter] for member, a in self.areas.items()) for letter in letters]
        rows.append(TableRow(["Sum", None, None, area, *(None for _ in letters), *moments], "total"))
        head = ["Member", "$L$", "$b$", "$a$", *(f"${letter}$" for letter in letters)]
        head += [f"$a{letter}$" for letter in letters]
        work.table(head, rows, "Areas, and their centres")
        for letter, moment in zip(letters, moments, strict=True):
            formula = named(f"Σa{letter}", moment) / area
            self.offsets[letter] = work.let(f"{letter}_G", formula, LENGTH, reason="The centroid G")

    def _record_inertias(self, centres: dict[Member, dict[str, Term]]) -> None:
        work = self.work
        letters = list(self.axes)
        pairs = [pair for pair in _INERTIAS if all(letter in letters for letter in pair)]
        self._explain_inertias()
        needs_sizes = bool(self.loop.hinges)  # There was no table of areas to give them.
        rows = []
        shares: dict[Member, dict[str, Term]] = {}
        for member, area in self.areas.items():
            centre = {letter: plain(place - self.offsets[letter]) for letter, place in centres[member].items()}
            shares[member] = {pair: self._inertia(member, centre, pair) for pair in pairs}
            spans = [member.chord.dot(axis) for axis in self.axes.values()]
            sizes: list[Cell] = [member.length, self.width(member)] if needs_sizes else []
            rows.append(TableRow([member.name, *sizes, area, *centre.values(), *spans, *shares[member].values()]))
        for pair in pairs:
            total = add_up(share[pair] for share in shares.values())
            self.inertias[pair] = work.keep(_INERTIAS[pair], total, _THIRD_POWER)
        head = ["Member", "$L$", "$b$", "$a$"] if needs_sizes else ["Member", "$a$"]
        head += [f"${mark}{letter}$" for mark in ("", "Δ") for letter in letters]
        rows.append(TableRow(["Sum", *(None for _ in head[1:]), *self.inertias.values()], "total"))
        work.table([*head, *(f"${_INERTIAS[pair]}$" for pair in pairs)], rows, "Second moments of area")

    def _explain_inertias(self) -> None:
        origin = self.loop.hinges[0] if self.loop.hinges else "G"
        first, *others = self.axes
        rule = f"A strip that spans $Δ{first}$ adds $a({first}² + Δ{first}²/12)$ to ${_INERTIAS[first + first]}$"
        if others:
            rule += ", the same in $y$ to $I_xx$, and $a(xy + ΔxΔy/12)$ to $I_xy$"
        distances = listed(f"${letter}$" for letter in self.axes)
        self.work.say(f"From here on, measure {distances} from {origin}. {rule}.")

    def _inertia(self, member: Member, centre: dict[str, Term], pair: str) -> Term:
        if member.is_tapered:
            first, second = (plain(self._along(member, letter) - self.offsets[letter]) for letter in pair)
            formula = integrate(first * second * self.width(member), 0, member.length, S)
            name = f"{_INERTIAS[pair]}_{member.name}"
            reason = f"{member.name} tapers, so integrate"
            return self.work.let(name, formula, _THIRD_POWER, label=_INERTIAS[pair], reason=reason)
        run, rise = (member.chord.dot(self.axes[letter]) for letter in pair)
        return self.areas[member] * (centre[pair[0]] * centre[pair[1]] + run * rise / 12)
