"""Options for a fresh question. The wrong ones are what the common slips give."""

from sympy import Expr, Rational

from tutor.algebra.exact import tidy
from tutor.model.units import RATIO, Units
from tutor.notation.amounts import customary
from tutor.notation.expressions import working_form
from tutor.notation.numbers import as_decimal, rounded
from tutor.notation.unicode import to_unicode
from tutor.study.bank.entries import LETTERS
from tutor.study.families.family import Draw
from tutor.study.marking.comparing import is_within
from tutor.study.marking.targets import Targets
from tutor.study.slips.diagnosing import Diagnoser
from tutor.working.terms import Value

_APART = Rational(6, 100)
_FALLBACKS = tuple(Rational(*pair) for pair in ((1, 2), (2, 1), (3, 4), (3, 2), (4, 3), (2, 3)))


def typed(value: Expr, like: Value, units: Units) -> str:
    """To four figures, as a student could type it back."""
    if not value.is_number:
        return to_unicode(working_form(value))
    value, units = customary(value, like.dimension, units)
    number = as_decimal(value)
    return f"{rounded(number, 3 - number.adjusted()).normalize():f} {units.text(like.dimension)}".replace(
        "-", "−"
    ).strip()


def wrong_values(targets: Targets, diagnoser: Diagnoser, name: str, draw: Draw) -> list[Expr]:
    """Slips of method first; then the sign; then, if still short, simple multiples. None is a giveaway by its size."""
    right = targets.value(name)
    is_count = right.dimension == RATIO and name.startswith("D") and right.value.is_Integer
    slips = [each.value for each in diagnoser.outcomes(name) if _is_plausible(each.value, right.value)]
    spare = (
        [right.value + step for step in (1, -1, 2, -2, 3)]
        if is_count or right.value == 0
        else [right.value * f for f in _FALLBACKS]
    )
    found: list[Expr] = []
    for value in map(tidy, [*slips, *draw.shuffled(spare)]):
        close = any(value == other if is_count else is_within(value, other, _APART) for other in (right.value, *found))
        if not close and not (is_count and value < 0):
            found.append(value)
    return found


def _is_plausible(value: Expr, right: Expr) -> bool:
    ratio = tidy(value / right) if right != 0 else value
    return bool(ratio.is_number and (right == 0 or Rational(1, 20) < abs(ratio) < 20))


def value_options(targets: Targets, diagnoser: Diagnoser, draw: Draw) -> tuple[str, ...]:
    name = targets.asked[0]
    right = targets.value(name)
    values = [right.value, *wrong_values(targets, diagnoser, name, draw)[:3]]
    return tuple(
        typed(value, right, targets.problem.units) for value in sorted(values, key=targets.problem.ordering.sample)
    )


def statements(targets: Targets, diagnoser: Diagnoser, draw: Draw) -> tuple[tuple[str, ...], str, str]:
    """Claims about the answers, the letters of the true ones, and the true values."""
    names, units = targets.asked, targets.problem.units
    truths = draw.shuffled([True, *(draw.pick(True, False) for _ in names[1:])])
    claims = [(name, truth, 0) for name, truth in zip(names, truths, strict=True)]
    claims += [(name, False, 1) for name in names[: 4 - len(claims)]]
    words = {str(answer.quantity): answer for answer in targets.solution.answers}

    def claim(name: str, truth: bool, index: int) -> str:
        right = targets.value(name)
        value = right.value if truth else wrong_values(targets, diagnoser, name, draw)[index]
        label = f"${to_unicode(right.label)}$"
        subject = f"The {words[name].words}, {label}," if words[name].words else label
        return f"{subject} is {typed(value, right, units)}."

    claims = draw.shuffled(claims)
    letters = ", ".join(letter for letter, (_, truth, _) in zip(LETTERS, claims, strict=False) if truth)
    return tuple(claim(*each) for each in claims), letters, " ".join(claim(name, True, 0) for name in names)
