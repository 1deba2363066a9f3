"""The masses on a structure, in words and on its figure."""

from dataclasses import replace

from tutor.model.masses import LumpedMass
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.model.units import FORCE, MASS
from tutor.questions.loads import Say
from tutor.sketch.canvas import Canvas, extent
from tutor.sketch.shapes import Area, Label, Shape, Sketch
from tutor.working.prose import Prose, series

_WAYS = {"dv": "vertically", "dh": "horizontally"}


def _size(mass: LumpedMass, say: Say) -> Prose:
    return say("{}", (mass.inertia.size, FORCE if mass.inertia.gravity else MASS))


def mass_sentences(masses: tuple[LumpedMass, ...], say: Say) -> list[Prose]:
    sentences = []
    for movement, way in _WAYS.items():
        phrases = [
            say("a {} of {} at {}", "weight" if mass.inertia.gravity else "mass", _size(mass, say), mass.joint)
            for mass in masses
            if mass.movement == movement
        ]
        if phrases:
            sentences.append(
                say("It carries {}, which {} {}.", series(phrases), "move" if phrases[1:] else "moves", way)
            )
    return [*sentences, say("Neglect the mass of the members.")] if masses else []


def with_masses(sketch: Sketch, problem: Problem[Structure], say: Say) -> Sketch:
    canvas = Canvas(problem.units, problem.ordering)
    places = {joint: canvas.point(place) for joint, place in problem.subject.places.items()}
    half = 0.03 * extent(places.values())
    shapes: list[Shape] = list(sketch.shapes)
    for mass in problem.options.masses:
        x, y = places[mass.joint]
        shapes.append(Area([(x - half, y - half), (x + half, y - half), (x + half, y + half), (x - half, y + half)]))
        shapes.append(Label((x, y + half), _size(mass, say).parts[0], (0, 1), "load"))
    return replace(sketch, shapes=shapes)
