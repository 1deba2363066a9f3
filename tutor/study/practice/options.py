"""Options for a fresh question. The wrong ones are what the common slips give."""

import re

from sympy import Expr, Rational

from tutor.algebra.exact import tidy
from tutor.exercises.family import Draw
from tutor.model.quantities import COUNTS
from tutor.model.units import Units
from tutor.notation.amounts import customary
from tutor.notation.expressions import exact, working_form
from tutor.notation.numbers import as_decimal, rounded
from tutor.notation.unicode import to_unicode
from tutor.study.bank.entries import LETTERS
from tutor.study.marking.comparing import is_within
from tutor.study.marking.targets import Targets
from tutor.study.slips.diagnosing import Diagnoser
from tutor.working.terms import Value

_APART = Rational(6, 100)
_FALLBACKS = tuple(Rational(*pair) for pair in ((1, 2), (2, 1), (3, 4), (3, 2), (4, 3), (2, 3)))


def typed(value: Expr, like: Value, units: Units) -> str:
    """To four figures, as a student could type it back."""
    if not value.is_number:
        ratio, rest = value.as_coeff_Mul()
        # A decimal among fractions, as 1.5EI beside 3EI/4, would stand out.
        is_a_fraction = ratio.is_Rational and abs(ratio.p) < 1000 and ratio.q < 10_000 and rest.is_Symbol
        return to_unicode(exact(value) if is_a_fraction else working_form(value))
    value, units = customary(value, like.dimension, units)
    number = as_decimal(value)
    figures = rounded(number, 3 - number.adjusted()).normalize()
    return f"{figures:f} {units.text(like.dimension)}".replace("-", "−").strip()


def wrong_values(targets: Targets, diagnoser: Diagnoser, name: str, draw: Draw) -> list[Expr]:
    """What the slips give; then, if there are too few, near counts or simple multiples. All differ in size."""
    right = targets.value(name).value
    is_count = name in (*COUNTS, "zero_force_members")
    slips = [outcome.value for outcome in diagnoser.outcomes(name) if _is_plausible(outcome.value, right)]
    spare = [right + step for step in (1, -1, 2, -2, 3)] if is_count or right == 0 else [right * f for f in _FALLBACKS]
    found: list[Expr] = []
    for value in map(tidy, [*slips, *draw.shuffled(spare)]):
        sizes = [abs(other) for other in (right, *found)]
        if is_count:
            is_new = value >= 0 and value not in sizes
        else:
            is_new = not any(is_within(abs(value), size, _APART) for size in sizes)
        if is_new:
            found.append(value)
    return found


def _is_plausible(value: Expr, right: Expr) -> bool:
    ratio = tidy(value / right) if right != 0 else value
    return bool(ratio.is_number and (right == 0 or Rational(1, 20) < abs(ratio) < 20))


def value_options(targets: Targets, diagnoser: Diagnoser, draw: Draw) -> tuple[str, ...]:
    name = targets.asked[0]
    right = targets.value(name)
    wrong = wrong_values(targets, diagnoser, name, draw)
    values = [right.value, *wrong[:3]]
    if right.sense and "(" not in name and draw.pick(True, False, False):
        # The wrong sign is offered with a second pair, or its twin would give the size away.
        values = [right.value, -right.value, wrong[0], -wrong[0]]
    return tuple(
        typed(value, right, targets.problem.units) for value in sorted(values, key=targets.problem.ordering.sample)
    )


def _as_markup(label: str) -> str:
    """A printed label, written so that it is printed the same again: its subscripts whole, and its words as words."""
    label = re.sub(r"_(\w+(?:,\w+)+)", r"_{\1}", label)
    return "$" + re.sub(r" \(unit load at [^)]*\)| for | at ", r'"\g<0>"', label) + "$"


def statements(targets: Targets, diagnoser: Diagnoser, draw: Draw) -> tuple[tuple[str, ...], str, str]:
    """Claims about the answers, the letters of the true ones, and the true values."""
    names = targets.asked
    units = targets.problem.units
    truths = draw.shuffled([True, *(draw.pick(True, False) for _ in names[1:])])
    claims = [(name, truth, 0) for name, truth in zip(names, truths, strict=True)]
    claims += [(name, False, 1) for name in names[: 4 - len(claims)]]
    words = {str(answer.quantity): answer for answer in targets.solution.answers}
    wrong = {name: wrong_values(targets, diagnoser, name, draw) for name in names}

    def claim(name: str, truth: bool, index: int) -> str:
        right = targets.value(name)
        value = right.value if truth else wrong[name][index]
        label = _as_markup(to_unicode(right.label))
        subject = f"The {words[name].words}, {label}," if words[name].words else label
        return f"{subject} is {typed(value, right, units)}."

    claims = draw.shuffled(claims)
    letters = ", ".join(letter for letter, (_, truth, _) in zip(LETTERS, claims, strict=False) if truth)
    return tuple(claim(*parts) for parts in claims), letters, " ".join(claim(name, True, 0) for name in names)
