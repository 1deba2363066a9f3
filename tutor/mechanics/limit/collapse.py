"""The state of collapse, exactly, and its proof by the static theorem."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from sympy import Expr, Rational

from tutor.algebra.exact import ZERO, X, substitute, tidy, total
from tutor.algebra.linear import LinearSolution, solve_linear
from tutor.algebra.simplex import Infeasible, Unbounded
from tutor.errors import ProblemError, SelfCheckError, Undecidable, listed
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.limit.places import in_terms_of_x, stationary_places
from tutor.mechanics.limit.refining import WORKING_DIGITS, refined_places
from tutor.mechanics.limit.safe_field import open_limits, round_choices
from tutor.mechanics.limit.search import Limit, Sizes, Yielded, limit_of, optimum
from tutor.mechanics.limit.sections import CriticalSection, Sought, strength_of
from tutor.mechanics.limit.states import States, Unknown
from tutor.mechanics.response import Response
from tutor.model.problem import values_in, with_values
from tutor.model.structure import Structure

Hinges = Mapping[CriticalSection, tuple[int, Expr]]  # Each one's sign and place.
_NO_ROOM = 1e-9


@dataclass(frozen=True)
class Collapse:
    states: States
    value: Expr  # Of what is sought.
    places: dict[CriticalSection, Expr]  # The sections that yield in the mechanism.
    response: Response  # Forces that balance the loads at collapse, and overstress nothing.
    loose: list[Response]  # Self-stresses that could be added, so far as the hinges are concerned.


@lru_cache(maxsize=4)
def collapse_of(structure: Structure, sought: Sought) -> Collapse:
    """The mechanism is found in numbers, solved in symbols, and then shown to be the true one for all their sizes."""
    states = States(structure, sought)
    sizes = _sizes(states)
    limits = [_limit(states, section, sign, sizes) for section in states.limited for sign in (1, -1)]
    point, yielded = _search(states, limits)
    places = _exact_places(states, point, yielded, sizes)
    hinges = {hinge.limit.section: (hinge.limit.sign, places[hinge.limit.section]) for hinge in yielded}
    doubts = []
    for solution, choice in _candidates(states, hinges, sizes):
        values = {
            key: total([value, *(size * solution.free[free].get(key, ZERO) for free, size in choice.items())])
            for key, value in solution.values.items()
        }
        assembly = Assembly(at_collapse(structure, sought, values[sought.symbol]))
        response = Response(assembly, states.forces(values), {})
        try:
            if _is_safe(response):
                unloaded = Assembly(assembly.structure.under())
                loose = [*map(states.self_stress, solution.free.values()), *states.idle]
                stresses = [Response(unloaded, dict.fromkeys(states.loaded, ZERO) | stress, {}) for stress in loose]
                return Collapse(states, values[sought.symbol], places, response, stresses)
        except Undecidable as doubt:
            doubts.append(doubt)
    if doubts:
        raise doubts[0]
    if others := set(sizes.values) - {sought.symbol}:
        raise Undecidable(f"The mechanism depends on the sizes of {listed(sorted(map(str, others)))}.", "Give numbers.")
    raise SelfCheckError("No safe moment diagram was found at collapse. Please report the problem file.")


def at_collapse(structure: Structure, sought: Sought, value: Expr) -> Structure:
    """With the value put in. It is taken to be positive: any other loads are ones that the structure can carry."""
    known = {sought.symbol: value}
    changed = with_values(structure, lambda each: substitute(each, known) if each.has(sought.symbol) else each)
    ordering = changed.ordering
    return replace(changed, ordering=ordering if ordering.known_sign(value) else ordering.assuming(value))


def _sizes(states: States) -> Sizes:
    """Typical ones, but with strengths ample for any loads that stay fixed."""
    structure = states.structure
    ordering = states.structure.ordering
    bound = {
        symbol for value in values_in((structure.loads, structure.joints, ordering)) for symbol in value.free_symbols
    }
    strengths = {symbol for section in states.limited for symbol in section.capacity.free_symbols}
    ample = strengths - bound if states.sought.sense > 0 else set()
    sizes = {symbol: Rational(f"{ordering.sample(symbol):.3g}") for symbol in bound | strengths}
    return Sizes(
        {symbol: size * 1000 if symbol in ample else size for symbol, size in sizes.items()} | dict(ordering.witness)
    )


def _limit(states: States, section: CriticalSection, sign: int, sizes: Sizes) -> Limit:
    return limit_of(section, sign, states.excess(section, sign), [*states.redundants, states.sought.symbol], sizes)


def _search(states: States, limits: list[Limit]) -> tuple[list[Fraction], list[Yielded]]:
    sense = states.sought.sense
    try:
        point, yielded = optimum(limits, len(states.redundants) + 1, sense)
    except Unbounded:
        raise _never_yields(states.sought) from None
    except Infeasible:
        raise _always_collapses(states) from None
    if point[-1] <= 0:
        raise _always_collapses(states) if sense > 0 else _never_yields(states.sought)
    return point, yielded


def _never_yields(sought: Sought) -> ProblemError:
    if sought.sense > 0:
        cause = "Nothing yields, however great the load: it does no work in any mechanism."
    else:
        name = sought.symbol
        cause = f"Nothing yields, however small {name} is: the load does no work in any mechanism that needs {name}."
    return ProblemError(
        cause, "Check the loads. Plastic theory leaves out the axial strength of members that bend, and buckling."
    )


def _always_collapses(states: States) -> ProblemError:
    symbol = states.sought.symbol
    if states.sought.sense > 0:
        where = f"under the loads that do not hold {symbol}"
    else:
        where = f"in members whose strength is not {symbol}"
    return ProblemError(
        f"The {states.structure.kind} collapses for every value of {symbol}, {where}.",
        "Reduce those loads, or strengthen the members.",
    )


def _exact_places(
    states: States, point: list[Fraction], yielded: list[Yielded], sizes: Sizes
) -> dict[CriticalSection, Expr]:
    places = {hinge.limit.section: hinge.limit.section.start for hinge in yielded}
    places = {section: places[section] for section in states.limited if section in places}
    found = {hinge.limit.section: hinge for hinge in yielded}
    shares = {section: float(found[section].place) for section in places if section.kind == "peak"}
    if not shares:
        return places
    if moving := in_terms_of_x(shares):
        hinges = {section: (found[section].limit.sign, place) for section, place in (places | moving).items()}
        solution = _solved(states, hinges, level=False)
        symbol = states.sought.symbol
        first = next(iter(shares))
        if solution.consistent and not any(symbol in amounts for amounts in solution.free.values()):
            for root in stationary_places(solution.values[symbol], first, states.structure.ordering):
                if abs(sizes.of(root / first.member.length) - shares[first]) < 1e-5:
                    return places | {section: substitute(place, {X: root}) for section, place in moving.items()}
    fine = replace(sizes, digits=WORKING_DIGITS)
    precise = [replace(hinge, limit=_limit(states, hinge.limit.section, hinge.limit.sign, fine)) for hinge in yielded]
    peaks = [hinge.limit.section for hinge in yielded if hinge.limit.moves]
    refined = zip(peaks, refined_places(precise, point, states.sought.sense), strict=True)
    return places | {section: tidy(share * section.member.length) for section, share in refined}


def _solved(states: States, hinges: Hinges, level: bool = True) -> LinearSolution[Unknown]:
    """Each hinge is at its strength; and with `level`, the moment diagram is level at those under spread loads."""
    equations = []
    for section, (sign, place) in hinges.items():
        excess = states.excess(section, sign)
        vanishing = [excess]
        if level and section.kind == "peak":
            vanishing.append({key: part.derivative() for key, part in excess.items()})
        for parts in vanishing:
            row = {key: part(place) for key, part in parts.items() if key is not None}
            equations.append((row, -parts[None](place)))
    return solve_linear(equations, [states.sought.symbol, *states.redundants], in_order=True)


def _candidates(
    states: States, hinges: Hinges, sizes: Sizes
) -> Iterator[tuple[LinearSolution[Unknown], dict[Unknown, Expr]]]:
    """The forces that the hinges settle, each time with a choice of those that they leave open."""
    solution = _solved(states, hinges)
    if not solution.consistent or any(states.sought.symbol in amounts for amounts in solution.free.values()):
        return
    if not solution.free:
        yield solution, {}
        return
    symbol = states.sought.symbol
    sizes = replace(sizes, values={**sizes.values, symbol: solution.values[symbol].xreplace(sizes.values)})
    limits = open_limits(states, solution, sizes)
    point, tight = optimum(limits, len(solution.free) + 1, 1)
    # With no strength to spare, another mechanism forms at the same load, and its hinges settle more of the forces.
    tied = {
        hinge.limit.section: (hinge.limit.sign, hinge.limit.section.start) for hinge in tight if not hinge.limit.moves
    }
    if point[-1] < _NO_ROOM and tied:
        yield from _candidates(states, {**hinges, **tied}, sizes)
    else:
        yield from ((solution, choice) for choice in round_choices(states, solution, limits, point, sizes))


def _is_safe(response: Response) -> bool:
    structure = response.structure
    ordering = response.structure.ordering
    for member in structure.members:
        if strength := strength_of(structure, member):
            if member.is_bar:
                forces = [response.axial_force(member.ends[0])]
            else:
                forces = [spot.value for spot in response.curve("BM", member).candidates()]
                forces += [response.end_moment(end) for end in member.ends]
            if any(ordering.sign(1 + side * force / strength) < 0 for force in forces for side in (1, -1)):
                return False
    return True
