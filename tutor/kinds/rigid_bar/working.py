"""The critical load of rigid bars on springs.

    one bar on a pin:  PLθ = Σka²θ + Σk_rθ        otherwise:  PΔ = U,  with  Δ = ΣLθ²/2  and  U = Σkδ²/2 + Σk_rθ²/2

Signs: P is compressive. The sway δ is to the right, and the rotation θ is clockwise. Both are small.

Steps: displace the bars. For one bar on a pin, take moments about the pin. Otherwise use energy: with two degrees of
freedom, U − PΔ is stationary in each, and the determinant of the two equations is zero (two_freedoms.py).
"""

from functools import partial

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, substitute, tidy, total, variable
from tutor.algebra.linear import solve_linear
from tutor.kinds.rigid_bar.fields import QUANTITIES
from tutor.kinds.rigid_bar.model import RigidBars
from tutor.kinds.rigid_bar.question import buckled, displaced
from tutor.kinds.rigid_bar.two_freedoms import TwoEquations
from tutor.model.problem import Problem
from tutor.model.structure import End
from tutor.notation.expressions import exact
from tutor.sketch.canvas import Canvas
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import prose, series
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import Bracket, Term, add_up, distance, named, term

Shape = dict[str | End, Expr]  # The sway of each joint and the rotation of each bar.
_STORED, _LOWERED = "Energy in the springs", "The load moves down by"


def solve(problem: Problem[RigidBars], work: Working) -> None:
    bars = problem.subject
    if bars.pivot:
        _by_moments(work, bars, bars.pivot)
    else:
        _by_energy(work, bars)
    QUANTITIES.answer(problem, work, usual=("P_cr",))


def _by_moments(work: Working, bars: RigidBars, pivot: str) -> None:
    theta = term(variable("theta"))
    length = bars.length(bars.bars[0])
    arms = {joint: tidy(height - bars.heights[pivot]) for joint, height in bars.heights.items()}
    work.step("Equilibrium of the displaced bar")
    with work.only(*EVERY_LEVEL):
        work.say(f"Turn the bar through a small angle $θ$, and take moments about {pivot}.")
    _draw(work, bars, {joint: arm / length for joint, arm in arms.items()})
    moments = []
    for support in bars.supports:
        if support.k is not None:
            arm = distance(work.ordering.magnitude(arms[support.joint]))
            pull = distance(support.k) * Bracket((arm * theta,))
            force = work.show(f"F_{{{support.joint}}}", pull, reason=f"Force in the spring at {support.joint}")
            moments.append(force * arm)
        if support.rotational_k is not None:
            reason = f"Moment in the rotational spring at {support.joint}"
            moments.append(work.show(f"M_{{{support.joint}}}", term(support.rotational_k) * theta, reason=reason))
    restoring = work.show("M_R", add_up(moments), reason="Restoring moment")
    with work.only(*EVERY_LEVEL):
        work.say("The load has a lever arm of {}. At buckling, its moment equals $M_R$.", tidy(length * theta.value))
    work.explain("Under a smaller load the springs bring the bar back. Under a larger load it falls over.")
    QUANTITIES.let(work, "P_cr", restoring / (distance(length) * theta))


def _by_energy(work: Working, bars: RigidBars) -> None:
    shape, freedoms = _shape(bars)
    work.step("The displaced shape")
    work.idea("Use energy: $U$ is stored in the springs, and the load moves down by $Δ$.")
    _say_the_shape(work, bars, shape, freedoms)
    work.step("Energy", 'A bar of length $l$ that turns through $θ$ lowers the load by $l(1 − "cos "θ) ≈ lθ^2/2$.')
    energies = add_up(_spring_energies(bars, shape))
    drops = add_up(_drop(bars.length(bar), shape[bar], freedoms) for bar in bars.bars if shape[bar] != 0)
    if len(freedoms) == 1:
        stored = work.show("U", energies, reason=_STORED)
        drop = work.show("Δ", drops, reason=_LOWERED)
        work.step("Critical load", "At buckling, the work done by the load equals the energy in the springs: $PΔ = U$.")
        QUANTITIES.let(work, "P_cr", stored / drop)
    else:
        for letter, formula, reason in (("U", energies, _STORED), ("Δ", drops, _LOWERED)):
            work.add(Equation(named(letter, formula), formula, prose(reason), numbers=False))
        work.step("Critical load")
        equations = TwoEquations(work, energies, drops, freedoms)
        equations.record_loads()
        _record_modes(work, bars, shape, equations)


def _symbol(place: str | End) -> Expr:
    return variable(f"theta_{place}" if isinstance(place, End) else f"delta_{place}")


