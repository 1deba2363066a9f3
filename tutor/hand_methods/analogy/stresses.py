"""The stress in the analogous column at each joint, and from it the end moments."""

from collections.abc import Callable
from dataclasses import dataclass

from tutor.hand_methods.analogy.column_section import ColumnSection, as_decimal
from tutor.model.loads import JointCouple
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import SAGGING
from tutor.working.records import Cell
from tutor.working.terms import NOTHING, Term, Value, add_up, named

_HEADS = {"x": "M_y x/I_yy", "y": "M_x y/I_xx", "u": "M_u u/I"}


@dataclass(frozen=True)
class _StressLaw:
    mean: Term  # P/A. A hinge is an infinite area, and leaves none.
    rates: dict[str, tuple[Value, Value | None]]  # For each axis: a moment and an inertia, or else their ratio.
    heads: dict[str, str]  # How the part for each axis is written.

    def part(self, letter: str, distance: Term) -> Term:
        rate, inertia = self.rates[letter]
        if rate.value == 0:
            return NOTHING
        rising = rate * named(letter, distance)
        return rising if inertia is None else rising / inertia

    def at(self, distances: dict[str, Term]) -> Term:
        return add_up([self.mean, *(self.part(letter, distance) for letter, distance in distances.items())])


@dataclass(frozen=True)
class _Point:
    """A joint; or one side of it, where the moment jumps there."""

    name: str
    distances: dict[str, Term]
    static: Value
    stress: Value
    moment: Value


def record_final_moments(
    section: ColumnSection, total: Value, moments: dict[str, Value], free: Callable[[End], Term]
) -> None:
    """`total` and `moments` are the column's load, and `free` gives the released structure's end moments."""
    work, loop = section.work, section.loop
    law = _record_stress_law(section, total, moments)
    sizes = [total, *moments.values(), *section.inertias.values(), *section.offsets.values()]
    is_tabled = all(size.value.is_number for size in sizes)  # In symbols the table would be wider than the page.
    with work.only(BRIEF, FULL) if is_tabled else work.only(BRIEF, EXAM, FULL), work.if_needed():
        points = _record_points(section, law, free)
    if is_tabled:
        with work.only(EXAM, FULL):
            _record_table(section, law, list({point.name: point for point in points.values()}.values()))
    work.step("End moments")
    way = "Going clockwise" if loop.is_closed else f"Going from {loop.feet[0]} to {loop.feet[1]}"
    with work.if_needed():
        work.say(
            f"End moments are clockwise positive. {way}, the end moment at the start of each member is the bending "
            "moment there. At its other end, change the sign."
        )
        for end, point in points.items():
            work.let(of_end("M", end), point.moment if end in loop.path else -point.moment)
        for member in loop.structure.members:
            if member not in loop.members:
                for end in member.ends:
                    work.let(of_end("M", end), free(end), reason="Overhang")
        _name_as_asked(section, points)


def _name_as_asked(section: ColumnSection, points: dict[End, _Point]) -> None:
    """A support's moment, or the bending moment at a joint of a beam, needs no end moment on the way."""
    work, loop, structure = section.work, section.loop, section.loop.structure
    asked = work.problem.find if work.problem else ()
    for end, point in points.items():
        joint = end.near
        reaction = of_joint("M", joint)
        if reaction in asked and len(structure.ends_at[joint]) == 1 and not structure.loads_of(JointCouple, joint):
            work.let(reaction, point.moment if end in loop.path else -point.moment)
        bending = Quantity("BM", MOMENT, at=structure.places[joint].x)
        is_inner = structure.kind == "beam" and point.name == joint and joint not in loop.feet
        if is_inner and not asked and bending not in work:
            work.keep(bending, point.moment, label=point.moment.label)


