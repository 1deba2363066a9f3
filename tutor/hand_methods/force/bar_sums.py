"""The sums of products that a redundant truss needs, from its table of P and each k."""

from collections.abc import Mapping, Sequence
from itertools import combinations_with_replacement

from tutor.model.structure import Member
from tutor.notation.markup import Markup
from tutor.steps.virtual_work.bar_table import Column, record_bar_table, sum_label
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, named
from tutor.working.writing import Stage, write

_MOST_PRODUCTS = 5  # Two redundants. With more, the table would not fit a page.
Pair = tuple[int, int]


def record_bar_sums(work: Working, forces: Mapping[Member, Sequence[Value]]) -> dict[Pair, Term]:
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

    # With no load on the truss, P and its products would be columns of zeros.
    skipped = all(values[0].value == 0 for values in forces.values()) and bool(pairs)
    tabled = [pair for pair in pairs if pair[0] or not skipped]
    tabled *= len(tabled) <= _MOST_PRODUCTS
    sums: dict[Pair, Term] = {}
    for pair in pairs:
        total = add_up(product(bar, pair) for bar in forces if all(forces[bar][i].value != 0 for i in pair))
        if total is not NOTHING:
            name, label = f"sum_{pair[0]}_{pair[1]}", sum_label(title(pair))
            if tabled:
                total = work.keep(name, total, label=label)
            else:
                total = work.let(name, total, label=label, symbols=False, when_used=True)
        sums[pair] = total
    columns = [Column(values[0].label, values) for values in zip(*forces.values(), strict=True)][skipped:]
    columns += [Column(title(pair), [product(bar, pair) for bar in forces], sums[pair]) for pair in tabled]
    record_bar_table(work, list(forces), columns)
    return sums if common is None else {pair: total / named("AE", common) for pair, total in sums.items()}