def _shape(bars: RigidBars) -> tuple[Shape, list[Expr]]:
    """In terms of the degrees of freedom, which are rotations if a spring resists rotation, and otherwise sways."""
    rows: list[dict[str | End, Expr]] = [{joint: ONE} for joint in bars.pinned]
    for joint in list(bars.heights)[1:]:
        bar = bars.bar_at(joint)
        rows.append({joint: ONE, bar.near: -ONE, bar: tidy(bars.heights[bar.near] - bars.heights[joint])})
    on_springs = [support.joint for support in bars.supports if support.k is not None]
    sways = [*(joint for joint in bars.heights if joint not in on_springs), *reversed(on_springs)]
    has_coils = any(each.rotational_k for each in bars.supports) or any(k != 0 for _, k in bars.hinges)
    turns = bars.bars[::-1]
    places: list[str | End] = [*sways, *turns] if has_coils else [*turns, *sways]  # The last are left free.
    modes = solve_linear([(each, ZERO) for each in rows], places, in_order=True).free
    shape = {place: total(mode.get(place, ZERO) * _symbol(free) for free, mode in modes.items()) for place in places}
    return shape, sorted(map(_symbol, modes), key=str)


def _say_the_shape(work: Working, bars: RigidBars, shape: Shape, freedoms: list[Expr]) -> None:
    used: list[str | End] = [*(support.joint for support in bars.supports if support.k is not None), *bars.bars]
    chosen = series([prose("{}", exact(each)) for each in freedoms])
    with work.only(*EVERY_LEVEL):
        letters = "Let $δ$ be the small sway of a joint, and $θ$ the clockwise rotation of a bar."
        if all(isinstance(place, End) for place in used) and str(freedoms[0]).startswith("theta"):
            letters = "Let $θ$ be the small clockwise rotation of a bar."
        work.say(f"{letters} Work in terms of {{}}.", chosen)
    trial = dict(zip(freedoms, (ONE, ONE * 5 / 2), strict=False))
    _draw(work, bars, {joint: substitute(shape[joint], trial) for joint in bars.heights})
    for place in used:
        if _symbol(place) not in freedoms:
            work.show(exact(_symbol(place)), shape[place])
    for below, above in zip(bars.bars, bars.bars[1:], strict=False):
        if dict(bars.hinges)[below.far] != 0 and len(freedoms) == 1:
            near, far = (named(f"θ_{{{bar}}}", shape[bar]) for bar in (below, above))
            work.show(f"φ_{{{below.far}}}", near - far, reason=f"The spring at {below.far} turns through")


def _squared(value: Expr) -> Term:
    return term(-value if value.could_extract_minus_sign() else value) ** 2


def _drop(length: Expr, rotation: Expr, freedoms: list[Expr]) -> Term:
    """lθ²/2. In terms of sways, that is the square of the sway across the bar, over 2l."""
    if str(freedoms[0]).startswith("theta"):
        return distance(length) * _squared(rotation) / 2
    return _squared(tidy(length * rotation)) / (2 * distance(length))


def _spring_energies(bars: RigidBars, shape: Shape) -> list[Term]:
    strains = []
    for support in bars.supports:
        strains += [(support.k, shape[support.joint]), (support.rotational_k, shape[bars.bar_at(support.joint)])]
    for below, above in zip(bars.bars, bars.bars[1:], strict=False):
        strains.append((dict(bars.hinges)[below.far], tidy(shape[above] - shape[below])))
    return [distance(k) * _squared(strain) / 2 for k, strain in strains if k and strain != 0]


def _record_modes(work: Working, bars: RigidBars, shape: Shape, equations: TwoEquations) -> None:
    first, second = equations.freedoms
    for name in ("P_cr", "P_2"):
        is_wanted = name == "P_cr" or (work.problem is not None and name in work.problem.asked)
        if name not in work or not is_wanted or not (mode := equations.mode_at(work[name].value)):
            continue
        if 0 in mode.values():
            relation = prose("{} = 0", first if mode[first] == 0 else second)
        else:
            relation = prose("{} = {}", second, tidy(mode[second] * first))
        sways = {joint: substitute(shape[joint], mode) for joint in bars.heights}
        work.say(f"With $P$ = {{}}, the equations give {{}}.{_symmetry(bars, sways)}", work[name].label, relation)
        caption = prose("The buckled shape at {}", work[name].label)
        work.figure(caption, partial(buckled, bars, Canvas(work.units, work.ordering), sways))


def _symmetry(bars: RigidBars, sways: dict[str, Expr]) -> str:
    """A sentence, if the mode has any about the middle of the height."""
    pairs = list(zip(bars.heights, reversed(bars.heights), strict=True))
    if len({tidy(bars.heights[low] + bars.heights[high]) for low, high in pairs}) == 1:
        for sign, word in ((1, "symmetric"), (-1, "antisymmetric")):
            if all(tidy(sways[low] - sign * sways[high]) == 0 for low, high in pairs):
                return f" This mode is {word}."
    return ""


def _draw(work: Working, bars: RigidBars, sways: dict[str, Expr]) -> None:
    work.figure("A displaced position (exaggerated)", lambda: displaced(bars, Canvas(work.units, work.ordering), sways))
