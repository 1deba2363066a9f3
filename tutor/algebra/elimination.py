"""Sparse Gauss-Jordan elimination over any of the fields."""

from collections import defaultdict

from tutor.algebra.fields import Element, SurdField

SparseRow = dict[int, Element]  # Unknowns are columns 0, 1, ...; right-hand sides are columns −1, −2, ...


def eliminate(rows: list[SparseRow], field: SurdField, in_order: bool) -> tuple[dict[int, SparseRow], list[SparseRow]]:
    """Reduce the rows in place. Returns ({pivot column: rest of its row}, the rows left with no unknown).

    `in_order` takes the earliest columns as pivots; otherwise they are chosen to keep the rows short.
    """
    users: dict[int, set[int]] = defaultdict(set)
    for index, row in enumerate(rows):
        for column in row:
            if column >= 0:
                users[column].add(index)
    waiting = set(range(len(rows)))
    pivots: dict[int, SparseRow] = {}
    while choice := (_earliest if in_order else _sparsest)(rows, waiting, users, field):
        index, column = choice
        waiting.remove(index)
        row = rows[index]
        for other in row:
            users[other].discard(index)
        pivot = row.pop(column)
        inverse = 1 / pivot
        pivots[column] = row = {other: entry * inverse for other, entry in row.items()}
        for target in users.pop(column):
            _subtract(rows[target], column, row, field)
            for other in row:
                if other >= 0:
                    (users[other].add if other in rows[target] else users[other].discard)(target)
    for row in reversed(pivots.values()):
        for column in [column for column in row if column in pivots]:
            _subtract(row, column, pivots[column], field)
    return pivots, [rows[index] for index in waiting if rows[index]]


def _subtract(row: SparseRow, column: int, pivot_row: SparseRow, field: SurdField) -> None:
    factor = row.pop(column)
    for other, entry in pivot_row.items():
        if other not in row:
            row[other] = -(factor * entry)
        elif (result := field.difference(row[other], factor * entry)) is None:
            del row[other]
        else:
            row[other] = result


def _earliest(
    rows: list[SparseRow], waiting: set[int], users: dict[int, set[int]], field: SurdField
) -> tuple[int, int] | None:
    column = min((column for column, indices in users.items() if indices), default=None)
    return None if column is None else (min(users[column], key=lambda index: len(rows[index])), column)


def _sparsest(
    rows: list[SparseRow], waiting: set[int], users: dict[int, set[int]], field: SurdField
) -> tuple[int, int] | None:
    """Markowitz's rule on the shortest rows, putting off any division by a long entry."""
    candidates: list[tuple[bool, int, int, int]] = []
    simple_rows = 0
    for index in sorted(waiting, key=lambda index: len(rows[index])):
        row = rows[index]
        columns = [column for column in row if column >= 0]
        if columns:
            best = min(
                (not field.is_simple(row[column]), (len(users[column]) - 1) * (len(columns) - 1), index, column)
                for column in columns
            )
            candidates.append(best)
            simple_rows += not best[0]
            if simple_rows == 6 or best[:2] == (False, 0):
                break
    return min(candidates)[2:] if candidates else None
