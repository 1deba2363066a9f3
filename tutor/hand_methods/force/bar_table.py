"""The table of a redundant truss: P, each k, and their products."""

from collections.abc import Mapping, Sequence
from itertools import combinations_with_replacement

from tutor.model.structure import Member
from tutor.notation.markup import Markup, Operator, row
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow
from tutor.working.terms import NOTHING, Term, Value, add_up, named
from tutor.working.writing import Stage, write

_MOST_PRODUCTS = 5  # Two redundants. With more, the table would not fit a page.
Pair = tuple[int, int]


def record_bar_table(work: Working, forces: Mapping[Member, Sequence[Value]]) -> dict[Pair, Term]:
    """`forces` holds P, k₁, k₂, ... for each bar. Returns ΣPkL/AE or ΣkkL/AE for each pair of those columns."""
    first = next(iter(forces))
    pairs = [(i, j) for i, j in combinations_with_replacement(range(len(forces[first])), 2) if j]
    rigidities = {bar.AE for bar in forces}
    common = None if len(rigidities) > 1 else first.AE  # Left to the end, which keeps the entries a handy size.

    def product(bar: Member, pair: Pair) -> Term:
        one, other = (forces[bar][index] for index in pair)
        formula = (one**2 if pair[0] == pair[1] else one * other) * named("L", bar.length)
        return formula if common is not None else NOTHING if bar.AE is None else formula / named("AE", bar.AE)

    def title(pair: Pair) -> Markup:
        return write(product(next((bar for bar in forces if bar.AE is not None), first), pair), Stage.SYMBOLS)

    shown = pairs if len(pairs) <= _MOST_PRODUCTS else []
    head: list[Cell] = ["Member", "$L$", *["$AE$"] * (common is None), *(force.label for force in forces[first])]
    rows = []
    for bar, values in forces.items():
        rigidity: list[Cell] = ["rigid" if bar.AE is None else bar.AE] * (common is None)
        rows.append(TableRow([bar.name, bar.length, *rigidity, *values, *(product(bar, pair) for pair in shown)]))
    sums: dict[Pair, Term] = {}
    for pair in pairs:
        total = add_up(product(bar, pair) for bar in forces if all(forces[bar][i].value != 0 for i in pair))
        if total is not NOTHING:
            name, label = f"sum_{pair[0]}_{pair[1]}", row(Operator("Σ", spaced=False), title(pair))
            if shown:
                total = work.keep(name, total, label=label)
            else:
                total = work.let(name, total, label=label, symbols=False, when_used=True)
        sums[pair] = total
    if shown:
        rows.append(TableRow(["Sum", *[None] * (len(head) - 1), *(sums[pair] for pair in shown)], "total"))
    work.table([*head, *map(title, shown)], rows, "Forces in the bars, tension positive")
    return sums if common is None else {pair: total / named("AE", common) for pair, total in sums.items()}
