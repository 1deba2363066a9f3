"""Direct and bending stress under an eccentric load.

    σ = P/A ± M/Z        M = Pe

x runs to the right of the centroid and y above it. Stress is positive in the sense of the load: compression under a
thrust, and tension under a pull. A section with no axis of symmetry needs I_xy as well.

1. Find the area, and the section modulus or the moment of inertia.
2. Add the direct and bending stresses at the extreme fibres; or at each corner, if the load is off both axes.
3. Find the kern: the limit of eccentricity before the stress changes sign.

A given moment, and the weight of a chimney and the wind on it, are first added to the load (resultant.py).
"""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.kinds.eccentric_load.figures import load_and_kern, numbered_corners, stress_diagram
from tutor.kinds.eccentric_load.model import EccentricLoad, MasonryUnits
from tutor.kinds.eccentric_load.quantities import QUANTITIES
from tutor.kinds.eccentric_load.resultant import Resultant, area_of, record_resultant
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, STRESS, Dimension
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.kern import record_kern
from tutor.steps.sections.millimetres import page_for, page_in
from tutor.steps.sections.tables import head
from tutor.steps.sizes import size
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import COMPRESSION, TENSION
from tutor.working.recorder import Working
from tutor.working.records import Worked
from tutor.working.terms import Number, Term, Value, add_up, distance, sqrt, terms_of
from tutor.working.writing import Stage, write

_GRADIENT = Dimension("stress per length", 1, -3)
_CENTRED = ("rectangle", "square", "I", "box")  # A corner lies furthest from both axes at once.
_BENDING_LABELS = {"": "σ_b", "yy": "σ_b1", "xx": "σ_b2"}
_Fibre = tuple[str, Term]  # Its name and its stress.


def solve(problem: Problem[EccentricLoad], work: Working) -> None:
    given = problem.subject
    if given.chimney:
        page = page_in(MasonryUnits(problem.units.force, problem.units.length), problem, work, converts=True)
    else:
        page = page_for(problem, work)
    load = replace(
        given,
        load=page.value(given.load, FORCE),
        ex=page.value(given.ex, LENGTH),
        ey=page.value(given.ey, LENGTH),
        moment_xx=page.value(given.moment_xx, MOMENT),
        moment_yy=page.value(given.moment_yy, MOMENT),
        section=page.section(given.section),
    )
    stresses = Stresses(page.work, load)
    with work.if_needed():
        stresses.record_section()
    if not load.is_one_force:
        with work.if_needed():
            stresses.record_forces()
    with work.if_needed():
        work.step("Direct and bending stresses")
        if page.is_in_millimetres and load.load.is_number and load.load != 0:
            work.say("Work in N and mm, so $P$ = {} N.", load.load)
        stresses.record()
        if "e" in problem.asked:
            stresses.record_eccentricity()
    if problem.asked & {"core_x", "core_y"}:
        stresses.record_kern(is_asked=True)
    else:
        work.follow_up(partial(stresses.record_kern, is_asked=False))
    QUANTITIES.answer(problem, work, ("stress_max", "stress_min", "stress_mean"))


