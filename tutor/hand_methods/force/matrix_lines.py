"""Writing matrices, and solving for the redundants with one."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, components, is_monomial, tidy
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.force.redundants import Redundants
from tutor.working.equations import Condition
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, add_up, plain

Matrix = Sequence[Sequence[Term]]
_LARGEST_INVERTED = 3


def factored(matrix: Matrix) -> list[Expr | list[list[Expr]]]:
    """With symbols that every entry shares, such as 1/EI, taken outside."""
    parts = {part for line in matrix for entry in line for part in components(entry.value)}
    factor = parts.pop() if len(parts) == 1 and all(map(is_monomial, parts)) else ONE
    entries = [[tidy(entry.value / factor) for entry in line] for line in matrix]
    return [entries] if factor == 1 else [factor, entries]


def record_matrix(work: Working, label: str, matrix: Matrix) -> None:
    work.reveal(name for line in matrix for entry in line if entry.value != 0 for name in entry.inputs)
    work.matrices(f"{label} =", *factored(matrix))


def column(entries: Sequence[Term]) -> list[list[Term]]:
    return [[entry] for entry in entries]


def transposed(matrix: Matrix) -> list[list[Term]]:
    return [list(line) for line in zip(*matrix, strict=True)]


def dot(first: Sequence[Term], second: Sequence[Term]) -> Term:
    return add_up(plain(a) * plain(b) for a, b in zip(first, second, strict=True) if a.value != 0 and b.value != 0)


def product(first: Matrix, second: Matrix) -> list[list[Term]]:
    columns = transposed(second)
    return [[plain(dot(line, each)) for each in columns] for line in first]


def record_solution(redundants: Redundants, label: str, matrix: Matrix, side_label: str, sides: Sequence[Term]) -> None:
    """Solve matrix × X = sides: by the inverse where that is a hand calculation, and otherwise as equations."""
    work, unknowns = redundants.work, list(redundants.unknowns.values())
    plainly = all(len(components(entry.value)) <= 1 for line in matrix for entry in line)
    if len(unknowns) == 1:
        work.say(f"So $[X] = {label}^{{−1}}{side_label}$, and the matrix has only one entry.")
        redundants.record_value(1, sides[0] / matrix[0][0])
    elif len(unknowns) <= _LARGEST_INVERTED and plainly:
        inverse = _inverse(matrix)
        record_matrix(work, f"{label}^{{−1}}", inverse)
        work.matrices(f"[X] = {label}^{{−1}}{side_label} =", *factored(inverse), "×", *factored(column(sides)))
        for number, line in enumerate(inverse, start=1):
            redundants.record_value(number, dot(line, sides))
    else:
        work.say("Write out the rows, and solve them by elimination.")
        rows = (zip(line, unknowns, strict=True) for line in matrix)
        lefts = [add_up(plain(entry) * size for entry, size in pairs if entry.value != 0) for pairs in rows]
        redundants.solve([Condition(left, plain(side)) for left, side in zip(lefts, sides, strict=True)])


def _inverse(matrix: Matrix) -> list[list[Term]]:
    size, sources = len(matrix), tuple(name for line in matrix for entry in line for name in entry.inputs)
    rows = [{index: entry.value for index, entry in enumerate(line)} for line in matrix]
    columns = []
    for unit in range(size):
        solution = solve_linear([(row, ONE if i == unit else ZERO) for i, row in enumerate(rows)], range(size))
        if not solution.unique:
            raise ZeroDivisionError("the matrix has no inverse")
        columns.append([Number(solution.values[index], sources) for index in range(size)])
    return transposed(columns)
