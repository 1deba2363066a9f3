"""Direct and bending stress under an eccentric load.

    σ = P/A ± M/Z        M = Pe

x runs to the right of the centroid and y above it. Stress is positive in the sense of the load: compression under a
thrust, and tension under a pull. A section with no axis of symmetry needs I_xy as well.

1. Find the area, and the section modulus or the moment of inertia.
2. Add the direct and bending stresses at the extreme fibres; or at each corner, if the load is off both axes.
3. Find the kern: the limit of eccentricity before the stress changes sign.
"""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.kinds.eccentric_load.figures import load_and_kern, numbered_corners, stress_diagram
from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.kinds.eccentric_load.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, STRESS, Dimension
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.kern import record_kern
from tutor.steps.sections.millimetres import page_for
from tutor.steps.sizes import size
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import COMPRESSION, TENSION
from tutor.working.recorder import Working
from tutor.working.records import Worked
from tutor.working.terms import Number, Term, Value, add_up, distance, sqrt

_GRADIENT = Dimension("stress per length", 1, -3)
_CENTRED = ("rectangle", "square", "I", "box")  # A corner lies furthest from both axes at once.
_BENDING_LABELS = {"": "σ_b", "yy": "σ_b1", "xx": "σ_b2"}
_Fibre = tuple[str, Term]  # Its name and its stress.


def solve(problem: Problem[EccentricLoad], work: Working) -> None:
    page = page_for(problem, work)
    given = problem.subject
    load = replace(
        given,
        load=page.value(given.load, FORCE),
        ex=page.value(given.ex, LENGTH),
        ey=page.value(given.ey, LENGTH),
        section=page.section(given.section),
    )
    stresses = Stresses(page.work, load)
    with work.if_needed():
        stresses.record_section()
    with work.if_needed():
        work.step("Direct and bending stresses")
        if page.is_in_millimetres and load.load.is_number:
            work.say("Work in N and mm, so $P$ = {} N.", load.load)
        stresses.record()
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
        self.section = ElasticProperties(work, load.section, has_two_axes=load.ex != 0)
        self.is_centred = load.section.is_round or load.section.shape in _CENTRED
        self.P = size("P", load.load)

    def record_section(self) -> None:
        """Only what the stresses will need."""
        section, load = self.section, self.load
        self.work.step("Properties of the section")
        self.work.idea("The stress is $P/A$ ± $M/Z$, with $M = Pe$.")
        found: list[Term] = [section.area]
        if not self.is_centred:
            found += [section.y_c, section.xx, section.yy, section.xy]
        elif load.section.is_round:
            found.append(section.modulus)
        else:
            if load.ey != 0:
                found.append(section.modulus)
            if load.ex != 0:
                found.append(section.sideways_modulus)
        self.work.reveal(add_up(found).inputs)

    def record(self) -> None:
        work, load = self.work, self.load
        work.explain("The eccentric load equals the same load at the centroid, together with a moment $Pe$.")
        direct = QUANTITIES.let(work, "stress_mean", self.P / self.section.area, "Direct stress", self.sense)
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
        verdicts = {
            1: f"The whole section is in {own}, so the load is inside the kern.",
            0: f"There is just no {opposite}, so the load is on the edge of the kern.",
            -1: f"Part of the section is in {opposite}, so the load is outside the kern.",
        }
        self.work.say(verdicts[sign])

    def _bending(self, name: str, axis: str, eccentricity: Term, modulus: Value) -> Value:
        """`axis` is the one about which it bends, where there are two."""
        work = self.work
        P = size("P", work.ordering.magnitude(self.load.load))
        moment = work.let(f"M{name}", P * eccentricity, MOMENT, label=f"M_{axis}" if axis else "M")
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
            bending.append(self._bending("", "", work.let("e", sqrt(ex**2 + ey**2), DEFLECTION), section.modulus))
        elif load.section.is_round and (load.ex != 0 or load.ey != 0):
            bending.append(self._bending("", "", size("e", ex.value + ey.value), section.modulus))
        elif is_biaxial:
            bending.append(self._bending("_x", "yy", ex, section.sideways_modulus))
            bending.append(self._bending("_y", "xx", ey, section.modulus))
        elif load.ex != 0:
            bending.append(self._bending("_x", "", size("e", ex.value), section.sideways_modulus))
        elif load.ey != 0:
            bending.append(self._bending("_y", "", size("e", ey.value), section.modulus))
        near, far = "the edge near the load", "the far edge"
        if len(bending) == 2:
            near, far = self._record_four_corners(direct, *bending)
        if not bending or work.ordering.known_sign(load.load) == -1:
            near = far = ""
        return (near, add_up([direct, *bending])), (far, add_up([direct, *(-stress for stress in bending)]))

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
            work.say("A bending stress is added on the side of the load, and subtracted on the other side.")
            work.table(["Corner", "Formula", "Stress"], rows)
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
        turning = size("P", work.ordering.magnitude(load.load)) * size("e", work.ordering.magnitude(offset))
        moment = work.let("M", turning, MOMENT)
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
            work.figure("The kern, or core, and the load", lambda: load_and_kern(self.load, self.section.drawing()))
