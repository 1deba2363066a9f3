"""The sums of products that a redundant truss needs, from its table of P and each k."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

from tutor.model.structure import Member
from tutor.model.units import DEFLECTION, FORCE, Dimension
from tutor.notation.markup import Markup
from tutor.steps.virtual_work.bar_table import Column, record_bar_table, sum_label, times_force
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, named
from tutor.working.writing import Stage, write

_MOST_PRODUCTS = 5  # Two redundants. With more, the table would not fit a page.
FLEXIBILITY = Dimension("length per force", -1, 1)
Pair = tuple[int, int]


def record_bar_sums(work: Working, forces: Mapping[Member, Sequence[Value]]) -> dict[Pair, Term]:
    """`forces` holds P, k₁, k₂, ... for each bar. Returns ΣPkL/AE or ΣkkL/AE for each pair of those columns."""
    products = _BarProducts(forces)
    columns = [Column(values[0].label, values) for values in zip(*forces.values(), strict=True)]
    if columns:
        columns[0] = columns[0]._replace(dimension=FORCE)
    pairs = [pair for pair in combinations_with_replacement(range(len(columns)), 2) if pair != (0, 0)]
    tabled = pairs
    if pairs and all(force.value == 0 for force in columns[0].entries):
        # With no load on the truss, P and its products would be columns of zeros.
        columns = columns[1:]
        tabled = [pair for pair in pairs if 0 not in pair]
    if len(tabled) > _MOST_PRODUCTS:
        tabled = []
    sums = {pair: products.record_sum(work, pair, in_table=bool(tabled)) for pair in pairs}
    for pair in tabled:
        entries = [products.of(bar, pair) for bar in forces]
        columns.append(Column(products.title(pair), entries, sums[pair], products.dimension(pair)))
    record_bar_table(work, list(forces), columns)
    if products.common_AE is None:
        return sums
    return {pair: total / named("AE", products.common_AE) for pair, total in sums.items()}


class _BarProducts:
    """An AE that every bar shares is left to the end, which keeps the entries a handy size."""

    def __init__(self, forces: Mapping[Member, Sequence[Value]]) -> None:
        self.forces = forces
        rigidities = {bar.AE for bar in forces}
        self.common_AE = rigidities.pop() if len(rigidities) == 1 else None

    def of(self, bar: Member, pair: Pair) -> Term:
        if bar.AE is None:
            return NOTHING
        one, other = (self.forces[bar][column] for column in pair)
        product = one**2 if pair[0] == pair[1] else one * other
        formula = product * named("L", bar.length)
        return formula / named("AE", bar.AE) if self.common_AE is None else formula

    def dimension(self, pair: Pair) -> Dimension:
        result = DEFLECTION if pair[0] == 0 else replace(FLEXIBILITY, fine=True)
        return result if self.common_AE is None else times_force(result)

    def title(self, pair: Pair) -> Markup:
        elastic = (self.of(bar, pair) for bar in self.forces if bar.AE is not None)
        return write(next(elastic, NOTHING), Stage.SYMBOLS)

    def record_sum(self, work: Working, pair: Pair, in_table: bool) -> Term:
        loaded = [bar for bar, forces in self.forces.items() if all(forces[column].value != 0 for column in pair)]
        total = add_up(self.of(bar, pair) for bar in loaded)
        if total is NOTHING:
            return total
        name = f"sum_{pair[0]}_{pair[1]}"
        label = sum_label(self.title(pair))
        if in_table:
            return work.keep(name, total, label=label)
        return work.let(name, total, label=label, symbols=False, when_used=True)
