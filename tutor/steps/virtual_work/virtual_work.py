"""The work that one set of forces does on the deformations of another; and the energy that a set stores."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from sympy import Add, Expr, Integer, cos, sin

from tutor.algebra.exact import X, symbol, tidy
from tutor.errors import listed
from tutor.model.geometry import Vector
from tutor.model.loads import Temperature
from tutor.model.structure import Member, Support
from tutor.model.units import ENERGY, FORCE, RATIO, Dimension
from tutor.notation.markup import Markup, Name, Script, Word
from tutor.steps.sums import times
from tutor.steps.virtual_work.bar_table import Column, record_bar_table, sum_label, times_force
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.imposed import imposed_shares
from tutor.steps.virtual_work.one_rigidity import EI, reference_rigidity, say_the_multiples
from tutor.steps.virtual_work.segments import Segment, in_reading_order
from tutor.steps.virtual_work.share import Share, share_on
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Definition
from tutor.working.terms import Number, Sum, Term, Value, add_up, distance, named, term
from tutor.working.writing import Stage, write


@dataclass(frozen=True)
class _Products:
    """Mm/EI and its like; with no virtual forces, M²/2EI."""

    real: Forces
    virtual: Forces | None
    reference: Expr | None = None  # A rigidity in numbers that is to be written as EI.

    def of(self, force: Callable[[Forces], Value]) -> Term:
        if self.virtual is None or self.virtual is self.real:
            return force(self.real) ** 2
        first, second = force(self.real), force(self.virtual)
        if second.value.is_Add and not first.value.is_Add and first.value.has(sin, cos):
            return second * first  # A bracket after sin θ would look like a part of the angle.
        return first * second

    def divisor(self, label: str, stiffness: Expr, own: bool = False) -> Term:
        """With `own`, a rigidity such as 4EI is written as itself, so that no line reads EI = 4EI."""
        clashes = own and stiffness != symbol(label) and symbol(label) in stiffness.free_symbols
        size = term(stiffness) if clashes else named(label, stiffness)
        return size if self.virtual else 2 * size

    def along(self, segments: Sequence[Segment]) -> Iterator[Share]:
        segments = list(in_reading_order(segments))
        yield from self._integrals({each: self._written_EI(each) for each in segments}, self.of_moments, "EI", "")
        rigidities = {segment: segment.member.AE for segment in segments}
        yield from self._integrals(rigidities, self.of_axial_forces, "AE", "axial")
        rigidities = {segment: segment.shear_rigidity for segment in segments}
        yield from self._integrals(rigidities, self.of_shears, "GA_s", "shear")

    def _written_EI(self, segment: Segment) -> Expr | None:
        if self.reference is None or segment.EI is None:
            return segment.EI
        return tidy(segment.EI / self.reference * EI)

    def _integrals(
        self, rigidities: dict[Segment, Expr | None], product_on: Callable[[Segment], Term], label: str, cause: str
    ) -> Iterator[Share]:
        """Integrals that are the same, as by symmetry, are worked once."""
        alike: dict[tuple[Expr, object], list[Segment]] = {}
        for segment, rigidity in rigidities.items():
            if rigidity is not None and (product := product_on(segment).value) != 0:
                arc = segment.member.arc
                integral = product, segment.start, segment.end, arc.radius if arc else None
                alike.setdefault((rigidity, integral), []).append(segment)
        for (rigidity, _), group in alike.items():
            divisor = self.divisor(label, rigidity, own=True)
            first, force = group[0], product_on(group[0])
            if self.virtual is None and first.member.arc is None and not (force / divisor).value.has(X):
                formula = times(force * distance(first.end - first.start) / divisor, Integer(len(group)))
                yield share_on(group, formula, cause)  # A constant force needs no integral.
            else:
                yield share_on(group, _integrated(first, force, divisor, len(group)), cause)

    def of_moments(self, segment: Segment) -> Term:
        return self.of(lambda forces: forces.moment(segment))

    def of_shears(self, segment: Segment) -> Term:
        return self.of(lambda forces: forces.shear(segment))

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
            yield Share("bars", "The members" if len(self.bars) > 1 else f"Member {self.bars[0].name}", add_up(terms))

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


def _integrated(segment: Segment, product: Term, rigidity: Term, repeats: int) -> Term:
    """An integral that comes to zero is taken term by term, to show what cancels."""

    def integral(integrand: Term) -> Term:
        if X in rigidity.value.free_symbols:
            return times(segment.integral(integrand / rigidity), Integer(repeats))
        return repeats / rigidity * segment.integral(integrand)

    if (whole := integral(product)).value != 0:
        return whole
    pieces = [integral(Number(piece, product.inputs)) for piece in Add.make_args(product.value.expand())]
    return add_up(pieces) if all(piece.value != 0 for piece in pieces) else whole


def shares(real: Forces, virtual: Forces, segments: Sequence[Segment], bars: bool = True) -> list[Share]:
    """The terms of the virtual work. Heat, misfits and support movements are those of the real structure."""
    products = _Products(real, virtual)
    found = [*products.along(segments), *(products.in_bars() if bars else ()), *products.in_springs()]
    found = [share for share in (*found, *imposed_shares(real.structure, virtual, segments)) if not share.is_idle]
    if len(segments) == len(found) == 1 and found[0].key == segments[0].name:
        return [replace(found[0], reason="")]  # There is no other portion to tell it from.
    return found


def record_virtual_work(
    work: Working,
    real: Forces,
    virtual: Forces,
    segments: Sequence[Segment],
    dimension: Dimension,
    letter: str,
    columns: Sequence[tuple[Markup, Forces]] = (),
) -> Share:
    """Write each term, and return their sum. `columns` are the titled forces of the bar table, if not just the two."""
    columns = columns or [(real.letters.bar, real), (virtual.letters.bar, virtual)]
    bars = _record_bar_table(work, _Products(real, virtual), columns, dimension)
    found = [*bars, *shares(real, virtual, segments, bars=False)]
    _say_what_adds_nothing(work, real, virtual, segments)
    reference = reference_rigidity([segment.EI for segment in segments])
    is_in_numbers = all(EI not in share.formula.value.free_symbols for share in found)
    if reference is not None and found and len(segments) > 1 and is_in_numbers:
        over_EI = list(_Products(real, virtual, reference).along(segments))
        is_all_bending = [share.key for share in over_EI] == [share.key for share in found]
        if is_all_bending and not any(share.needs_symbols for share in found):
            say_the_multiples(work, segments, reference)
            return _record_over_EI(work, over_EI, letter, dimension, reference)
    return _record_shares(work, found, letter, dimension, has_others=len(segments) > 1)


def _say_what_adds_nothing(work: Working, real: Forces, virtual: Forces, segments: Sequence[Segment]) -> None:
    """Of whole members that only bend."""
    structure = real.structure
    for forces in (real, virtual):
        bent = {segment.member for segment in segments if forces.moment(segment).value != 0}
        if forces is virtual:
            bent |= {segment.member for segment in segments if real.moment(segment).value == 0}
        idle = [member for member in structure.members if not member.is_bar and member not in bent]
        names = [member.name for member in idle if member.AE is None and not structure.loads_of(Temperature)]
        if names and bent:
            with work.only(*EVERY_LEVEL):
                work.say(f"In {listed(names)}, {{}} = 0, so the integral is zero.", forces.letters.moment)


def _record_over_EI(work: Working, found: list[Share], letter: str, dimension: Dimension, reference: Expr) -> Share:
    """Each term is printed as a number over EI, and named by its true value."""
    terms = []
    for label, share in zip(_labels(work, letter, dimension), found, strict=False):
        line = Definition(Value(label, share.formula.value), share.formula, prose(share.reason), symbols=False)
        work.add(line, share.formula.inputs)
        true = Number(tidy(share.formula.value * EI / reference), share.formula.inputs)
        kept = work.keep(f"share_{share.key}", true, dimension, label)
        terms.append(Number(tidy(kept.value * reference), (kept.name,)))
    return Share("", "Adding" if len(terms) > 1 else "", add_up(terms) / named("EI", reference))


def _labels(work: Working, letter: str, dimension: Dimension) -> Iterator[Markup]:
    """They are numbered on through the page."""
    earlier = sum(".share_" in name and value.dimension == dimension for name, value in work.values.items())
    return (Script(Name(letter), Word(str(number))) for number in count(earlier + 1))


def record_stored_energy(work: Working, real: Forces, segments: Sequence[Segment], others: Sequence[Share]) -> Share:
    products = _Products(real, None)
    bars = _record_bar_table(work, products, [(real.letters.bar, real)], ENERGY)
    found = [*bars, *products.along(segments), *products.in_springs(), *others]
    return _record_shares(work, found, "U", ENERGY, has_others=len(segments) > 1)


def _record_shares(work: Working, found: list[Share], letter: str, dimension: Dimension, has_others: bool) -> Share:
    """A lone term is left for the line that names the result."""
    if not found:
        return Share("", "Every product is zero", add_up([]))
    if any(isinstance(share.formula, Sum) and share.formula.value == 0 for share in found):
        work.explain("Where a product changes sign, multiply it out and integrate its terms one by one.")
    if len(found) == 1:
        return found[0] if has_others else replace(found[0], reason="")
    terms = []
    for label, share in zip(_labels(work, letter, dimension), found, strict=False):
        name = f"share_{share.key}"
        terms.append(
            work.let(name, share.formula, dimension, label=label, reason=share.reason, symbols=share.needs_symbols)
        )
    return Share("", "", add_up(terms))


def _record_bar_table(
    work: Working, products: _Products, columns: Sequence[tuple[Markup, Forces]], dimension: Dimension
) -> Iterator[Share]:
    """An AE that is the same for every bar is left to the end, which keeps the entries a handy size."""
    bars = products.bars
    if not bars or all(products.times_length(bar).value == 0 for bar in bars):
        return
    common = bars[0].AE if len({bar.AE for bar in bars}) == 1 else None
    entry = products.in_bar if common is None else products.times_length
    entries = [work.keep(f"product_{bar.name}", entry(bar), RATIO) for bar in bars]
    title = write(entry(bars[0]), Stage.SYMBOLS)
    total = work.keep("product_sum", add_up(entries), RATIO, sum_label(title))
    table = [
        Column(label, [case.bar(bar) for bar in bars], dimension=RATIO if case is products.virtual else FORCE)
        for label, case in columns
    ]
    table.append(Column(title, entries, total, dimension if common is None else times_force(dimension)))
    record_bar_table(work, bars, table)
    is_truss = products.real.structure.kind == "truss"
    reason = "Due to the loads" if is_truss and products.virtual else "The members"
    yield Share("bars", reason, total if common is None else total / products.divisor("AE", common, own=True))
