"""The statement of an arch."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from tutor.kinds.arch.figures import arch_sketch
from tutor.kinds.arch.model import Arch
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, EXPANSION, FORCE, LENGTH, RIGIDITY
from tutor.questions.single_spans import Say, levels, loads, sections, unsigned, warming
from tutor.sketch.canvas import Canvas
from tutor.steps.span_extremes import moment_extremes_in
from tutor.steps.span_points import Points, asked_places
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_TYPES = {3: "three-hinged", 2: "two-hinged", 0: "fixed"}
_SIGNS = {
    "BM": "Sagging moment is positive.",
    "M_A": "Support moments are positive clockwise.",
    "V": "Shear is positive when the forces left of the section act upward.",
    "theta": "The slope $θ$ is positive where the arch rises to the right.",
    "N": "Normal thrust is positive in compression.",
}


def _signs_for(shown: Collection[Quantity]) -> Prose:
    names = {(quantity.of or quantity).name for quantity in shown}
    sentences = [prose(sentence) for name, sentence in _SIGNS.items() if name in names]
    if "BM" in names or "theta" in names:
        sentences.insert(0, prose("$x$ and $y$ are measured from A."))
    return series(sentences, " ", " ")


def points_of(problem: Problem[Arch]) -> Points:
    """Where the maximum moments are sought, the ends of each portion have letters too."""
    arch = problem.subject
    places = asked_places(problem) + [load.at for load in arch.slanting]
    if not problem.find or moment_extremes_in(problem.find):
        places += arch.load_places
    return Points(arch, problem.units, arch.hinge_at, places)


def pose(problem: Problem[Arch]) -> Question:
    arch = problem.subject
    say = partial(prose, units=problem.units)
    points = points_of(problem)
    sentences = [_outline(arch, say), *levels(arch, say)]
    if not arch.on_roller or "dh_B" in problem.asked:
        sentences += _rib(arch, say)
    sentences += [
        *_tie(arch, say),
        *loads(replace(arch, loads=arch.given_loads), say, "The arch"),
        *warming(arch.temperature, arch.alpha, say),
    ]
    if arch.spread != 0:
        size, way = unsigned(arch.spread, "apart", "together")
        sentences.append(say(f"The supports move {{}} {way}.", (size, DEFLECTION)))
    for end, settlement in (("A", arch.settlement_A), ("B", arch.settlement_B)):
        if settlement != 0:
            size, way = unsigned(settlement, "settles", "rises")
            sentences.append(say(f"Support {end} {way} by {{}}.", (size, DEFLECTION)))
    asked = {place: letter for place, letter in points.sections.items() if place in asked_places(problem)}
    sentences += sections(asked, say)
    stands_still = not problem.options.moving and "IL" not in problem.asked  # Influence lines letter their own points.
    if arch.hinges < 3 and (stands_still or arch.hinge_at in asked_places(problem)):
        sentences.append(say("C is the crown."))
    canvas = Canvas(problem.units, arch.ordering)
    figure = Figure(prose("The arch and its loads"), lambda: arch_sketch(arch, canvas, points.sections))
    return Question(series(sentences, " ", " "), Prose(), figure, signs_for=_signs_for)


def _outline(arch: Arch, say: Say) -> Prose:
    name = f"A {_TYPES[arch.hinges]} {_shape(arch)} arch AB"
    if arch.on_roller:
        name = f"A {_shape(arch)} arch AB, hinged at A and on a roller at B,"
    span, rise = (arch.span, LENGTH), (arch.rise, LENGTH)
    if not arch.is_level:
        return say(f"{name} has a span of {{}}. Its crown is {{}} above A.", span, rise)
    if _shape(arch) == "semicircular":
        return say(f"{name} has a radius of {{}}.", rise)
    return say(f"{name} has a span of {{}} and a rise of {{}}.", span, rise)


def _shape(arch: Arch) -> str:
    if not arch.circular:
        return "parabolic"
    return "semicircular" if arch.span == 2 * arch.rise else "circular"


def _rib(arch: Arch, say: Say) -> list[Prose]:
    if arch.hinges == 3:
        where = say("at the crown") if arch.third_hinge is None else say("{} from A", (arch.third_hinge, LENGTH))
        return [say("The third hinge C is {}.", where)]
    sentences = [say("Its section is uniform." if arch.circular else 'Its section varies as $I = I_0 " sec " θ$.')]
    if str(arch.EI) != "EI":
        sentences.append(say("$EI$ = {}." if arch.circular else "At the crown, $EI$ = {}.", (arch.EI, RIGIDITY)))
    if arch.AE is not None:
        sentences.append(say("The rib shortens under the thrust, with an axial rigidity of {}.", (arch.AE, FORCE)))
    return sentences


def _tie(arch: Arch, say: Say) -> list[Prose]:
    tie = arch.tie
    if tie is None:
        return []
    stiffness = Prose() if tie.AE is None else say(" of axial rigidity {}", (tie.AE, FORCE))
    sentences = [say("B is on rollers, and a tie{} joins it to A.", stiffness)]
    if tie.alpha != 0:
        sentences.append(say("The tie warms with the rib, and expands by {}.", (tie.alpha, EXPANSION)))
    return sentences
