"""A moment diagram, or an M/EI diagram, as a list of named areas."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, X, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.elastic_curve.area_shapes import RECTANGLE, Shape, split
from tutor.hand_methods.elastic_curve.loading import Loading
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, MOMENT
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Markup, row
from tutor.steps.whole_beam.beam import SCALED, Beam
from tutor.working.prose import prose
from tutor.working.records import Cell
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, integrate, plain, term, x
from tutor.working.writing import Stage, write


@dataclass(frozen=True)
class Area:
    size: Value
    centroid: Value  # Its x.
    start: Expr
    end: Expr
    outline: Expr  # Its height, in terms of x.
    peak: Expr  # The x at which its height is quoted.


class Areas:
    """The diagrams of some loadings, cut at their own breaks and at the `cuts`.

    With `over_rigidity`, each ordinate is divided by its member's multiple of EI.
    """

    def __init__(
        self, beam: Beam, loadings: Sequence[Loading], cuts: Iterable[Expr], over_rigidity: bool = True, count: int = 0
    ) -> None:
        self.beam, self.work, self.loadings, self.over_rigidity = beam, beam.work, loadings, over_rigidity
        cuts = list(cuts)
        self._breaks = [loading.breaks(cuts) for loading in loadings]
        self._known: dict[tuple[int, Expr, Expr], list[Area]] = {}
        self._rows: list[list[Cell]] = []
        self.count = count  # Of the areas named so far.

    def between(self, start: Expr, end: Expr) -> list[Area]:
        """Any that are new, because a stretch is cut short here, are worked out and tabled."""
        found, less = [], self.beam.ordering.less
        for index, (loading, breaks) in enumerate(zip(self.loadings, self._breaks, strict=True)):
            for a, b in zip(breaks, breaks[1:], strict=False):
                if less(a, end) and less(start, b) and less(start, end):
                    key = index, start if less(a, start) else a, end if less(end, b) else b
                    if key not in self._known:
                        self._known[key] = self._cut_up(loading, *key[1:])
                    found += self._known[key]
        if self._rows:
            head = ["Area", "Shape", "$x$", "Height", "Size", "Centroid at $x$"]
            self.work.table(head, self._rows)
            self._rows = []
        return found

    def ordinate(self, loading: Loading, place: Expr, left: bool) -> Term:
        work, beam = self.work, self.beam
        jumps = loading.jumps_at(place, "couple")
        quantity = Quantity("BM", MOMENT, at=place, left=left and jumps)
        name = f"{loading.tag}.{quantity.key}" if loading.tag else quantity
        if name not in work:
            formula, whence = loading.moment_at(place, left)
            if formula is NOTHING:
                return formula
            where = beam.at(place) + (f", just {'left' if left else 'right'}" if jumps else "") + whence
            reason = prose(f"{loading.title}. ") + where if loading.title else where
            work.let(name, formula, MOMENT, label="M", reason=reason)
        return work[name]

    def _cut_up(self, loading: Loading, start: Expr, end: Expr) -> list[Area]:
        beam, base = self.beam, tidy(end - start)
        member = beam.structure.locate(start)[0]
        flexibility = beam.flexibility(member) if self.over_rigidity else ONE
        ends = self.ordinate(loading, start, False), self.ordinate(loading, end, True)
        parts = split(ends, loading.intensities(start, end), base) if flexibility != 0 else []
        found = [self._record(shape, height, start, end, flexibility) for shape, height in parts]
        if loading.heated and (heat := beam.heat(member)) is not NOTHING:
            height = heat if self.over_rigidity else _divided(heat, beam.flexibility(member))
            found.append(self._record(RECTANGLE, height, start, end, ONE, " (temperature)"))
        return found

    def _record(self, shape: Shape, height: Term, start: Expr, end: Expr, flexibility: Expr, note: str = "") -> Area:
        work, base = self.work, tidy(end - start)
        self.count += 1
        name, tapers = f"A_{self.count}", X in flexibility.free_symbols
        height = height if tapers else _divided(height, 1 / flexibility)
        unit = shape.outline.composed(Polynomial.of(-start / base, 1 / base)).expression
        if tapers:
            unit, reason = unit * flexibility, f"{shape.name}, over the varying $EI$"
            size = work.let(name, plain(height) * integrate(unit, start, end), SCALED["theta"], reason=reason)
            where = integrate(term(unit) * x, start, end) / plain(integrate(unit, start, end))
            centroid = work.let(f"centroid_{self.count}", where, LENGTH, label=f"x_{self.count}", reason="Its centroid")
            cells: list[Cell] = [size, centroid]
        else:
            formula = Number(base) * plain(height)
            formula = formula if shape.area == 1 else _ratio(shape.area) * formula
            where = start + _ratio(shape.centroid) * Number(base)
            size = work.keep(name, formula, SCALED["theta"])
            centroid = work.keep(f"centroid_{self.count}", where, LENGTH, f"x_{self.count}")
            cells = [_worked(formula, size), _worked(where, centroid)]
        self._rows.append(
            [size.label, shape.name + note, prose("{} to {}", start, end), _worked(height, height), *cells]
        )
        return Area(size, centroid, start, end, height.value * unit, tidy(start + shape.peak * base))


def _worked(formula: Term, value: Term) -> Markup:
    """A table entry with its arithmetic, and its result in just the form that later lines use."""
    numbers, result = write(formula, Stage.NUMBERS), working_form(value.value)
    return result if numbers == result else row(numbers, EQUALS, result)


def _ratio(fraction: Expr) -> Term:
    """½ as a fraction, where a lone number would print as 0.5."""
    return term(fraction.p) / fraction.q


def _divided(height: Term, by: Expr) -> Term:
    return height if tidy(by) == 1 else height / by


def total_area(areas: Iterable[Area]) -> Term:
    return add_up(area.size for area in areas)


def moment_about(areas: Iterable[Area], place: Expr, side: int = 1) -> Term:
    """Of areas that lie left of a place; or right of it, with `side` −1."""
    return add_up(area.size * plain(side * (place - area.centroid)) for area in areas)
