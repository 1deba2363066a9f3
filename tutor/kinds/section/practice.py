"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.algebra.exact import tidy, total
from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import simple_section
from tutor.exercises.slip import Rework, Swap, overriding, slip
from tutor.model.outlines import Outline
from tutor.model.units import STRESS
from tutor.steps.sections.section_parts import parts_between
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("plastic")
def shape_factor(draw: Draw) -> Data:
    """Plastic properties of a section."""
    section = simple_section(draw)
    find = ["Zp", "shape_factor", "Z"] if draw.level == 1 else [*draw.shuffled(["shape_factor", "Zp"]), "Z"]
    return {"kind": "section", "units": "N mm", "section": section, "find": find}


@slip("This is the elastic value. A fully plastic section uses Zp, taken about the equal-area axis.")
def elastic_for_plastic(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if other := {"Zp": "Z", "Mp": "My", "y_p": "y_c"}.get(value.name):
        yield Rework(instead=other, at=value.name)


@slip("Moments have been taken about the centroid. When fully plastic, the axis divides the area into equal halves.")
def centroid_as_plastic_axis(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "y_c" in solution.values:
        yield from overriding(solution, "y_p", solution.values["y_c"].value)


def _beam_section(draw: Draw) -> Data:
    width = draw.number(100, 200, 20)
    flanged = {"b": width, "d": draw.number(200, 360, 20), "tf": draw.pick(20, 25, 30), "tw": draw.pick(10, 15, 20)}
    plain = draw.pick({"shape": "rectangle", "b": width, "d": 2 * width}, {"shape": "circle", "d": width})
    return draw.by_level(plain, {"shape": "I", **flanged}, {"shape": "T", **flanged})


@family("beam-stresses")
def bending_stress(draw: Draw) -> Data:
    """Bending stress in a section."""
    section = {"kind": "section", "units": "N mm", "section": _beam_section(draw), "E": "200 GPa"}
    return section | {"moment": f"{draw.number(6, 30, 2)} kN m", "find": ["stress_bottom", "stress_top", "curvature"]}


@family("beam-stresses")
def shear_stress(draw: Draw) -> Data:
    """Shear stress in a section."""
    section = _beam_section(draw)
    level = section.get("tf", section["d"] // 4)
    find = ["max(tau)", f"tau@{level}", "tau_mean"]
    return {"kind": "section", "units": "N mm", "section": section, "shear": f"{draw.force()} kN", "find": find}


@family("beam-stresses")
def flitched_beam(draw: Draw) -> Data:
    """A timber beam with steel plates."""
    b, d, t = draw.number(100, 200, 20), draw.number(200, 300, 20), draw.pick(8, 10, 12)
    beside = [{"b": t, "d": d, "at": [side * (b + t) // 2, 0]} for side in (-1, 1)]
    above, below = ({"b": b, "d": t, "at": [0, side * (d + t) // 2]} for side in (1, -1))
    parts = [{"shape": "rectangle", "b": b, "d": d, "at": [0, 0], "E": "10 GPa"}]
    parts += [
        {"shape": "rectangle", **plate, "E": "200 GPa"} for plate in draw.by_level(beside, [below, above], [below])
    ]
    moment = f"{draw.number(10, 40, 5)} kN m"
    return {"kind": "section", "units": "N mm", "parts": parts, "moment": moment, "find": ["stress_2", "stress_1"]}


@family("beam-stresses")
def built_up_section(draw: Draw) -> Data:
    """The properties of a built-up or holed section."""
    b, d, t = draw.number(120, 200, 20), draw.number(200, 320, 40), draw.pick(20, 30, 40)
    web = {"shape": "rectangle", "b": t, "d": d, "at": [0, 0]}
    top = {"shape": "rectangle", "b": b, "d": t, "at": [0, (d + t) // 2]}
    bottom = {"shape": "rectangle", "b": b // 2, "d": t, "at": [0, -(d + t) // 2]}
    hole = {"shape": "circle", "d": b - 40, "at": [0, (d - b) // 2], "hole": True}
    parts = draw.by_level([web, top], draw.pick([web | {"b": b}, hole], [web, top]), [bottom, web, top])
    return {
        "kind": "section",
        "units": "N mm",
        "parts": parts,
        "find": draw.by_level(["y_c", "Ixx"], *[["Ixx", "y_c"]] * 2),
    }


@family("beam-stresses")
def shear_centre(draw: Draw) -> Data:
    """The shear centre of a channel."""
    web = draw.pick(6, 8, 10)
    flange = web if draw.level == 1 else web + draw.pick(2, 4, 6)
    width = draw.number(60, 120, 10)
    channel = {"shape": "channel", "b": width, "d": draw.number(160, 300, 20), "tf": flange, "tw": web}
    data = {"kind": "section", "units": "N mm", "section": channel}
    if draw.level < 3:
        return data | {"find": ["shear_centre"]}
    position = draw.number(20, 26, 2)
    return data | {"section": channel | {"b": "b"}, "such_that": {"shear_centre": position}, "find": ["b"]}


@slip("The couple of the flange forces has been halved. The two forces are a depth h apart, so Ve = Hh.")
def flange_couple_halved(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "shear_centre" in solution.values:
        yield from overriding(solution, "shear_centre", solution.values["shear_centre"].value / 2)


@slip("The neutral axis has been taken at mid-depth. It passes through the centroid.")
def axis_at_mid_depth(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if value.dimension == STRESS or value.name in ("y_c", "Ixx"):
        depth = Outline(solution.problem.subject.section, solution.problem.ordering).levels[-1]
        yield from overriding(solution, "y_c", depth / 2)


@slip("This is the average shear stress, V/A. The stress varies over the depth, as VQ/Ib.")
def mean_for_maximum_shear(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if value.name == "max(tau)" and not solution.problem.subject.moduli:
        yield Rework(instead="tau_mean", at=value.name)


@slip("This is the stress in the transformed section. In the stiffer material, multiply it by the modular ratio.")
def modular_ratio_left_out(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if "m" in solution.values and value.name.startswith(("stress", "max(stress", "min(stress", "sigma")):
        yield Swap(tidy(value.value / solution.values["m"].value))


@slip("The parallel axis term ah² has been left out. Each part has it, unless its centroid is on the axis.")
def parallel_axis_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    subject = solution.problem.subject
    if not subject.section.is_round and not subject.moduli and (value.dimension == STRESS or value.name == "Ixx"):
        parts = parts_between(subject.section, solution.problem.ordering)
        own = total(-part.own_xx().value if part.is_hole else part.own_xx().value for part in parts)
        yield from overriding(solution, "Ixx", own)


FAMILIES = (shape_factor, bending_stress, shear_stress, flitched_beam, built_up_section, shear_centre)
SLIPS = (
    elastic_for_plastic,
    centroid_as_plastic_axis,
    mean_for_maximum_shear,
    modular_ratio_left_out,
    axis_at_mid_depth,
    parallel_axis_left_out,
    flange_couple_halved,
)
