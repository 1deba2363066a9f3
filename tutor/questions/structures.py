"""The statement of a beam, frame or truss: complete enough to work from without the figure."""

from collections.abc import Callable
from functools import partial
from itertools import groupby

from sympy import Expr, atan2, deg

from tutor.algebra.exact import approximate, tidy
from tutor.errors import listed
from tutor.mechanics.assembly import Assembly
from tutor.model import loads as acts
from tutor.model.geometry import DOWN, LEFT, RIGHT, UP, Vector
from tutor.model.problem import Problem
from tutor.model.sections import Section
from tutor.model.structure import Member, Structure, Support
from tutor.model.units import (
    ANGLE,
    AREA,
    DEFLECTION,
    EXPANSION,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    RIGIDITY,
    ROTATION,
    ROTATIONAL_STIFFNESS,
    SECOND_MOMENT,
    STIFFNESS,
    STRESS,
    TEMPERATURE,
    Dimension,
    Units,
)
from tutor.questions.sections import section_in_words
from tutor.sketch.loading import loaded_structure
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

Say = Callable[..., Prose]
_WAYS = {DOWN: "downward", UP: "upward", LEFT: "to the left", RIGHT: "to the right"}
_SUPPORTS = {"fixed": "fixed at", "pin": "pinned at", "roller": "on rollers at", "spring": "on a spring at",
             "wall-roller": "on rollers against a wall at", "guided": "guided (free only to move vertically) at",
             "sliding": "guided (free only to move horizontally) at"}  # fmt: skip
_BY_STATICS = ("statics", "joints", "sections", "tension-coefficients", "influence-line")
_IN_WORDS = {"EI": "The flexural rigidity", "AE": "The axial rigidity", "M_p": "The plastic moment", "d": "The depth",
             "I": "The second moment of area", "A": "The area"}  # fmt: skip
_BENDING_SIGNS = (
    "End moments, couples and rotations are positive clockwise; reactions upward and to the right; deflections "
    "downward. Bending moment is positive when sagging, and shear when the forces left of the section add up upward."
)
_SIGNS = {
    "beam": _BENDING_SIGNS,
    "frame": _BENDING_SIGNS + " Look at each member with its first-named joint on the left. Tension is positive.",
    "truss": "Tension is positive. Reactions are positive up and to the right; movements down and to the right.",
}


def pose(problem: Problem[Structure]) -> Question:
    structure = problem.subject
    say = partial(prose, units=problem.units)
    plastic, counting = problem.method == "plastic", problem.method == "indeterminacy"
    # Stiffness is mentioned only where the file sets it or the answer depends on it.
    stiffness_matters = not (plastic or counting or problem.method in _BY_STATICS and _is_about_forces(problem))
    sentences = [
        _geometry(structure, problem.units, say),
        _supports(structure, say),
        *_joints(structure),
        *_sections(structure, problem.units),
        *_properties(structure, say, plastic, stiffness_matters),
        *_factors(problem, say),
        *_loads(structure, say),
    ]
    figure = Figure(prose(f"The {structure.kind} and its loads"), lambda: loaded_structure(structure, problem.units))
    return Question(series(sentences, " ", " "), prose("" if counting else _SIGNS[structure.kind]), figure)


def _is_about_forces(problem: Problem[Structure]) -> bool:
    movements = any((quantity.of or quantity).name in ("dv", "dh", "theta", "U") for quantity in problem.find)
    return not movements and (problem.method != "influence-line" or Assembly(problem.subject).redundancy == 0)


def _geometry(structure: Structure, units: Units, say: Say) -> Prose:
    if structure.kind == "beam":
        spans = [say(f"{member.name} = {{}}", (member.length, LENGTH)) for member in structure.members]
        return say("A beam has {}.", series(spans))
    joints = [say(f"{name} ({{}}, {{}})", place.x, place.y) for name, place in structure.places.items()]
    numeric = all(place.x.is_number and place.y.is_number for place in structure.places.values())
    unit = f", in {units.length}" if numeric else ""
    members = f"member{'s' * (len(structure.members) > 1)} {listed(m.name for m in structure.members)}"
    text = say(f"A {structure.kind} has joints {{}}{unit}, and {members}.", series(joints))
    for member in structure.members:
        if member.through is not None:
            text += say(f" {member.name} is a circular arc through ({{}}, {{}}).", member.through.x, member.through.y)
    return text


def _supports(structure: Structure, say: Say) -> Prose:
    groups: dict[tuple[str, Prose], list[str]] = {}
    for support in structure.supports:
        groups.setdefault((_SUPPORTS[support.kind], _support_details(support, say)), []).append(support.joint)
    phrases = [say(f"{words} {listed(joints)}") + details for (words, details), joints in groups.items()]
    return (
        say(f"The {structure.kind} is {{}}.", series(phrases, last=", and ")) if phrases else say("It has no supports.")
    )


