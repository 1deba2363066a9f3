"""Direct and bending stress under an eccentric load.

    σ = P/A + P e_x x/I_yy + P e_y y/I_xx

x runs to the right of the centroid and y above it. Stress is positive in the sense of the load: compression under a
thrust, and tension under a pull. A section with no axis of symmetry needs I_xy as well.

1. Find the area and the second moments.
2. Move the load to the centroid, and add the direct and bending stresses at the furthest fibres.
3. Find the core: how far the load can stray before the stress changes sign.
"""

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.kinds.eccentric_load.quantities import QUANTITIES
from tutor.kinds.eccentric_load.question import load_mark
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, STRESS, Dimension
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Label, Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.working.naming import COMPRESSION, TENSION, Sense
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, given, named, plain, sqrt

_GRADIENT = Dimension("stress per length", 1, -3)
_CENTRED = ("rectangle", "square", "I", "box")  # A corner lies furthest from both axes at once.


def solve(problem: Problem[EccentricLoad], work: Working) -> None:
    load = problem.subject
    wanted = problem.asked
    sense = TENSION if load.pulls else COMPRESSION
    section = ElasticProperties(work, load.section)
    _record_section(load, section)
    least = _record_stresses(load, section, sense)
    if work.ordering.known_sign(load.load) == 1:
        _say_where_the_load_is(work, least, sense)
    if not wanted or wanted & {"core_x", "core_y"}:
        with work.if_decidable(unless=bool(wanted)):
            work.step(f"The limit for no {sense[1]}")
            section.record_core()
            if load.section.shape in ("rectangle", "square"):
                work.say(
                    "On either axis, the load must stay within the middle third. "
                    "Off the axes, it must stay within the kern: $6e_x/b + 6e_y/d ≤ 1$."
                )
    work.figure("The core, and the stress across the section", lambda: _sketches(load, section))
    QUANTITIES.answer(problem, work, ("stress_max", "stress_min", "stress_mean"))


def _is_symmetric(load: EccentricLoad) -> bool:
    return load.section.is_round or load.section.shape in _CENTRED


def _record_section(load: EccentricLoad, section: ElasticProperties) -> None:
    """Only the second moments that the stresses will need."""
    work = section.work
    work.step("The section")
    work.reveal([section.area.name])
    if load.section.is_round:
        work.reveal([section.xx.name])
        return
    if load.ey != 0 or not _is_symmetric(load):
        work.reveal([section.xx.name])
    if load.ex != 0 or not _is_symmetric(load):
        work.reveal([section.yy.name])


def _record_stresses(load: EccentricLoad, section: ElasticProperties, sense: Sense) -> Value:
    """Returns the least."""
    work = section.work
    acts = "pulls" if load.pulls else "presses"
    work.step("Stresses", f"Move the load to the centroid. It then {acts} evenly, and its moment bends the section.")
    direct = QUANTITIES.let(work, "stress_mean", named("P", load.load) / section.area, sense=sense)
    if _is_symmetric(load):
        most, least = _symmetric(load, section, direct)
    else:
        most, least = _corner_by_corner(load, section, direct)
    QUANTITIES.let(work, "stress_max", most, sense=sense)
    return QUANTITIES.let(work, "stress_min", least, sense=sense)


def _say_where_the_load_is(work: Working, least: Value, sense: Sense) -> None:
    own, opposite = sense
    sign = work.ordering.known_sign(least.value)
    if sign == 1:
        work.say(f"The whole section is in {own}: the load is inside the core.")
    elif sign == 0:
        work.say(f"The load is on the edge of the core, so {opposite} is just avoided.")
    elif sign == -1:
        work.say(f"Part of the section is in {opposite}: the load is outside the core.")


def _symmetric(load: EccentricLoad, section: ElasticProperties, direct: Value) -> tuple[Term, Term]:
    work = section.work
    size = section.ordering.magnitude
    P, ex, ey = given(P=size(load.load), e_x=size(load.ex), e_y=size(load.ey))
    bending = []
    if load.section.is_round:
        e = work.let("e", sqrt(ex**2 + ey**2), DEFLECTION) if load.ex and load.ey else named("e", ex + ey)
        bending.append(work.let("sigma_b", P * e * named("r", section.depth / 2) / section.xx, STRESS))
    elif load.ex != 0:
        bending.append(work.let("sigma_bx", P * ex * named("x_max", section.furthest(ONE, ZERO)) / section.yy, STRESS))
    if load.ey != 0 and not load.section.is_round:
        bending.append(work.let("sigma_by", P * ey * named("y_max", section.furthest(ZERO, ONE)) / section.xx, STRESS))
    return add_up([direct, *bending]), add_up([direct, *(-stress for stress in bending)])


def _corner_by_corner(load: EccentricLoad, section: ElasticProperties, direct: Value) -> tuple[Term, Term]:
    work = section.work
    xx = section.xx
    yy = section.yy
    xy = section.xy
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
    drawing = section.drawing()
    work = section.work
    plan = Sketch([drawing.body(), drawing.core(), *drawing.centre_lines(), *load_mark(load, drawing)], 170, 140)
    stresses = [work[name].value for name in ("stress_min", "stress_max")]
    points = list(zip((0.0, 1.0), map(drawing.canvas.size, stresses), strict=True))
    scale = -0.4 / (max(abs(size) for _, size in points) or 1)
    labels = [
        Label((x, size * scale), drawing.canvas.text(stress, STRESS), (0, -1 if size >= 0 else 1), "positive")
        for (x, size), stress in zip(points, stresses, strict=True)
    ]
    return [plan, Sketch([*shaded(points, lambda x, size: (x, size * scale)), *labels], 150, 100)]