class Stresses:
    def __init__(self, work: Working, load: EccentricLoad) -> None:
        self.work = work
        self.load = load
        self.sense = TENSION if load.pulls else COMPRESSION
        self.section = ElasticProperties(work, load.section, has_two_axes=load.ex != 0 or load.moment_yy != 0)
        self.is_centred = load.section.is_round or load.section.shape in _CENTRED
        self.P = size("P", load.load)
        self.resultant: Resultant | None = None  # Unless there is just one force.

    def record_section(self, with_the_idea: bool = True) -> None:
        """Only what the stresses will need."""
        section, load = self.section, self.load
        self.work.step("Properties of the section")
        if load.is_one_force and with_the_idea:
            self.work.idea("The stress is $P/A$ ± $M/Z$, with $M = Pe$.")
        found: list[Term] = [section.area]
        if not self.is_centred:
            found += [section.y_c, section.xx, section.yy, section.xy]
        elif load.section.is_round:
            found.append(section.modulus)
        else:
            if load.ey != 0 or load.moment_xx != 0 or load.has_wind:
                found.append(section.modulus)
            if load.ex != 0 or load.moment_yy != 0:
                found.append(section.sideways_modulus)
        self.work.reveal(add_up(found).inputs)

    def record_forces(self) -> None:
        """From here on, the load is the one force that they add up to."""
        self.resultant = resultant = record_resultant(self.work, self.load, self.section)
        self.P = resultant.force
        ex, ey = ((moment / self.P).value for moment in (resultant.about_yy, resultant.about_xx))
        self.load = replace(self.load, load=self.P.value, ex=ex, ey=ey)

    def record_eccentricity(self) -> None:
        work, load = self.work, self.load
        if "e" in work:
            return
        offsets = [size("e_x", load.ex), size("e_y", load.ey)]
        if self.resultant:
            offsets = [moment / self.P for moment in (self.resultant.about_yy, self.resultant.about_xx)]
        ex, ey = offsets
        formula = sqrt(ex**2 + ey**2)
        if 0 in (load.ex, load.ey):
            formula = self._unsigned(ex if load.ey == 0 else ey)
        QUANTITIES.let(work, "e", formula, "Eccentricity of the resultant")

    def _unsigned(self, formula: Term) -> Term:
        return formula if self.work.ordering.sign(formula.value) >= 0 else add_up(-part for part in terms_of(formula))

    def _moment(self, name: str, label: str, eccentricity: Term) -> Term:
        """Its size. `name` ends in _x or _y for the offset that causes it, unless it is the whole moment."""
        work = self.work
        if self.resultant is None:
            P = size("P", work.ordering.magnitude(self.load.load))
            return work.let(name, P * eccentricity, MOMENT, label=label)
        across, along = self.resultant.about_yy, self.resultant.about_xx
        if name == "M" and across.value != 0 and along.value != 0:
            return work.let(name, sqrt(along**2 + across**2), MOMENT, label=label, reason="Resultant moment")
        moment = self._unsigned(across if name == "M_x" or along.value == 0 else along)
        if isinstance(moment, Value) and moment.name:
            return moment
        return work.let(name, moment, MOMENT, label=label, reason="Bending moment")

    def record(self) -> None:
        work, load = self.work, self.load
        if load.is_one_force:
            work.explain("The eccentric load equals the same load at the centroid, together with a moment $Pe$.")
        else:
            work.idea("Add the direct stress and the bending stress.")
        direct = QUANTITIES.let(work, "stress_mean", self.P / area_of(self.section), "Direct stress", self.sense)
        if self.is_centred:
            most, least = self._by_section_modulus(direct)
        elif self.section.xy.value == 0 and 0 in (load.ex, load.ey):
            most, least = self._about_one_axis(direct)
        else:
            most, least = self._corner_by_corner(direct)
        with work.together():
            ends = [
                (name, QUANTITIES.let(work, f"stress_{kind}", stress, f"At {name}" if name else "", self.sense).value)
                for kind, (name, stress) in (("max", most), ("min", least))
            ]
            self._say_if_sign_changes(ends[1][1])
            if most[0]:
                caption = f"The stress from {least[0]} to {most[0]}"
                names = [(name.removeprefix("the "), stress) for name, stress in reversed(ends)]
                work.figure(caption, lambda: stress_diagram(self.section.drawing(), names))

    def _say_if_sign_changes(self, least: Expr) -> None:
        own, opposite = self.sense
        sign = self.work.ordering.known_sign(least)
        if self.work.ordering.known_sign(self.load.load) != 1 or sign is None:
            return
        force = "resultant" if self.resultant else "load"
        verdicts = {
            1: f"The whole section is in {own}, so the {force} is inside the kern.",
            0: f"There is just no {opposite}, so the {force} is on the edge of the kern.",
            -1: f"Part of the section is in {opposite}, so the {force} is outside the kern.",
        }
        self.work.say(verdicts[sign])

    def _bending(self, name: str, axis: str, eccentricity: Term, modulus: Value) -> Value:
        """`axis` is the one about which it bends, where there are two."""
        work = self.work
        moment = self._moment(f"M{name}", f"M_{axis}" if axis else "M", eccentricity)
        reason = f"Bending about {axis[0]}-{axis[0]}" if axis else "Bending stress"
        key = f"sigma_b{name[1:]}"
        return work.let(key, moment / modulus, STRESS, label=_BENDING_LABELS[axis], reason=reason)

    def _by_section_modulus(self, direct: Value) -> tuple[_Fibre, _Fibre]:
        work, load, section = self.work, self.load, self.section
        magnitude = work.ordering.magnitude
        is_biaxial = load.ex != 0 and load.ey != 0
        ex, ey = size("e_x", magnitude(load.ex)), size("e_y", magnitude(load.ey))
        bending = []
        if load.section.is_round and is_biaxial:
            e = sqrt(ex**2 + ey**2)
            if self.resultant is None:
                e = work.let("e", e, DEFLECTION)
            bending.append(self._bending("", "", e, section.modulus))
        elif load.section.is_round and (load.ex != 0 or load.ey != 0):
            bending.append(self._bending("", "", size("e", ex.value + ey.value), section.modulus))
        elif is_biaxial:
            bending.append(self._bending("_x", "yy", ex, section.sideways_modulus))
            bending.append(self._bending("_y", "xx", ey, section.modulus))
        elif load.ex != 0:
            bending.append(self._bending("_x", "", size("e", ex.value), section.sideways_modulus))
        elif load.ey != 0:
            bending.append(self._bending("_y", "", size("e", ey.value), section.modulus))
        near, far = self._edges()
        if len(bending) == 2:
            near, far = self._record_four_corners(direct, *bending)
        if not bending or work.ordering.known_sign(load.load) == -1:
            near = far = ""
        return (near, add_up([direct, *bending])), (far, add_up([direct, *(-stress for stress in bending)]))

    def _edges(self) -> tuple[str, str]:
        """Those with the largest and the smallest stress."""
        load = self.load
        if self.resultant is None:
            return "the edge near the load", "the far edge"
        if load.ex != 0 and load.ey != 0:
            return "the edge near the resultant", "the far edge"
        edges = ("the top edge", "the bottom edge") if load.ex == 0 else ("the right edge", "the left edge")
        if load.has_wind and load.ex == 0:
            edges = "the leeward edge", "the windward edge"
        return edges if self.work.ordering.sign(load.ex + load.ey) >= 0 else (edges[1], edges[0])

    def _record_four_corners(self, direct: Value, across: Value, along: Value) -> tuple[str, str]:
        """Returns the corners with the largest and the smallest stress."""
        work, load = self.work, self.load
        sample = work.ordering.sample
        right, up = (1 if sample(load.load * offset) > 0 else -1 for offset in (load.ex, load.ey))
        signs = [(-1, 1), (1, 1), (1, -1), (-1, -1)]
        half_width, half_depth = self.section.furthest(ONE, ZERO), self.section.depth / 2
        rows = []
        for number, (x, y) in enumerate(signs, start=1):
            stress = direct + (across if x == right else -across) + (along if y == up else -along)
            rows.append([str(number), work.prose("{}", stress), Worked(stress)])
        with work.only(EXAM, FULL):
            self._draw_corners([(x * half_width, y * half_depth) for x, y in signs])
            force = "resultant" if self.resultant else "load"
            work.say(f"A bending stress is added on the side of the {force}, and subtracted on the other side.")
            work.table(["Corner", "Formula", head(work, "Stress", STRESS, [direct, across, along])], rows)
        return f"corner {signs.index((right, up)) + 1}", f"corner {signs.index((-right, -up)) + 1}"

    def _draw_corners(self, corners: list[tuple[Expr, Expr]]) -> None:
        self.work.figure("The corners", lambda: numbered_corners(self.load, self.section.drawing(), corners))

    def _about_one_axis(self, direct: Value) -> tuple[_Fibre, _Fibre]:
        """The two extreme fibres are at different distances from the axis."""
        work, load, section = self.work, self.load, self.section
        if load.ex == 0:
            offset, inertia, names = load.ey, section.xx, ("top", "bottom")
            reaches: list[Term] = [section.y_c, section.overall - section.y_c]
        else:
            offset, inertia, names = load.ex, section.yy, ("right", "left")
            places = work.ordering.sorted(corner.x for corner in load.section.rings[0])
            centre = section.x_c
            reaches = [
                Number(tidy(side * (places[end] - centre.value)), centre.inputs) for side, end in ((1, -1), (-1, 0))
            ]
        moment = self._moment("M", "M", size("e", work.ordering.magnitude(offset)))
        near, far = (0, 1) if work.ordering.sign(load.load * offset) >= 0 else (1, 0)
        letter = "y" if load.ex == 0 else "x"
        arms = [work.let(f"{letter}_{names[side]}", reaches[side], DEFLECTION) for side in (near, far)]
        return (
            (f"the {names[near]} edge", direct + moment * arms[0] / inertia),
            (f"the {names[far]} edge", direct - moment * arms[1] / inertia),
        )

    def _corner_by_corner(self, direct: Value) -> tuple[_Fibre, _Fibre]:
        work, load, section = self.work, self.load, self.section
        xx, yy, xy = section.xx, section.yy, section.xy
        P, ex, ey = self.P, size("e_x", load.ex), size("e_y", load.ey)
        if self.resultant:
            ex = work.let("e_x", self.resultant.about_yy / P, DEFLECTION, label="x_R", reason="Place of the resultant")
            ey = work.let("e_y", self.resultant.about_xx / P, DEFLECTION, label="y_R")
        formulas = [P * ex / yy, P * ey / xx]
        if xy.value != 0:
            formulas = [P * (ex * xx - ey * xy) / (xx * yy - xy**2), P * (ey * yy - ex * xy) / (xx * yy - xy**2)]
        work.say("At $x$ to the right of the centroid and $y$ above it, $σ = σ_0 + k_x x + k_y y$.")
        kx, ky = (work.let(f"k_{axis}", formula, _GRADIENT) for axis, formula in zip("xy", formulas, strict=True))
        corners = [(tidy(c.x - section.x_c.value), tidy(section.y_c.value - c.y)) for c in load.section.rings[0]]
        stresses = [direct + kx * distance(x) + ky * distance(y) for x, y in corners]
        rows = [[str(n + 1), *corners[n], stresses[n].value] for n in range(len(corners))]
        with work.only(EXAM, FULL):
            self._draw_corners(corners)
            work.table(["Corner", "$x$", "$y$", "$σ$"], rows)
        most, least = (work.ordering.greatest([side * stress.value for stress in stresses]) for side in (1, -1))
        return (f"corner {most + 1}", stresses[most]), (f"corner {least + 1}", stresses[least])

    def record_kern(self, is_asked: bool) -> None:
        work = self.work
        with work.if_decidable(unless=is_asked):
            work.step("The kern")
            record_kern(self.section, self.sense[1])
            limits = [work["core_x"], work["core_y"]] if self.is_centred else []
            if limits and not self.load.section.is_round:
                self._record_rhombus(*limits)
            reaches = [limit.value for limit in limits]
            caption = f"The kern, or core, and the {'resultant' if self.resultant else 'load'}"
            work.figure(caption, lambda: load_and_kern(self.load, self.section.drawing(), reaches))

    def _record_rhombus(self, across: Value, along: Value) -> None:
        """A load may be within both limits, and yet outside the kern."""
        work, load = self.work, self.load
        diagonals = [(tidy(2 * limit.value), DEFLECTION) for limit in (across, along)]
        work.say("The kern is a rhombus, with diagonals of {} and {}.", *diagonals)
        if load.is_one_force and load.ex != 0 and load.ey != 0 and (load.ex * load.ey).is_number:
            share = size("e_x", abs(load.ex)) / across + size("e_y", abs(load.ey)) / along
            with work.only(EXAM, FULL):
                work.show(write(share, Stage.SYMBOLS), share, symbols=False)
                work.say("The load is inside the kern only if this sum does not exceed 1.")