def _support_details(support: Support, say: Say) -> Prose:
    details = []
    if len(support.holds) == 1 and support.kind in ("roller", "spring", "sliding") and support.holds[0] != UP:
        details.append(say("surface sloping at {}", (_angle(support.holds[0].clockwise), ANGLE)))
    if support.k is not None:
        details.append(say("stiffness {}", (support.k, STIFFNESS)))
    if support.rotational_k is not None:
        details.append(say("rotational stiffness {}", (support.rotational_k, ROTATIONAL_STIFFNESS)))
    return say(" ({})", series(details)) if details else Prose()


def _angle(direction: Vector) -> Expr:
    return (
        approximate(deg(atan2(direction.y, direction.x))) if direction.x.is_number else atan2(direction.y, direction.x)
    )


def _joints(structure: Structure) -> list[Prose]:
    sentences = [
        f"End {end.near} of {end} carries no {action.replace('axial', 'axial force')}."
        for end, action in structure.releases
    ]
    if structure.hinges:
        sentences.append(
            f"There {'are hinges' if structure.hinges[1:] else 'is a hinge'} at {listed(structure.hinges)}."
        )
    if structure.kind == "frame" and (bars := [member.name for member in structure.members if member.is_bar]):
        sentences.append(f"{listed(bars)} {'are pin-ended bars' if bars[1:] else 'is a pin-ended bar'}.")
    return [prose(sentence) for sentence in sentences]


def _sections(structure: Structure, units: Units) -> list[Prose]:
    groups: dict[Section, list[str]] = {}
    for member in structure.members:
        if member.section is not None:
            groups.setdefault(member.section, []).append(member.name)
    return [
        prose(f"The section of {listed(names)} is {{}}.", section_in_words(s, units)) for s, names in groups.items()
    ]


def _factors(problem: Problem[Structure], say: Say) -> list[Prose]:
    shape, safety = problem.option("shape_factor"), problem.option("safety_factor")
    sentences = [say("The shape factor is {}.", shape)] if shape else []
    sentences += [say("The factor of safety is {}.", safety.value)] if safety else []
    if safety and safety.increase != 0:
        sentences.append(say("The allowable stress is raised by {}%.", tidy(100 * safety.increase)))
    return sentences


def _properties(structure: Structure, say: Say, plastic: bool, stiffness_matters: bool) -> list[Prose]:
    bending = [member for member in structure.members if not member.is_bar]
    given: dict[str, tuple[Dimension, dict[Member, Expr | None]]] = {
        "E": (STRESS, {m: e for m in structure.members if (e := dict(m.parts).get("E")) is not None}),
        "I": (SECOND_MOMENT, {m: i for m in bending if (i := dict(m.parts).get("I")) is not None and not m.section}),
        "A": (AREA, {m: a for m in structure.members if (a := dict(m.parts).get("A")) is not None and not m.section}),
        "EI": (RIGIDITY, {m: m.EI for m in bending if "I" not in dict(m.parts)}),
        "AE": (FORCE, {m: m.AE for m in structure.members if (m.AE or m.is_bar) and "A" not in dict(m.parts)}),
        "M_p": (MOMENT, {m: m.Mp for m in bending if plastic and not m.My}),
        "f_y": (STRESS, {m: m.fy for m in structure.members if m.fy is not None}),
        "α": (EXPANSION, {m: m.alpha for m in structure.members if m.alpha is not None}),
        "d": (LENGTH, {m: m.depth for m in bending if m.depth is not None and not m.section}),
    }
    if not stiffness_matters:
        given = {label: entry for label, entry in given.items() if set(map(str, entry[1].values())) != {label}}
    sentences = []
    for label, (dimension, values) in given.items():
        subject = _IN_WORDS.get(label, f"${label}$")
        groups: dict[Expr | None, list[str]] = {}
        for member, value in values.items():
            groups.setdefault(value, []).append(member.name)
        amounts = [say("infinite") if value is None else say("{}", (value, dimension)) for value in groups]
        if len(groups) == 1 and len(values) in (len(structure.members), len(bending)):
            same = str(next(iter(groups))) == label.replace("_", "").replace("α", "alpha")
            sentences.append(say(f"${label}$ is constant." if same else f"{subject} is {{}}.", amounts[0]))
        elif groups:
            parts = [amount + f" for {listed(names)}" for amount, names in zip(amounts, groups.values(), strict=True)]
            sentences.append(say(f"{subject} is {{}}.", series(parts, last=", and ")))
    if tapered := [f"{member.start.name}" for member in bending if member.is_tapered]:
        sentences.append(say(f"Here $x$ is measured from {listed(tapered, 'or')}."))
    return sentences


