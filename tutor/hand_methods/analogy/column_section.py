"""The cross-section of the analogous column: its area, its centroid and its second moments."""

from collections import Counter
from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import HALF, ZERO, X, substitute, symbol, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.analogy.loop import Loop
from tutor.model.geometry import Vector
from tutor.model.structure import Member
from tutor.model.units import LENGTH, Dimension
from tutor.sketch.shapes import Sketch
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import (
    NOTHING,
    Bracket,
    Decimals,
    Distance,
    Number,
    Term,
    Value,
    add_up,
    distance,
    integrate,
    named,
    plain,
    term,
)

S = variable("s")  # Along a member, as x and y are taken.
_THIRD_POWER = Dimension("length cubed", 0, 3)
_INERTIAS = {"yy": "I_xx", "xx": "I_yy", "xy": "I_xy", "uu": "I"}


def as_decimal(size: Term) -> Term:
    """Its value as a calculator shows it: −0.545, and never −6/11."""
    kind = Decimals if size.value.is_number else Distance
    return kind(size.value, size.inputs)


class ColumnSection:
    """Each member is a strip as long as itself, and EI₀/EI wide. A rigid member has no width."""

    def __init__(self, work: Working, loop: Loop, mark: str = "") -> None:
        self.mark = mark  # A subscript for its symbols, where a page has several columns.
        self.work = work
        self.loop = loop
        self.axes = loop.axes
        self.strips = [member for member in loop.members if member.EI is not None]
        at_ends = (substitute(strip.rigidity, {X: place}) for strip in self.strips for place in (ZERO, strip.length))
        self.rigidity = min((rigidity for rigidity in at_ends if rigidity != 0), key=work.ordering.sample)
        self.areas: dict[Member, Value] = {}
        self.offsets: dict[str, Term] = {}  # Where each axis starts, from the problem's own origin.
        self.inertias: dict[str, Value] = {}  # By the two distances that they multiply.

    @property
    def named_rigidity(self) -> Value:
        """That of a strip of unit width."""
        return named("EI" if self.rigidity == symbol("EI") else "EI_0", self.rigidity)

    def width(self, member: Member) -> Expr:
        """With s from the member's first joint."""
        return tidy(self.rigidity / member.rigidity.xreplace({X: S}))

    def label(self, letter: str, below: str = "") -> str:
        below = ",".join(part for part in (below, self.mark) if part)
        return f"{letter}_{{{below}}}" if below else letter

    @property
    def origin(self) -> str:
        """What distances are measured from: the centroid, a hinge, or the line through two hinges."""
        return "".join(self.loop.hinges[:2]) or "G"

    def offset_of(self, letter: str, place: Vector) -> Term:
        """A distance from the centroid, as a subtraction."""
        return term(place.dot(self.axes[letter])) - self.offsets[letter]

    def distance(self, letter: str, place: Vector) -> Term:
        return plain(place.dot(self.axes[letter]) - self.offsets[letter])

    def record(self, draw: Callable[[], Sketch]) -> None:
        work, loop = self.work, self.loop
        work.step(
            "The analogous column",
            f"Its section has the shape of the {loop.structure.kind}. Each member is a strip, whose width $t$ is "
            "$1/EI$.",
        )
        self._describe_widths()
        self._describe_releases()
        work.figure("Section of the analogous column", draw)
        for member in self.strips:
            if member.is_tapered:
                area = integrate(named("t", self.width(member)), 0, member.length, S)
                self.areas[member] = work.let(
                    f"a_{member.name}",
                    area,
                    LENGTH,
                    label=self.label("a", member.name),
                    note=f"$s$ from {member.start.name}",
                )
            else:
                self.areas[member] = work.keep(f"a_{member.name}", self._area(member), LENGTH)
        centres = {member: {letter: self._centre(member, letter) for letter in self.axes} for member in self.strips}
        if loop.hinges:
            hinge = loop.structure.places[loop.hinges[0]]
            self.offsets = {letter: term(hinge.dot(axis)) for letter, axis in self.axes.items()}
        else:
            self._record_centroid(centres)
        if self.axes:
            self._record_inertias(centres)

    def _area(self, member: Member) -> Term:
        return distance(self.width(member)) * distance(member.length)

    def _describe_widths(self) -> None:
        work = self.work
        rigidity = work.prose("$EI$") if self.rigidity == symbol("EI") else work.prose("$EI_0$ = {}", self.rigidity)
        words = work.prose(
            "A common factor cancels in the stresses. So take $t = 1$ where the rigidity is {}.", rigidity
        )
        widths = series([work.prose(f"{{}} for {member.name}", self.width(member)) for member in self.strips])
        if any(self.width(member) != 1 for member in self.strips):
            words += work.prose(" Then $t$ is {}.", widths)
            work.idea("The width $t$ varies as $1/EI$. It is {}.", widths)
        else:
            work.idea("$EI$ is constant, so take the width as $t = 1$.")
        work.say(words)
        if len(self.strips) < len(self.loop.members):
            work.say("A rigid member has no width.")

    def _record_strips(self, centres: dict[Member, dict[str, Term]]) -> None:
        """Each strip's size, and how far its middle is from the centroid."""
        if len(self.strips) < 2 or any(member.is_tapered for member in self.strips):
            return
        head = ["Strip", "Width $t$", "Length $L$", "Area $tL$"]
        head += [f"${letter}$ of its middle" for letter in self.axes]
        rows: list[list[Cell]] = []
        for member, area in self.areas.items():
            distances = [self._from_centroid(letter, centres[member][letter]) for letter in self.axes]
            rows.append([member.name, self.width(member), member.length, area.value, *distances])
        with self.work.only(EXAM, FULL):
            self.work.table(head, rows)

    def _from_centroid(self, letter: str, centre: Term) -> Prose:
        offset = self.offsets[letter]
        result = as_decimal(centre - offset)
        if offset.value == 0 or not (offset.value.is_number and centre.value.is_number):
            return self.work.prose("{}", result)
        taken_away = as_decimal(offset) if offset.value > 0 else Bracket((as_decimal(offset),))
        return self.work.prose("{} − {} = {}", as_decimal(centre), taken_away, result)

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
        if hinges:
            work.idea(f"A hinge is an infinite area. So $P/A = 0$, and distances are measured from {self.origin}.")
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
        moment = integrate(term(self._along(member, letter)) * named("t", self.width(member)), 0, member.length, S)
        name = f"{letter}_{member.name}"
        return self.work.let(
            name,
            moment / self.areas[member],
            LENGTH,
            label=self.label(letter, member.name),
            reason=f"Centroid of {member.name}",
        )

    def _record_centroid(self, centres: dict[Member, dict[str, Term]]) -> None:
        work = self.work
        areas = [area if member.is_tapered else self._area(member) for member, area in self.areas.items()]
        sources = Number(ZERO, tuple(area.name for area in self.areas.values()))
        overridden = any(area.value != own.value for area, own in zip(areas, self.areas.values(), strict=True))
        formula = add_up(map(plain, self.areas.values())) if overridden else add_up([*areas, sources])
        area = work.let("A", formula, LENGTH, label=self.label("A"), reason="Area, $ΣtL$")
        for letter, axis in self.axes.items():
            label = self.label(f"{letter}̄")
            whence = self._measured_from(axis)
            if self._is_symmetrical(letter, centres):
                places = sorted(
                    (self.loop.structure.places[end.near].dot(axis) for end in self.loop.ends), key=work.ordering.sample
                )
                formula, reason = add_up([places[0], places[-1]]) / 2, "Centroid G, by symmetry"
            else:
                moment = add_up(
                    Distance(a.value, a.inputs) * centres[member][letter] for member, a in self.areas.items()
                )
                formula, reason = moment / plain(area), f"Centroid G, $ΣtL{letter}/A$"
            self.offsets[letter] = work.let(f"{letter}_G", formula, LENGTH, label=label, reason=reason, note=whence)

    def _measured_from(self, axis: Vector) -> str:
        places = self.loop.structure.places
        return next((f"from {joint}" for joint, place in places.items() if place.dot(axis) == 0), "")

    def _is_symmetrical(self, letter: str, centres: dict[Member, dict[str, Term]]) -> bool:
        """Whether its strips pair off about the middle of its extent along one axis."""
        if any(member.is_tapered for member in self.strips):
            return False
        sizes = [self.loop.structure.places[end.near].dot(self.axes[letter]) for end in self.loop.ends]
        first, last = (pick(sizes, key=self.work.ordering.sample) for pick in (min, max))
        own = Counter((area.value, centres[member][letter].value) for member, area in self.areas.items())
        return own == Counter((area, tidy(first + last - centre)) for area, centre in own.elements())

    def _record_inertias(self, centres: dict[Member, dict[str, Term]]) -> None:
        work = self.work
        distances = listed(f"${letter}$" for letter in self.axes)
        work.say(f"From here on, measure {distances} from {self.origin}.")
        self._record_strips(centres)
        if len(self.strips) > 1 or self.loop.hinges:
            work.say("For each strip, add its own moment of inertia and its area times the square of its distance.")
        for pair in (pair for pair in _INERTIAS if all(letter in self.axes for letter in pair)):
            shares = []
            for member in self.areas:
                centre = {letter: plain(place - self.offsets[letter]) for letter, place in centres[member].items()}
                shares.append(self._inertia(member, centre, pair))
            total, reason = add_up(shares), f"Second moment about {self.origin}"
            if pair == "xy":
                reason = "Product of inertia, $ΣtLxy$"
                if total.value == 0 and any(self._is_symmetrical(letter, centres) for letter in pair):
                    total, reason = NOTHING, "By symmetry"
            below = _INERTIAS[pair].partition("_")[2]
            label = self.label("I", below)
            self.inertias[pair] = work.let(
                _INERTIAS[pair], total, _THIRD_POWER, label=label, reason=reason, symbols=False
            )

    def _inertia(self, member: Member, centre: dict[str, Term], pair: str) -> Term:
        if member.is_tapered:
            first, second = (plain(self._along(member, letter) - self.offsets[letter]) for letter in pair)
            formula = integrate(first * second * self.width(member), 0, member.length, S)
            name = f"{_INERTIAS[pair]}_{member.name}"
            label = self.label("I", f"{_INERTIAS[pair][2:]},{member.name}".lstrip(","))
            return self.work.let(name, formula, _THIRD_POWER, label=label, reason=f"{member.name} tapers, so integrate")
        run, rise = (member.chord.dot(self.axes[letter]) for letter in pair)
        area = Distance(self.areas[member].value, self.areas[member].inputs)
        near, far = (as_decimal(centre[letter]) for letter in pair)
        if pair[0] != pair[1]:
            return area * distance(run) * distance(rise) / 12 + area * near * far
        own = area * distance(run) ** 2 / 12 if run != 0 else NOTHING
        if tidy(run**2 - member.length**2) == 0 and area.value == self._area(member).value:
            own = distance(self.width(member)) * distance(member.length) ** 3 / 12
        return own + area * near**2
