"""Two or three linear equations, solved by elimination and back-substitution as they are by hand.

2 × (2) + 5 × (3):  −25t_CD = 120      (4)
t_CD = −120/25 = −4.8
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations, permutations

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.notation.numbers import ends_soon
from tutor.readonly import readonly
from tutor.steps.sums import opposite_of, positives_first, times
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import Number, Term, add_up, term
from tutor.working.writing import Stage, write

_MOST_EQUATIONS = 3
_LARGEST_MULTIPLIER = 30
_LARGEST_TO_AVOID_ROUNDING = 999


@readonly
class Row:
    """Σ coefficient × unknown = constant, with the signs that its numbered equation has on the page."""

    coefficients: Mapping[Unknown, Expr]  # None is zero.
    constant: Expr
    sources: tuple[str, ...]
    number: int = 0


def suits_elimination(rows: Sequence[Row]) -> bool:
    """Whether there are few enough, and every multiplier will be a number."""
    first, *others = (factor for row in rows for factor in row.coefficients.values())
    return len(rows) <= _MOST_EQUATIONS and all(tidy(factor / first).is_number for factor in others)


def record_elimination(work: Working, rows: Sequence[Row]) -> None:
    """Names every unknown. The `rows` must be written already, and must settle them all."""
    pool = list(rows)
    found: list[str] = []
    while pool := [row for row in pool if _open(work, row)]:
        with work.together():
            row, derived = _with_one_unknown(work, pool)
            found.append(_record_root(work, row, found, is_just_written=bool(derived)))
        pool = [*derived, *pool]


def _open(work: Working, row: Row) -> list[Unknown]:
    return [size for size in row.coefficients if size.target not in work]


def _with_one_unknown(work: Working, rows: list[Row]) -> tuple[Row, list[Row]]:
    """Such an equation, and all those that were written on the way to it."""
    if ready := [row for row in rows if len(_open(work, row)) == 1]:
        return min(ready, key=lambda row: len(row.coefficients)), []
    for first, second in permutations(rows, 2):
        is_same_pair = first.coefficients.keys() == second.coefficients.keys()
        if is_same_pair and _says_equal(first) and _combined(first, second, _open(work, first)[0])[0].coefficients:
            return _substituted(work, first, second)
    for first, second in combinations(rows, 2):
        for size in (size for size in _open(work, first) if size in second.coefficients):
            if len(_open(work, _combined(first, second, size)[0])) == 1:
                pair = [_with_values_put_in(work, row) for row in (first, second)]
                last = _written(work, *_combined(pair[0], pair[1], size))
                return last, [last, *pair]
    sizes = dict.fromkeys(size for row in rows for size in _open(work, row))
    size = min(sizes, key=lambda each: sum(each in row.coefficients for row in rows))
    pivot, *others = (row for row in rows if size in row.coefficients)
    derived = [_written(work, *_combined(pivot, other, size)) for other in others]
    last, more = _with_one_unknown(work, [*(row for row in rows if size not in row.coefficients), *derived])
    return last, [*more, *derived]


def _says_equal(row: Row) -> bool:
    """As at a symmetrical joint: two unknowns are equal, or equal and opposite."""
    factors = list(row.coefficients.values())
    return row.constant == 0 and len(factors) == 2 and factors[0] in (factors[1], -factors[1])


def _substituted(work: Working, equality: Row, other: Row) -> tuple[Row, list[Row]]:
    """The `other` equation with one unknown put for its equal; and that with the equality."""
    (kept, one), (gone, two) = equality.coefficients.items()
    sign = tidy(-one / two)
    factor = tidy(other.coefficients[kept] + sign * other.coefficients[gone])
    equal = write(times(kept, sign), Stage.SYMBOLS)
    reason = prose(f"From Eq. ({equality.number}), {{}} = {{}}. Put this in Eq. ({other.number})", gone.label, equal)
    last = _written(work, Row({kept: factor}, other.constant, (*equality.sources, *other.sources)), reason)
    return last, [last, replace(equality, coefficients={gone: ONE, kept: -sign})]


def _combined(first: Row, second: Row, size: Unknown) -> tuple[Row, Prose]:
    """Without that unknown, and the words that say how. The multipliers are whole numbers where they can be."""
    ratio = tidy(-first.coefficients[size] / second.coefficients[size])
    one, other = ONE, ratio
    largest = _LARGEST_MULTIPLIER if ends_soon(ratio) else _LARGEST_TO_AVOID_ROUNDING
    if ratio.is_Rational and max(abs(ratio.p), ratio.q) <= largest:
        other, one = ratio.as_numer_denom()
    sums = {
        each: tidy(one * first.coefficients.get(each, ZERO) + other * second.coefficients.get(each, ZERO))
        for each in {**first.coefficients, **second.coefficients}
    }
    row = Row(
        {each: factor for each, factor in sums.items() if factor != 0},
        tidy(one * first.constant + other * second.constant),
        (*first.sources, *second.sources),
    )
    sign, other = ("−", tidy(-other)) if other < 0 else ("+", other)
    return row, prose(f"{{}} {sign} {{}}", _multiple(one, first), _multiple(other, second))


def _multiple(factor: Expr, row: Row) -> Prose:
    return prose(f"Eq. ({row.number})") if factor == 1 else prose(f"{{}} × Eq. ({row.number})", factor)


def _right_side(work: Working, row: Row) -> Term:
    """With the values found so far moved across to it."""
    known = [-_product(factor, work[size.target]) for size, factor in row.coefficients.items() if size.target in work]
    return add_up([term(row.constant), *known, Number(ZERO, row.sources)])


def _product(factor: Expr, size: Term) -> Term:
    return times(size, factor) if factor in (1, -1) else term(factor) * size


def _with_values_put_in(work: Working, row: Row) -> Row:
    known = [size for size in row.coefficients if size.target in work]
    if not known:
        return row
    right = _right_side(work, row)
    rest = Row({size: row.coefficients[size] for size in _open(work, row)}, right.value, right.inputs)
    return _written(work, rest, prose(f"Putting {{}} in Eq. ({row.number})", known[0].label))


def _written(work: Working, row: Row, reason: Prose) -> Row:
    work.numbered.append(len(work.numbered) + 1)
    left = add_up(_product(factor, size) for size, factor in row.coefficients.items())
    work.add(Equation(left, Number(row.constant), reason, work.numbered[-1], numbers=False), row.sources)
    return replace(row, number=work.numbered[-1])


def _record_root(work: Working, row: Row, earlier: Sequence[str], is_just_written: bool) -> str:
    """It rests on the `earlier` roots, since their equations may be among those that it used. Returns its name."""
    (size,) = _open(work, row)
    factor = row.coefficients[size]
    right = _right_side(work, replace(row, sources=(*row.sources, *earlier)))
    if work.ordering.sample(factor) < 0:
        factor, right = tidy(-factor), opposite_of(right)
    root = positives_first(right)
    if factor != 1:
        root = root / Number(factor)
    reason = "" if is_just_written else f"From Eq. ({row.number})"
    return work.let(size.target, root, size.dimension, label=size.label, sense=size.sense, reason=reason).name
