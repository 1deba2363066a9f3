"""The statement of a space truss."""

from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.model.problem import Problem
from tutor.model.space_truss import SpaceTruss
from tutor.model.units import DEFLECTION, EXPANSION, FORCE, TEMPERATURE, Units
from tutor.sketch.space_trusses import SpaceDrawing
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_AXES = ("$x$", "$y$", "$z$")
_WAYS = (("along $x$", "along $−x$"), ("upward", "downward"), ("along $z$", "along $−z$"))
_SIGNS = (
    "Tension is positive. $x$ runs to the right, $y$ up and $z$ towards the reader. "
    "Loads, and the reactions $H$, $V$ and $Z$, are positive along these."
)


def pose(problem: Problem[SpaceTruss]) -> Question:
    truss = problem.subject
    units = problem.units
    sentences = [_geometry(truss, units), _supports(truss), *_rigidities(problem)]
    sentences += _loads(truss, units) + _strains(truss, units)
    figure = Figure(prose("The space truss and its loads"), lambda: SpaceDrawing(truss, units).loaded())
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)


def _geometry(truss: SpaceTruss, units: Units) -> Prose:
    joints = series([prose(f"{joint}({{}}, {{}}, {{}})", *place, units=units) for joint, place in truss.joints])
    if all(part.is_number for place in truss.places.values() for part in place):
        joints += f", in {units.length}"
    return prose(f"A space truss has joints {{}}, and members {listed(bar.end for bar in truss.bars)}.", joints)


def _loads(truss: SpaceTruss, units: Units) -> list[Prose]:
    def triple(parts: tuple[Expr, ...], unit: str) -> Prose:
        text = prose("({}, {}, {})", *parts, units=units)
        return text + f" {unit}" if all(part.is_number for part in parts) else text

    sentences = []
    if forces := [_force(load.components, units) + f" at {load.joint}" for load in truss.forces]:
        sentences.append(prose("It carries {}.", series(forces, "; ", "; and ")))
    for moved in truss.settlements:
        sentences.append(prose(f"Support {moved.joint} moves by {{}}.", triple(moved.components, units.length)))
    return sentences


def _force(components: tuple[Expr, ...], units: Units) -> Prose:
    phrases = []
    for size, (positive, negative) in zip(components, _WAYS, strict=True):
        if size.is_negative:
            phrases.append(prose(f"{{}} {negative}", (-size, FORCE), units=units))
        elif size != 0:
            phrases.append(prose(f"{{}} {positive}", (size, FORCE), units=units))
    return series(phrases) or prose("no force")


def _strains(truss: SpaceTruss, units: Units) -> list[Prose]:
    say = partial(prose, units=units)
    alphas = {str(bar.end): bar.alpha for bar in truss.bars}
    sentences = []
    for heat in truss.heat:
        change = (heat.mean, TEMPERATURE), (alphas[heat.member], EXPANSION)
        sentences.append(say(f"The temperature of {heat.member} changes by {{}}, with $α$ = {{}}.", *change))
    for misfit in truss.misfits:
        way = "short" if misfit.size.is_negative else "long"
        sentences.append(say(f"{misfit.member} was made {{}} too {way}.", (abs(misfit.size), DEFLECTION)))
    return sentences


def _supports(truss: SpaceTruss) -> Prose:
    groups: dict[tuple[int, ...], list[str]] = {}
    for joint, axes in truss.supports:
        groups.setdefault(axes, []).append(joint)
    phrases = [
        ("pinned" if len(axes) == 3 else f"held along {listed(_AXES[axis] for axis in axes)}") + f" at {listed(joints)}"
        for axes, joints in groups.items()
    ]
    return prose(f"It is {'; '.join(phrases)}." if phrases else "It has no supports.")


def _rigidities(problem: Problem[SpaceTruss]) -> list[Prose]:
    """Nothing is said of the default, on which no force depends."""
    groups: dict[Expr | None, list[str]] = {}
    for bar in problem.subject.bars:
        groups.setdefault(bar.AE, []).append(str(bar.end))
    if list(map(str, groups)) == ["AE"]:
        return []
    amounts = []
    for value, names in groups.items():
        amount = prose("infinite") if value is None else prose("{}", (value, FORCE), units=problem.units)
        amounts.append(amount + f" for {listed(names)}" if len(groups) > 1 else amount)
    return [prose("The axial rigidity $AE$ is {}.", series(amounts, last=", and "))]
