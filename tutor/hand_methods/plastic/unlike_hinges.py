"""Several hinges under distributed loads, each with a distance of its own."""

from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr, Float

from tutor.algebra.exact import DIGITS, X, approximate, substitute, tidy, variable
from tutor.hand_methods.plastic.trials import Trial
from tutor.mechanics.limit.kinematics import HingeKinematics
from tutor.mechanics.limit.places import stationary_places
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.units import LENGTH
from tutor.notation.markup import Markup
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Number, Term, plain

_MOST_HINGES = 3  # With more, the formula would fill a page.
_MOST_ROUNDS = 6
_SETTLED = 5e-4  # The share of its member that a hinge may still be from its place.


def in_own_distances(trial: Trial, names: Mapping[CriticalSection, str]) -> Trial | None:
    """The same mechanism, with a symbol for the place of each such hinge. None if they cannot move separately."""
    placed = trial.mechanism
    distances = {section: variable(f"x_{names[section]}") for section in placed.hinges if section.kind == "peak"}
    if not 1 < len(distances) <= _MOST_HINGES:
        return None
    places = {section: distances.get(section, placed.places[section]) for section in placed.hinges}
    if (general := HingeKinematics(placed.assembly, places).only()) is None:
        return None
    bending = [member.name for member in placed.assembly.structure.members if not member.is_bar]
    pairs = (pair for name in bending for pair in zip(placed.parts[name], general.parts[name], strict=True))
    scale = next(tidy(known.turn / part.turn) for known, part in pairs if known.turn != 0)
    settled = {distance: placed.places[section] for section, distance in distances.items()}
    mechanism = general.changed(lambda value: value * scale)
    return replace(trial, work=replace(trial.work, mechanism=mechanism, settled=settled))


def record_rounds(work: Working, number: int, trial: Trial, formula: Term, label: Markup) -> dict[Expr, Term]:
    """Moves each hinge in turn to its worst place. Returns where they settle."""
    mechanism = trial.mechanism
    settled = trial.work.settled
    size = trial.work.size
    sections = {place: section for section, place in mechanism.places.items() if place in settled}
    work.say(
        f"The hinges form where {{}} is {'a minimum' if trial.sought.sense > 0 else 'a maximum'}. Start with each in "
        "the middle of its load. Then vary one distance at a time, and make the derivative zero.",
        label,
    )
    places = {distance: section.middle for distance, section in sections.items()}
    rows: list[list[Cell]] = [["Start", *places.values(), approximate(substitute(formula.value, places))]]
    for count in range(1, _MOST_ROUNDS + 1):
        for distance, section in sections.items():
            alone = substitute(formula.value, places | {distance: X})
            roots = stationary_places(alone, section, mechanism.assembly.structure.ordering)
            best = min(roots, key=lambda root: abs(size(root - settled[distance])), default=places[distance])
            length = section.member.length
            places[distance] = tidy(length * Float(size(best / length), DIGITS))
        rows.append([str(count), *places.values(), substitute(formula.value, places)])
        if all(abs(size((places[d] - settled[d]) / s.member.length)) < _SETTLED for d, s in sections.items()):
            break
    work.table(["Round", *sections, label], rows)
    work.say("The distances converge to these values.")
    return {
        distance: plain(work.let(f"{distance}_{number}", Number(place, formula.inputs), LENGTH, label=str(distance)))
        for distance, place in settled.items()
    }
