"""The statement of an arch."""

from functools import partial

from tutor.kinds.arch.figures import arch_sketch
from tutor.kinds.arch.model import Arch
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, EXPANSION, FORCE, LENGTH, RIGIDITY
from tutor.questions.single_spans import Say, levels, loads, unsigned, warming
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_TYPES = {3: "three-hinged", 2: "two-hinged", 0: "fixed"}
_SIGNS = (
    "The thrust $H$ is positive inward, reactions upward and clockwise, and bending moment when sagging. Vertical "
    "shear $V$ is positive when the forces left of the section add up upward, the slope $θ$ where the arch rises to "
    "the right, and normal thrust $N$ in compression."
)


def pose(problem: Problem[Arch]) -> Question:
    arch = problem.subject
    say = partial(prose, units=problem.units)
    outline = f"A {_TYPES[arch.hinges]} {_shape(arch)} arch AB spans {{}}, and its crown is {{}} above A."
    sentences = [
        say(outline, (arch.span, LENGTH), (arch.rise, LENGTH)),
        *levels(arch, say),
        *_rib(arch, say),
        *_tie(arch, say),
    ]
    sentences += [*loads(arch, say, "The arch"), *warming(arch.temperature, arch.alpha, say)]
    if arch.spread != 0:
        size, way = unsigned(arch.spread, "apart", "together")
        sentences.append(say(f"The supports move {{}} {way}.", (size, DEFLECTION)))
    figure = Figure(prose("The arch and its loads"), lambda: arch_sketch(arch, Canvas(problem.units, arch.ordering)))
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)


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