def _record_stress_law(section: ColumnSection, total: Value, moments: dict[str, Value]) -> _StressLaw:
    work, inertias = section.work, section.inertias
    mean = NOTHING if section.loop.hinges else total / work["A"]
    rates: dict[str, tuple[Value, Value | None]]
    work.step("Stress in the column, and bending moments")
    if "xy" not in inertias or inertias["xy"].value == 0:
        heads = {letter: _HEADS[letter] for letter in moments}
        parts = list(heads.values()) if section.loop.hinges else ["P/A", *heads.values()]
        law = " + ".join(parts) or "0"
        if list(moments) == ["x"] and len(parts) == 2 and _has_eccentricity(total, moments["x"]):
            law = f"P/A + Pex/I_yy = {law}"
        work.say(f"As in a short column under an eccentric load, $M_i = {law}$.")
        rates = {letter: (moment, inertias[letter + letter]) for letter, moment in moments.items()}
    else:
        heads = {"x": "c_x x", "y": "c_y y"}
        work.say("$I_xy$ is not zero, so $x$ and $y$ are not principal axes. Then $M_i = P/A + c_x x + c_y y$.")
        M_y, M_x = moments["x"], moments["y"]
        I_yy, I_xx, I_xy = inertias["xx"], inertias["yy"], inertias["xy"]
        determinant = I_xx * I_yy - I_xy**2
        ratios = {"x": (M_y * I_xx - M_x * I_xy) / determinant, "y": (M_x * I_yy - M_y * I_xy) / determinant}
        rates = {letter: (work.let(f"c_{letter}", ratio, FORCE), None) for letter, ratio in ratios.items()}
    work.say('Put in each distance with its sign. The bending moment is $"BM" = M_s − M_i$.')
    return _StressLaw(mean, rates, heads)


def _has_eccentricity(total: Value, moment: Value) -> bool:
    return total.value != 0 and moment.value != 0 and bool(moment.value.is_number)


def _record_points(section: ColumnSection, law: _StressLaw, free: Callable[[End], Term]) -> dict[End, _Point]:
    work, loop = section.work, section.loop
    statics = {end: free(end) if end in loop.path else -free(end) for end in loop.ends}
    stresses: dict[str, Value] = {}
    points: dict[str, _Point] = {}
    found = {}
    for end in loop.ends:
        joint = end.near
        jumps = any(other.near == joint and statics[other].value != statics[end].value for other in loop.ends)
        name = str(end) if jumps else joint
        distances = {letter: section.distance(letter, loop.structure.places[joint]) for letter in section.axes}
        if joint in stresses:
            work.keep(f"Mi_{end}", stresses[joint], MOMENT, stresses[joint].label)
        else:
            label, where = f"M_{{i,{joint}}}", work.prose(f"At {joint}")
            for letter, distance in distances.items():
                where += work.prose(f", ${letter}$ = {{}}", as_decimal(distance))
            stresses[joint] = work.let(f"Mi_{end}", law.at(distances), MOMENT, label=label, reason=where)
        static = work.keep(f"Ms_{end}", NOTHING if statics[end].value == 0 else statics[end], MOMENT, f"M_{{s,{name}}}")
        stress = work[f"Mi_{end}"]
        if name not in points or (static.value, stress.value) != (points[name].static.value, points[name].stress.value):
            reason = f"$M_s = 0$ at {joint}" if static.value == 0 else ""
            label, sense = f'"BM"_{{{name}}}', SAGGING if loop.structure.kind == "beam" else None
            moment = work.let(f"bending_{end}", static - stress, MOMENT, label=label, reason=reason, sense=sense)
            points[name] = _Point(name, distances, static, stress, moment)
        found[end] = points[name]
    return found


def _record_table(section: ColumnSection, law: _StressLaw, points: list[_Point]) -> None:
    work = section.work
    has_mean = law.mean is not NOTHING
    letters = [letter for letter, (rate, _) in law.rates.items() if rate.value != 0]
    with work.only(EXAM):  # At full detail, each stress has a line of its own.
        if has_mean:
            work.show("P/A", law.mean, MOMENT)
        for letter in letters:
            rate, inertia = law.rates[letter]
            if inertia is not None:
                work.show(law.heads[letter].replace(f" {letter}/", "/"), rate / inertia, FORCE)
    head = ["Point", *(f"${letter}$" for letter in letters)]
    if has_mean:
        head.append("$P/A$")
    head += [*(f"${law.heads[letter]}$" for letter in letters), "$M_i$", "$M_s$", '$"BM" = M_s − M_i$']
    rows: list[list[Cell]] = []
    for point in points:
        cells = [point.distances[letter] for letter in letters]
        if has_mean:
            cells.append(law.mean)
        cells += [law.part(letter, point.distances[letter]) for letter in letters]
        cells += [point.stress, point.static, point.moment]
        rows.append([point.name, *(cell.value for cell in cells)])
    length, moment = work.units.text(LENGTH), work.units.text(MOMENT)
    work.table(head, rows, f"Distances in {length}, and moments in {moment}" if moment else "")
