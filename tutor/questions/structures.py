"""The statement of a beam, frame or truss: complete enough to work from without the figure."""

from functools import partial

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.mechanics.assembly import Assembly
from tutor.model.coordinates import Coordinate
from tutor.model.decks import without_deck_loads
from tutor.model.problem import Problem
from tutor.model.quantities import COUNTS
from tutor.model.sections import Section
from tutor.model.structure import End, Structure
from tutor.model.units import (
    Units,
)
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup, Word, row
from tutor.questions.beams import beam_in_words
from tutor.questions.loads import Say, load_sentences
from tutor.questions.masses import mass_sentences, with_masses
from tutor.questions.member_properties import property_sentences, rigidity_labels
from tutor.questions.moving_loads import deck_sentences
from tutor.questions.outlines import outline_in_words
from tutor.questions.sections import section_in_words
from tutor.questions.signs import signs_used
from tutor.questions.supports import support_phrases
from tutor.questions.trials import trial_sentence
from tutor.sketch.loading import loaded_structure
from tutor.working.prose import Prose, Slot, prose, series
from tutor.working.records import Figure, Question

_MOVEMENTS = {"dv": ("deflection", "downward", "upward"), "dh": ("displacement", "to the right", "to the left"),
              "theta": ("rotation", "clockwise", "anticlockwise")}  # fmt: skip
_BY_STATICS = ("statics", "floating-beam", "joints", "sections", "tension-coefficients", "influence-line")


def pose(problem: Problem[Structure]) -> Question:
    structure = problem.subject
    say = partial(_as_typed, problem)
    sentences = [
        _shape_and_supports(problem, say),
        *_joints(structure),
        *deck_sentences(problem, say),
        *load_sentences(without_deck_loads(structure), say),
        *mass_sentences(problem.options.masses, say),
        *_sections(structure, problem.units),
        *property_sentences(structure, say, problem.method == "plastic", _stiffness_matters(problem)),
        *_factors(problem, say),
        *_directions(problem, say),
    ]
    caption = f"The {structure.kind} and its loads" if structure.loads else f"The {structure.kind}"
    labels, meaning = rigidity_labels(problem, say)
    figure = Figure(
        prose(caption) + meaning, lambda: with_masses(loaded_structure(structure, problem.units, labels), problem, say)
    )
    return Question(series(sentences, " ", " "), Prose(), figure, signs_for=partial(signs_used, structure))


def _as_typed(problem: Problem[Structure], text: str | Prose, *slots: Slot) -> Prose:
    """An amount keeps the unit that the question gave it, since the working starts by converting that."""
    typed: dict[object, Markup] = {
        (each.value, each.dimension): row(working_form(each.typed), Word(f" {each.unit}"))
        for each in problem.conversions
    }
    filled = [typed.get(slot, slot) if isinstance(slot, tuple) else slot for slot in slots]
    return prose(text, *filled, units=problem.units)


def _stiffness_matters(problem: Problem[Structure]) -> bool:
    if problem.method in ("plastic", "indeterminacy"):
        return False
    if problem.method not in _BY_STATICS:
        return True
    if any((quantity.of or quantity).name in ("dv", "dh", "theta", "U") for quantity in problem.find):
        return True
    return problem.method == "influence-line" and Assembly(problem.subject).redundancy != 0


def _shape_and_supports(problem: Problem[Structure], say: Say) -> Prose:
    structure = problem.subject
    if structure.kind == "beam":
        counts_reactions = problem.method == "indeterminacy" or any(each.name in COUNTS for each in problem.find)
        return beam_in_words(structure, say, structure.is_loaded_only_across and not counts_reactions)
    supports = support_phrases(structure, say)
    held = say(" It is {}.", supports) if supports else say(" It has no supports.")
    tips = [joint for joint, ends in structure.ends_at.items() if len(ends) == 1 and joint not in structure.support_at]
    if supports and tips and structure.kind == "frame":
        held += say(f" It is free at {listed(tips)}.")
    return outline_in_words(structure, problem.units, say) + held


def _joints(structure: Structure) -> list[Prose]:
    sentences = [
        f"End {end.near} of {end} carries no {action.replace('axial', 'axial force')}."
        for end, action in structure.releases
    ]
    if structure.hinges:
        hinges = "are internal hinges" if structure.hinges[1:] else "is an internal hinge"
        sentences.append(f"There {hinges} at {listed(structure.hinges)}.")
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
    shape = problem.options.shape_factor
    safety = problem.options.safety_factor
    sentences = []
    if shape:
        sentences.append(say("The shape factor is {}.", shape))
    if safety:
        sentences.append(say("The factor of safety is {}.", safety.value))
    if safety and safety.increase != 0:
        sentences.append(say("The allowable stress is raised by {}%.", tidy(100 * safety.increase)))
    if (factor := problem.options.load_factor) and problem.method == "plastic":
        sentences.append(say("The loads are working loads, and the load factor is {}.", factor))
    return sentences


def _directions(problem: Problem[Structure], say: Say) -> list[Prose]:
    """What the answer depends on, besides the structure."""
    sentences = []
    if coordinates := problem.options.coordinates:
        phrases = [say(f"({n}) {_coordinate(coordinate)}") for n, coordinate in enumerate(coordinates, 1)]
        sentences.append(say("The coordinates are {}.", series(phrases, "; ", "; and ")))
    if problem.options.trial:
        joints = problem.subject.joints
        sentences.append(trial_sentence(problem, tidy(joints[-1].place.x - joints[0].place.x)))
    return sentences


def _coordinate(coordinate: Coordinate) -> str:
    movement, positive, negative = _MOVEMENTS[coordinate.movement]
    where = f"of end {coordinate.place}" if isinstance(coordinate.place, End) else f"at {coordinate.place}"
    return f"the {movement} {where}, {negative if coordinate.sign < 0 else positive}"
