"""Influence lines, and loads that roll.

An influence line y(x) is the value of one quantity when a unit downward load stands at x. Any other loads then give

    Σ W y  +  Σ w × (area under the line)  +  Σ M × (slope of the line)

Signs: x runs from the left end. Loads are positive downward, couples clockwise, reactions upward and moments sagging.

Steps:
1. Find the lines of the reactions, or of the thrust. Each kind of structure has a `Deck` that does this.
2. Build the line of each wanted quantity from them (ordinates.py). A straight line is known by the ordinates at its
   corners (key_ordinates.py), which are quoted where they are standard (standard_lines.py).
3. Put the fixed loads on the line (effects.py).
4. Place a rolling load: for the maximum on one line (greatest.py), for the absolute maximum (absolute.py), or where a
   condition holds (required_position.py).

wanted_effects.py takes these steps for each thing asked, and surveys.py checks the positions by a search in numbers.
"""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.tapers import Unbounded
from tutor.errors import ProblemError, Undecidable
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import per_load
from tutor.hand_methods.influence.required_position import compared
from tutor.hand_methods.influence.wanted_effects import WantedEffects, no_line
from tutor.hand_methods.preferences import only_method
from tutor.hand_methods.registry import method_named
from tutor.mechanics.thin_ends import thin_members
from tutor.model.coordinates import CONSTANT_NAMES, MATRIX_NAMES
from tutor.model.geometry import RIGHT, UP
from tutor.model.moving import POSITION
from tutor.model.problem import Problem
from tutor.model.quantities import COUNTS, DIMENSIONS, Quantity
from tutor.model.structure import Structure
from tutor.steps.exact_reference import reference_solution
from tutor.working.checking import Reference
from tutor.working.method import Method
from tutor.working.recorder import Working

_NOT_EFFECTS = (*COUNTS, *MATRIX_NAMES, *CONSTANT_NAMES, "DF", "FEM")
_USUAL_DIAGRAMS = {"beam": ("BM", "SF"), "arch": ("BM",), "suspension-bridge": ("BM",)}
_ROUTE = "the structure solved directly, with the load put in place"


def objection(problem: Problem[Any]) -> str | None:
    if any(quantity.name in _NOT_EFFECTS for quantity in problem.find):
        return "the question is not about an effect of the loads"
    if problem.kind == "arch" and not problem.subject.takes_moving_loads:
        return "this arch has a roller, a settlement or a side load"
    if problem.kind == "frame" and only_method(problem) is None:
        return "the question is not about an influence line or a moving load"
    if problem.kind != "beam":
        return None
    if (thin := thin_members(problem.subject)) and _has_infinite_line(problem):
        return f"{thin[0].name} tapers to nothing, so a unit load or couple at that end moves it without limit"
    if _moves_sideways(problem.subject):
        return "a sloping support lets this beam move sideways under a vertical load"
    return None


def _moves_sideways(beam: Structure) -> bool:
    if all(held in (RIGHT, UP) for support in beam.supports for held in support.holds):
        return False
    anchored = any(RIGHT in support.holds and support.k is None for support in beam.supports)
    yields = any(member.AE for member in beam.members) or any(support.k for support in beam.supports)
    slides = any(action == "axial" for _, action in beam.releases)
    return not anchored or yields or slides


def _has_infinite_line(problem: Problem[Structure]) -> bool:
    """It depends on the taper, the supports and what is asked."""
    try:
        foresee(problem)
    except ProblemError as error:
        return isinstance(error, Unbounded)
    return False


def foresee(problem: Problem[Any]) -> None:
    """Draws the lines on a spare page. Where the loads stand takes far longer to find, and is left out."""
    spare = Working(problem.units, problem.ordering)
    spare.step("Trial")
    deck = _deck_of(problem, spare)
    deck.prepare()
    for quantity in problem.find:
        inner = deck.restated(quantity.of or quantity)
        if deck.has_line(inner):
            line = deck.line(inner).curve
            for piece in line.pieces:
                piece.function(piece.start), piece.function(piece.end)  # An infinite ordinate raises.
        elif quantity.name == "IL":
            raise no_line(inner, problem.kind)


def _deck_of(problem: Problem[Any], work: Working) -> Deck:
    """Each is imported only if it is needed."""
    if problem.kind == "beam" and problem.subject.floor_beams:
        from tutor.hand_methods.influence.floor_deck import FloorDeck

        return FloorDeck(problem, work)
    if problem.kind == "beam":
        from tutor.hand_methods.influence.beam_deck import BeamDeck

        return BeamDeck(problem, work)
    if problem.kind == "frame":
        from tutor.hand_methods.influence.frame_deck import FrameDeck

        return FrameDeck(problem, work)
    if problem.kind == "truss":
        from tutor.hand_methods.influence.truss_deck import TrussDeck

        return TrussDeck(problem, work)
    if problem.kind == "arch":
        from tutor.hand_methods.influence.arch_deck import ArchDeck

        return ArchDeck(problem, work)
    from tutor.hand_methods.influence.girder_deck import GirderDeck

    return GirderDeck(problem, work)


def _usual_quantities(effects: WantedEffects) -> list[Quantity]:
    deck = effects.deck
    moving = effects.moving
    if moving is None:
        lines = [Quantity("IL", per_load(wanted), of=wanted) for wanted in deck.usual()]
        return deck.usual() if deck.problem.subject.loads else lines
    if moving.when:
        return [POSITION, *(compared(moving) or deck.usual())]
    if deck.problem.kind == "frame":  # Each reaction, in each direction that it takes.
        signs = {each: {part.sign for part in deck.line(each).curve.signed_stretches()} for each in deck.usual()}
        ways = (("max", 1), ("min", -1))
        return [Quantity(k, each.dimension, of=each) for each in signs for k, sign in ways if sign in signs[each]]
    kinds: dict[str, tuple[str, ...]] = {"F": ("max", "min"), "SF": ("max", "min")}
    if deck.finds_absolute_maxima:
        kinds["M"] = ()  # A support moment comes with the least bending moment.
    else:
        kinds["M"] = ("max", "min")
    found = [
        Quantity(k, quantity.dimension, of=quantity)
        for quantity in deck.usual()
        for k in kinds.get(quantity.name, ("max",))
    ]
    if not deck.finds_absolute_maxima:
        return found
    for inner in (Quantity(name, DIMENSIONS[name]) for name in _USUAL_DIAGRAMS[deck.problem.kind]):
        for name, sign in (("max", 1), ("min", -1)):
            with suppress(Undecidable):
                if deck.ordering.sign(effects.absolute(inner).value(sign)) == sign:
                    found.append(Quantity(name, inner.dimension, of=inner))
    return found


def solve(problem: Problem[Any], work: Working) -> None:
    deck = _deck_of(problem, work)
    deck.prepare()
    effects = WantedEffects(deck)
    effects.answer(problem.find or _usual_quantities(effects))


def reference(problem: Problem[Any]) -> Reference:
    """Values that depend on where a load stands are confirmed one by one, as the working finds the place."""
    if isinstance(problem.subject, Structure):
        fixed = reference_solution(problem)
    else:
        fixed = method_named(problem.kind).reference(problem)

    def measure(quantity: Quantity) -> Expr | None:
        if problem.options.moving or quantity.name == "IL":
            return None
        return fixed.measure(quantity)

    return replace(fixed, route=_ROUTE, measure=measure)


METHOD = Method("Influence lines", objection, solve, reference, foresee, uses_lengths=False)