def _loads(structure: Structure, say: Say) -> list[Prose]:
    carried: list[Prose] = []
    others: list[Prose] = []
    for _, run in groupby(structure.loads, key=lambda load: _kind_of_run(structure, load)):
        loads = list(run)
        imposed = isinstance(loads[0], acts.Settlement | acts.SupportRotation | acts.Temperature | acts.LackOfFit)
        (others if imposed else carried).append(_load(structure, loads, say))
    between = "; " if len(carried) > 2 else ", "
    return [say("It carries {}.", series(carried, between, f"{between}and "))] * bool(carried) + others


def _kind_of_run(structure: Structure, load: acts.Load) -> object:
    """Equal for neighbouring loads that one phrase can cover."""
    if isinstance(load, acts.Temperature):
        return load.top, load.bottom
    if isinstance(load, acts.SpreadLoad) and load.first == load.last and _covers_member(structure, load):
        return load.first, load.direction, load.per_horizontal
    return object()


def _covers_member(structure: Structure, load: acts.SpreadLoad) -> bool:
    return bool(load.start == 0 and load.end == structure.member(load.member).length)


def _way(direction: Vector, say: Say) -> Prose:
    if direction in _WAYS:
        return say(_WAYS[direction])
    if not direction.x.is_number:
        return say("at {} anticlockwise from the $x$-axis", (_angle(direction), ANGLE))
    quarter = f"{'up' if direction.y > 0 else 'down'} and to the {'right' if direction.x > 0 else 'left'}"
    slope = _angle(Vector(abs(direction.x), abs(direction.y)))
    return say(f"{quarter} (at {{}} to the horizontal)", (slope, ANGLE))


def _signed(size: Expr, direction: Vector, dimension: Dimension, say: Say) -> Prose:
    size, direction = (-size, -direction) if size.is_negative else (size, direction)
    return say("{} {}", (size, dimension), _way(direction, say))


def _turning(size: Expr, dimension: Dimension, say: Say) -> Prose:
    return say("{} anticlockwise", (-size, dimension)) if size.is_negative else say("{} clockwise", (size, dimension))


def _load(structure: Structure, run: list[acts.Load], say: Say) -> Prose:
    match load := run[0]:
        case acts.JointForce():
            return _signed(load.size, load.direction, FORCE, say) + f" at {load.joint}"
        case acts.JointCouple():
            return say(f"a couple of {{}} at {load.joint}", _turning(load.size, MOMENT, say))
        case acts.Settlement():
            return say(f"Support {load.joint} moves {{}}.", _signed(load.size, load.direction, DEFLECTION, say))
        case acts.SupportRotation():
            return say(f"Support {load.joint} turns {{}}.", _turning(load.size, ROTATION, say))
    first, members = structure.member(load.member).start.name, listed(getattr(each, "member", "") for each in run)
    match load:
        case acts.PointLoad():
            size = _signed(load.size, load.direction, FORCE, say)
            return say(f"{{}} on {members}, {{}} from {first}", size, (load.at, LENGTH))
        case acts.Couple():
            size = _turning(load.size, MOMENT, say)
            return say(f"a couple of {{}} on {members}, {{}} from {first}", size, (load.at, LENGTH))
        case acts.SpreadLoad():
            size = _signed(load.first, load.direction, INTENSITY, say)
            if load.first != load.last:
                size = say(
                    "a load varying from {} to {} {}",
                    (load.first, INTENSITY),
                    (load.last, INTENSITY),
                    _way(load.direction, say),
                )
            size += " (per horizontal length)" * load.per_horizontal + f" on {members}"
            part = say(f", between {{}} and {{}} from {first}", (load.start, LENGTH), (load.end, LENGTH))
            return size if _covers_member(structure, load) else size + part
        case acts.Temperature():
            whom = "every member" if len(run) == len(structure.members) > 1 else members
            if load.difference == 0:
                change = "falls" if load.top.is_negative else "rises"
                return say(f"The temperature of {whom} {change} by {{}}.", (abs(load.top), TEMPERATURE))
            return say(
                f"The temperature of {whom} rises by {{}} at the top and {{}} at the bottom.",
                (load.top, TEMPERATURE),
                (load.bottom, TEMPERATURE),
            )
    misfit = "short" if load.size.is_negative else "long"
    return say(f"{members} was made {{}} too {misfit}.", (tidy(abs(load.size)), DEFLECTION))
