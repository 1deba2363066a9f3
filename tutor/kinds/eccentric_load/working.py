"""Direct and bending stress under an eccentric load."""

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.kinds.eccentric_load.quantities import QUANTITIES
from tutor.kinds.eccentric_load.question import load_mark
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, STRESS, Dimension
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Label, Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.working.naming import COMPRESSION, TENSION
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, given, named, plain, sqrt

_GRADIENT = Dimension("stress per length", 1, -3)
_CENTRED = ("rectangle", "square", "I", "box")  # A corner lies furthest from both axes at once.


def solve(problem: Problem[EccentricLoad], work: Working) -> None:
    load, wanted = problem.subject, problem.asked
    section = ElasticProperties(work, load.section)
    work.step("The section")
    area = section.area
    simple = load.section.is_round or load.section.shape in _CENTRED
    needed = [("xx", load.ey != 0 or load.section.is_round), ("yy", load.ex != 0 and not load.section.is_round)]
    work.reveal(getattr(section, name).name for name, used in needed if used or not simple)
    sense, acts = (TENSION, "pulls") if load.pulls else (COMPRESSION, "presses")
    work.step("Stresses", f"Move the load to the centroid. It then {acts} evenly, and its moment bends the section.")
    direct = QUANTITIES.let(work, "stress_mean", named("P", load.load) / area, sense=sense)
    most, least = (_symmetric if simple else _corner_by_corner)(load, section, direct)
    QUANTITIES.let(work, "stress_max", most, sense=sense)
    lowest = QUANTITIES.let(work, "stress_min", least, sense=sense)
    sign = work.ordering.known_sign(lowest.value)
    if sign is not None and work.ordering.known_sign(load.load) == 1:
        work.say(
            {
                1: f"The whole section is in {sense[0]}: the load is inside the core.",
                0: f"The load is on the edge of the core, so {sense[1]} is just avoided.",
                -1: f"Part of the section is in {sense[1]}: the load is outside the core.",
            }[sign]
        )
    if not wanted or wanted & {"core_x", "core_y"}:
        with work.if_decidable(unless=bool(wanted)):
            work.step(f"The limit for no {sense[1]}")
            section.record_core()
            if load.section.shape in ("rectangle", "square"):
                work.say("So the load must stay within the middle third of the width, or of the depth.")
    work.figure("The core, and the stress across the section", lambda: _sketches(load, section))
    QUANTITIES.answer(problem, work, ("stress_max", "stress_min", "stress_mean"))


def _symmetric(load: EccentricLoad, section: ElasticProperties, direct: Value) -> tuple[Term, Term]:
    work, size = section.work, section.ordering.magnitude
    P, ex, ey = given(P=size(load.load), e_x=size(load.ex), e_y=size(load.ey))
    bending = []
    if load.section.is_round:
        e = work.let("e", sqrt(ex**2 + ey**2), DEFLECTION) if load.ex and load.ey else named("e", ex + ey)
        bending.append(work.let("sigma_b", P * e * named("r", section.depth / 2) / section.xx, STRESS))
    elif load.ex != 0:
        bending.append(work.let("sigma_bx", P * ex * named("x_max", section.furthest(ONE, ZERO)) / section.yy, STRESS))
    if load.ey != 0 and not load.section.is_round:
        bending.append(work.let("sigma_by", P * ey * named("y_max", section.furthest(ZERO, ONE)) / section.xx, STRESS))
    return add_up([direct, *bending]), add_up([direct, *(-each for each in bending)])


def _corner_by_corner(load: EccentricLoad, section: ElasticProperties, direct: Value) -> tuple[Term, Term]:
    work, xx, yy, xy = section.work, section.xx, section.yy, section.xy
    P, ex, ey = given(P=load.load, e_x=load.ex, e_y=load.ey)
    formulas = [P * ex / yy, P * ey / xx]
    if xy.value != 0:
        formulas = [P * (ex * xx - ey * xy) / (xx * yy - xy**2), P * (ey * yy - ex * xy) / (xx * yy - xy**2)]
    work.say("At $x$ to the right of the centroid and $y$ above it, $σ = σ_0 + k_x x + k_y y$.")
    kx, ky = (work.let(f"k_{axis}", formula, _GRADIENT) for axis, formula in zip("xy", formulas, strict=True))
    places = [(tidy(c.x - section.x_c), tidy(section.y_c.value - c.y)) for c in load.section.rings[0]]
    stresses = [direct + kx * x + ky * y for x, y in places]
    work.table(
        ["$x$", "$y$", "$σ$"], [[x, y, plain(s)] for (x, y), s in zip(places, stresses, strict=True)], "At the corners"
    )
    most, least = (work.ordering.greatest([side * stress.value for stress in stresses]) for side in (1, -1))
    return stresses[most], stresses[least]


def _sketches(load: EccentricLoad, section: ElasticProperties) -> list[Sketch]:
    drawing, work = section.drawing(), section.work
    plan = Sketch([drawing.body(), drawing.core(), *drawing.centre_lines(), *load_mark(load, drawing)], 170, 140)
    stresses = [work[name].value for name in ("stress_min", "stress_max")]
    points = list(zip((0.0, 1.0), map(drawing.canvas.size, stresses), strict=True))
    scale = -0.4 / (max(abs(size) for _, size in points) or 1)
    labels = [
        Label((x, size * scale), drawing.canvas.text(stress, STRESS), (0, -1 if size >= 0 else 1), "positive")
        for (x, size), stress in zip(points, stresses, strict=True)
    ]
    return [plan, Sketch([*shaded(points, lambda x, size: (x, size * scale)), *labels], 150, 100)]
