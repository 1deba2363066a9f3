"""What each symbol of an inverse problem stands for, from where the file puts it."""

from collections.abc import Iterator
from typing import Any

from tutor.algebra.exact import symbol
from tutor.kinds.kind import Kind
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.reading.nodes import Fields, Node

_BY_KEY = {
    "point": "load", "udl": "UDL", "moment": "couple", "torque": "torque", "power": "power", "mass": "mass",
    "speed": "speed", "at": "distance",
    "from": "distance", "to": "distance", "settlement": "settlement", "temperature": "rise of temperature",
    "k": "spring stiffness", "b": "width", "d": "depth", "t": "thickness", "tf": "flange thickness",
    "tw": "web thickness", "inner": "inner diameter", "length": "length", "EI": "flexural rigidity",
    "I": "moment of inertia", "A": "area", "E": "modulus of elasticity", "Mp": "plastic moment",
}  # fmt: skip
_LONGEST_SYMBOL = 3
_DIAMETERS = {"circle": "diameter", "tube": "outer diameter"}


def symbol_words(problem: Problem[Any], kind: Kind[Any], fields: Fields) -> tuple[tuple[str, str], ...]:
    """Only for a symbol that is the whole of a value, and always of the same thing."""
    found: dict[str, set[str]] = {each.name: set() for each in problem.symbols}
    declared = {each.key: each.words for each in kind.fields if each.dimension}
    for key, node in fields.items():
        if node.is_text and str(node.content).strip() in found:
            words = declared.get(key) or _BY_KEY.get(key, "")
            if len(key) <= _LONGEST_SYMBOL:  # "Modulus E" loses its E, but "bending moment" keeps its last word.
                words = words.removesuffix(f" {key}")
            found[node.text()].add(words if words[:1].islower() else _BY_KEY.get(key, ""))
        elif key not in ("joints", "such_that", "let", "find", "assume"):
            for name, words in _within(node):
                if name in found:
                    found[name].add(words)
    if problem.kind == "beam":
        for name in found:
            found[name].update(_lengths(problem.subject, name))
    return tuple((name, min(words)) for name, words in found.items() if len(words) == 1 and min(words))


def _within(node: Node) -> Iterator[tuple[str, str]]:
    if node.is_mapping:
        texts = {key.text(): str(value.content).strip() for key, value in node.pairs() if value.is_text}
        for key, text in texts.items():
            diameter = _DIAMETERS.get(texts.get("shape", "")) if key == "d" else None
            yield text, diameter or _BY_KEY.get(key, "")
    if not node.is_text:
        for inner in [value for _, value in node.pairs()] if node.is_mapping else node.items():
            yield from _within(inner)


def _lengths(beam: Structure, name: str) -> Iterator[str]:
    xs = [place.x for place in beam.places.values()]
    held = [place.x for joint, place in beam.places.items() if joint in beam.support_at]
    if len(held) > 1 and symbol(name) in (held[0] - xs[0], xs[-1] - held[-1]):
        yield "overhang"
    elif any(right - left == symbol(name) for left, right in zip(held, held[1:], strict=False)):
        yield "span"
    elif xs[-1] - xs[0] == symbol(name):
        yield "length"
    elif symbol(name) in xs:
        yield "distance"
