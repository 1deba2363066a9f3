"""The statement of a space truss."""

from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.model.problem import Problem
from tutor.model.space_truss import SpaceTruss
from tutor.model.units import DEFLECTION, EXPANSION, FORCE, TEMPERATURE
from tutor.sketch.space_trusses import SpaceDrawing
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_AXES = ("$x$", "$y$", "$z$")
_SIGNS = (
    "Tension is positive. $x$ runs to the right, $y$ up and $z$ towards the reader. Loads, and the reactions $H$, $V$ "
    "and $Z$, are positive along $x$, $y$ and $z$. A deflection $δ_v$ is positive downward."
)


def pose(problem: Problem[SpaceTruss]) -> Question:
    truss, units = problem.subject, problem.units
    say = partial(prose, units=units)

    def triple(parts: tuple[Expr, ...], unit: str) -> Prose:
        return say("({}, {}, {})", *parts) + f" {unit}" * all(part.is_number for part in parts)

    joints = [say(f"{joint} ({{}}, {{}}, {{}})", *place) for joint, place in truss.joints]
    unit = f", in {units.length}" * all(part.is_number for place in truss.places.values() for part in place)
    sentences = [
        say(
            f"A space truss has joints {{}}{unit}, and members {listed(bar.end for bar in truss.bars)}.", series(joints)
        ),
        _supports(truss),
        *_rigidities(problem),
    ]
    if forces := [triple(load.components, units.force) + f" at {load.joint}" for load in truss.forces]:
        sentences.append(say("Along $x$, $y$ and $z$, it carries {}.", series(forces)))
    sentences += [
        say(f"Support {s.joint} moves by {{}}.", triple(s.components, units.length)) for s in truss.settlements
    ]
    alphas = {str(bar.end): bar.alpha for bar in truss.bars}
    for heat in truss.heat:
        change = (heat.mean, TEMPERATURE), (alphas[heat.member], EXPANSION)
        sentences.append(say(f"The temperature of {heat.member} changes by {{}}, with $α$ = {{}}.", *change))
    for misfit in truss.misfits:
        way = "short" if misfit.size.is_negative else "long"
        sentences.append(say(f"{misfit.member} was made {{}} too {way}.", (abs(misfit.size), DEFLECTION)))
    figure = Figure(prose("The space truss and its loads"), lambda: SpaceDrawing(truss, units).loaded())
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)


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
    amounts = [
        (prose("infinite") if value is None else prose("{}", (value, FORCE), units=problem.units))
        + f" for {listed(names)}" * (len(groups) > 1)
        for value, names in groups.items()
    ]
    return [prose("The axial rigidity $AE$ is {}.", series(amounts, last=", and "))]
