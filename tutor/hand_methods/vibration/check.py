"""Natural frequencies from the exact solver's flexibilities, as the eigenvalues λ = 1/ω² of the matrix FM."""

from collections.abc import Callable
from dataclasses import replace
from itertools import combinations

from sympy import Expr, pi

from tutor.algebra.exact import ONE, is_zero, same, square_root, tidy, total
from tutor.errors import ProblemError
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.loads import JointForce
from tutor.model.masses import LumpedMass
from tutor.model.options import Options
from tutor.model.problem import Problem
from tutor.model.quantities import of_joint
from tutor.model.structure import Structure
from tutor.working.checking import Reference, from_table

Flexibilities = dict[tuple[LumpedMass, LumpedMass], Expr]


def under_a_unit_load(problem: Problem[Structure], loaded: LumpedMass, moved: list[LumpedMass]) -> Problem[Structure]:
    """The structure with a unit load at one mass, asked for the displacements of these."""
    load = JointForce(loaded.joint, ONE, DOWN if loaded.movement == "dv" else RIGHT)
    find = tuple(of_joint(mass.movement, mass.joint) for mass in moved)
    subject = problem.subject.under(load)
    return replace(problem, subject=subject, find=find, method=None, options=Options(), conversions=(), keys=())


def flexibilities(problem: Problem[Structure]) -> Flexibilities:
    masses = list(problem.options.masses)
    found: Flexibilities = {}
    for loaded in masses:
        posed = under_a_unit_load(problem, loaded, masses)
        response = analyse(posed.subject)
        found |= {(moved, loaded): measure(response, each) for moved, each in zip(masses, posed.find, strict=True)}
        if is_zero(found[loaded, loaded]):
            way, other = ("vertically", "right") if loaded.movement == "dv" else ("horizontally", "down")
            raise ProblemError(
                f"The mass at {loaded.joint} cannot move {way}, so it does not vibrate.",
                f"Put it at a joint that can move, or write '{loaded.joint}: {{mass: 600 kg, dir: {other}}}'.",
            )
    return found


def moving_together(problem: Problem[Structure], f: Flexibilities) -> list[list[LumpedMass]]:
    """Those that always have the same displacement, as at the two ends of a floor beam, make one group.

    The lower group comes first.
    """
    places = problem.subject.places
    masses = sorted(problem.options.masses, key=lambda mass: problem.ordering.sample(places[mass.joint].y))
    groups: dict[LumpedMass, list[LumpedMass]] = {}
    for mass in masses:
        first = next(other for other in masses if all(same(f[other, each], f[mass, each]) for each in masses))
        groups.setdefault(first, []).append(mass)
    if len(groups) > 2:
        raise ProblemError(f"These masses move in {len(groups)} different ways, and the limit is 2.")
    return list(groups.values())


def reference(problem: Problem[Structure]) -> Reference:
    """Refuses an unstable structure, and a mode that it does not have."""
    masses, f = problem.options.masses, flexibilities(problem)
    groups = moving_together(problem, f)
    trace = tidy(total(each.inertia.mass * f[each, each] for each in masses))
    pairs = combinations(masses, 2)
    product = tidy(total(a.inertia.mass * b.inertia.mass * (f[a, a] * f[b, b] - f[a, b] * f[b, a]) for a, b in pairs))
    if is_zero(product) and any(name.endswith("_2") for name in problem.asked):
        raise ProblemError("There is only one degree of freedom, so there is no second mode.", "Ask for omega.")
    if groups[1:] and "k_eq" in problem.asked:
        raise ProblemError("Two masses that move differently have no one equivalent stiffness.")
    first, second = groups[0][0], groups[-1][0]
    if problem.asked & {"mode_shape", "mode_shape_2"} and (first == second or is_zero(f[first, second])):
        raise ProblemError("Only one mass moves in a mode, so there is no ratio of amplitudes.", "Ask for omega.")

    def omega(sign: int) -> Expr:
        spread = trace if is_zero(product) else square_root(tidy(trace**2 - 4 * product))
        return square_root(tidy(2 / (trace + sign * spread)))

    def shape(sign: int) -> Expr:
        """From the equation of the second mass. The working uses that of the first."""
        m1, m2 = (total(each.inertia.mass for each in group) for group in groups)
        return tidy(m1 * f[second, first] / (1 / omega(sign) ** 2 - m2 * f[second, second]))

    table: dict[str, Callable[[], Expr]] = {
        "k_eq": lambda: 1 / f[masses[0], masses[0]],
        "omega": lambda: omega(1),
        "frequency": lambda: omega(1) / (2 * pi),
        "period": lambda: 2 * pi / omega(1),
        "omega_2": lambda: omega(-1),
        "frequency_2": lambda: omega(-1) / (2 * pi),
        "period_2": lambda: 2 * pi / omega(-1),
        "mode_shape": lambda: shape(1),
        "mode_shape_2": lambda: shape(-1),
    }
    return from_table("the eigenvalues of the exact flexibility and mass matrices", table)
