"""The work that one set of forces does on the deformations of another; and the energy that a set stores."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from sympy import Add, Expr

from tutor.algebra.exact import X, symbol
from tutor.model.geometry import Vector
from tutor.model.structure import Member, Support
from tutor.model.units import ENERGY, RATIO, Dimension
from tutor.notation.markup import Markup, Name, Script, Word
from tutor.steps.virtual_work.bar_table import Column, record_bar_table, sum_label
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.imposed import imposed_shares
from tutor.steps.virtual_work.segments import Segment, in_reading_order
from tutor.steps.virtual_work.share import Share, share_on
from tutor.working.recorder import Working
from tutor.working.terms import Number, Sum, Term, Value, add_up, named, term
from tutor.working.writing import Stage, write


@dataclass(frozen=True)
class _Products:
    """Mm/EI and its like; with no virtual forces, M²/2EI."""

    real: Forces
    virtual: Forces | None

    def of(self, force: Callable[[Forces], Value]) -> Term:
        if self.virtual is None or self.virtual is self.real:
            return force(self.real) ** 2
        return force(self.real) * force(self.virtual)

    def divisor(self, label: str, stiffness: Expr, own: bool = False) -> Term:
        """With `own`, a rigidity such as 4EI is written as itself, so that no line reads EI = 4EI."""
        clashes = own and stiffness != symbol(label) and symbol(label) in stiffness.free_symbols
        size = term(stiffness) if clashes else named(label, stiffness)
        return size if self.virtual else 2 * size

    def along(self, segments: Sequence[Segment]) -> Iterator[Share]:
        for segment in in_reading_order(segments):
            if segment.EI is not None and (product := self.of_moments(segment)).value != 0:
                yield share_on(segment, _integrated(segment, product, self.divisor("EI", segment.EI, own=True)))
            if segment.member.AE is not None and (product := self.of_axial_forces(segment)).value != 0:
                rigidity = self.divisor("AE", segment.member.AE, own=True)
                yield share_on(segment, _integrated(segment, product, rigidity), "axial")

    def of_moments(self, segment: Segment) -> Term:
        return self.of(lambda forces: forces.moment(segment))

    def of_axial_forces(self, segment: Segment) -> Term:
        return self.of(lambda forces: forces.axial(segment))

    @property
    def bars(self) -> list[Member]:
        return [member for member in self.real.structure.members if member.is_bar and member.AE is not None]

    def times_length(self, bar: Member) -> Term:
        return self.of(lambda forces: forces.bar(bar)) * named("L", bar.length)

    def in_bar(self, bar: Member) -> Term:
        return self.times_length(bar) / self.divisor("AE", bar.AE)

    def in_bars(self) -> Iterator[Share]:
        if terms := [formula for bar in self.bars if (formula := self.in_bar(bar)).value != 0]:
            yield Share("bars", "The bars" if len(self.bars) > 1 else f"Bar {self.bars[0].name}", add_up(terms))

    def in_springs(self) -> Iterator[Share]:
        for support in self.real.structure.supports:
            joint = support.joint
            if support.k is not None:
                formula = self._in_spring(support, support.holds[0], support.k)
                yield Share(f"spring_{joint}", f"The spring at {joint}", formula)
            if support.rotational_k is not None:
                formula = self._in_spring(support, None, support.rotational_k)
                yield Share(f"coil_{joint}", f"The rotational spring at {joint}", formula)

    def _in_spring(self, support: Support, held: Vector | None, stiffness: Expr) -> Term:
        reaction = self.real.reaction(support, held)
        product = reaction * self.virtual.reaction(support, held) if self.virtual else reaction**2
        return product / self.divisor("k_s", stiffness)


def _integrated(segment: Segment, product: Term, rigidity: Term) -> Term:
    """An integral that comes to zero is taken term by term, to show what cancels."""

    def integral(integrand: Term) -> Term:
        if X in rigidity.value.free_symbols:
            return segment.integral(integrand / rigidity)
        return 1 / rigidity * segment.integral(integrand)

    if (whole := integral(product)).value != 0:
        return whole
    pieces = [integral(Number(piece, product.inputs)) for piece in Add.make_args(product.value.expand())]
    return add_up(pieces) if all(piece.value != 0 for piece in pieces) else whole


def shares(real: Forces, virtual: Forces, segments: Sequence[Segment], bars: bool = True) -> list[Share]:
    """The terms of the virtual work. Heat, misfits and support movements are those of the real structure."""
    products = _Products(real, virtual)
    found = [*products.along(segments), *(products.in_bars() if bars else ()), *products.in_springs()]
    return [share for share in (*found, *imposed_shares(real.structure, virtual, segments)) if not share.is_idle]


def record_virtual_work(
    work: Working,
    real: Forces,
    virtual: Forces,
    segments: Sequence[Segment],
    dimension: Dimension,
    letter: str,
    columns: Sequence[tuple[Markup, Forces]] = (),
) -> Term:
    """Write each term, and return their sum. `columns` are the titled forces of the bar table, if not just the two."""
    columns = columns or [(real.letters.bar, real), (virtual.letters.bar, virtual)]
    found = [*_record_bar_table(work, _Products(real, virtual), columns), *shares(real, virtual, segments, bars=False)]
    return _record_shares(work, found, letter, dimension, has_others=len(segments) > 1)


def record_stored_energy(work: Working, real: Forces, segments: Sequence[Segment]) -> Term:
    products = _Products(real, None)
    bars = _record_bar_table(work, products, [(real.letters.bar, real)])
    found = [*bars, *products.along(segments), *products.in_springs()]
    return _record_shares(work, found, "U", ENERGY, has_others=len(segments) > 1)


def _record_shares(work: Working, found: list[Share], letter: str, dimension: Dimension, has_others: bool) -> Term:
    """A lone term is left for the line that names the result."""
    if any(isinstance(share.formula, Sum) and share.formula.value == 0 for share in found):
        work.say("Where a product changes sign, multiply it out and take its terms one by one.")
    if len(found) == 1:
        if has_others:
            work.say("There is only one term to work out: {}.", found[0].reason)
        return found[0].formula
    terms = []
    for number, share in enumerate(found, start=1):
        label = Script(Name(letter), Word(str(number)))
        terms.append(work.let(f"share_{share.key}", share.formula, dimension, label=label, reason=share.reason))
    return add_up(terms)


def _record_bar_table(work: Working, products: _Products, columns: Sequence[tuple[Markup, Forces]]) -> Iterator[Share]:
    """An AE that is one number for every bar is left to the end, which keeps the entries a handy size."""
    bars = products.bars
    if not bars or all(products.times_length(bar).value == 0 for bar in bars):
        return
    rigidity = bars[0].AE
    outside = rigidity is not None and rigidity.is_number and all(rigidity == bar.AE for bar in bars)
    entry = products.times_length if outside else products.in_bar
    entries = [work.keep(f"product_{bar.name}", entry(bar), RATIO) for bar in bars]
    title = write(entry(bars[0]), Stage.SYMBOLS)
    total = work.keep("product_sum", add_up(entries), RATIO, sum_label(title))
    forces = [Column(label, [case.bar(bar) for bar in bars]) for label, case in columns]
    record_bar_table(work, bars, [*forces, Column(title, entries, total)])
    yield Share("bars", "The bars", total / products.divisor("AE", rigidity) if outside else total)
