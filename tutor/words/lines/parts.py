"""Parts, such as `BC`, `the second span` and `the left column`, as stretches of the line."""

from tutor.algebra.exact import ZERO
from tutor.words.lines.axis import Axis, Stretch
from tutor.words.lines.slots import names_of, which_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import unclear

ORDINALS = {"first": 0, "left": 0, "second": 1, "third": 2, "last": -1, "right": -1, "other": -1}


def stretches_of_parts(line: Axis, parts: list[Phrase]) -> list[Stretch]:
    """Each part must exist."""
    stretches = []
    for part in parts:
        found = matching_stretches(line, part)
        if not found:
            raise unclear([part], "there is no such part.")
        stretches += [line.in_order(start, end) for start, end in found]
    return stretches


def matching_stretches(line: Axis, part: Phrase) -> list[Stretch]:
    if names := names_of(part):
        letters = list(names[0])
        if not set(letters) <= set(line.points):
            raise unclear([part], "the question does not say where that is.")
        first, second = letters
        return [line.in_order(line.points[first], line.points[second])]
    if part.mark == "beam":
        return [line.usual_stretch]
    choices = _choices(line, part)
    words = which_of(part) or ["each"]
    if words in (["end"], ["external"]):
        return list(dict.fromkeys(choices[:1] + choices[-1:]))
    return [stretch for which in words for stretch in _chosen(line, which, choices)]


def _choices(line: Axis, part: Phrase) -> list[Stretch]:
    if part.mark == "column":
        return [(ZERO, line.corners[0]), (line.corners[-1], line.length)] if line.corners else []
    return line.overhangs if part.mark == "overhang" else line.spans


def _chosen(line: Axis, which: str, choices: list[Stretch]) -> list[Stretch]:
    if which in ("middle", "internal"):
        return choices[1:-1]
    if which in ("shorter_span", "longer_span"):
        by_length = sorted(choices, key=lambda span: line.size(span[1] - span[0]))
        return by_length[:1] if which == "shorter_span" else by_length[-1:]
    if which in ORDINALS:
        from_there = choices[ORDINALS[which] :]
        return from_there[:1]
    return choices
