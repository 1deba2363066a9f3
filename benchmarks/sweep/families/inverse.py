"""Inverse questions: a problem in symbols, with numbers for all of them but one."""

from collections.abc import Callable

from sympy import Rational

import tutor
from benchmarks.sweep.draw import Data, Draw, file_text
from benchmarks.sweep.families import beams, frames, members, spans, trusses
from benchmarks.sweep.sizes import usual_numbers

_DIRECT = [beams.determinate, beams.indeterminate, beams.load_anywhere, beams.load_anywhere, frames.square,
           trusses.determinate, spans.arch, spans.cable, spans.bridge, spans.ring_beam, members.section,
           members.column, members.eccentric_load, members.dam, members.bar]  # fmt: skip
_UNKNOWNS = {"W", "w", "P", "M", "L", "a", "b", "d", "h", "t", "e", "R"}


def question(draw: Draw) -> Data:
    family = draw.choice(_DIRECT)
    while True:
        if data := _inverted(draw, family, seed=str(draw.random())):
            return data


def _inverted(draw: Draw, family: Callable[[Draw], Data], seed: str) -> Data | None:
    """The condition lies between its values at two sizes of the unknown, so there is a root between them."""
    general = family(Draw(seed, symbolic=True))
    numbers = usual_numbers(tutor.loads(file_text(general)))
    unknowns = sorted(_UNKNOWNS & set(numbers))
    asked = general["find"]
    if not unknowns or not asked or asked[0].startswith("arg") or "least_base_width" in asked:
        return None
    unknown = draw.choice(unknowns)
    size = numbers.pop(unknown)
    given = {name: value for name, value in numbers.items() if name in ("EI", "AE")}
    values = []
    for trial in (size, size * Rational(5, 4)):
        direct = family(Draw(seed, True, {**numbers, unknown: trial})) | given
        direct["find"] = direct["find"][:1]
        values += tutor.solve(tutor.loads(file_text(direct))).answers.values()
    if not all(value.is_number for value in values) or abs(values[1] - values[0]) <= abs(values[0]) / 20:
        return None
    data = family(Draw(seed, True, numbers)) | given
    condition, *others = data["find"][:2]
    target = Rational(f"{float(sum(values) / 2):.3g}")
    return data | {"such_that": {condition: target}, "find": [unknown, *others]}
