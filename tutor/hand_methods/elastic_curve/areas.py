"""A moment diagram, or an M/EI diagram, as a list of named areas."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, X, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.elastic_curve.area_shapes import RECTANGLE, StandardShape, split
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
        self.beam = beam
        self.work = beam.work
        self.loadings = loadings
        self.over_rigidity = over_rigidity
        cuts = list(cuts)
        self._breaks = [loading.breaks(cuts) for loading in loadings]
        self._known: dict[tuple[int, Expr, Expr], list[Area]] = {}
        self._rows: list[list[Cell]] = []
        self.count = count  # Of the areas named so far.

    def between(self, start: Expr, end: Expr) -> list[Area]:
        """Any that are new, because a stretch is cut short here, are worked out and tabled."""
        found = []
        for index, loading in enumerate(self.loadings):
            for first, last in self._stretches(self._breaks[index], start, end):
                if (index, first, last) not in self._known:
                    self._known[index, first, last] = self._cut_up(loading, first, last)
                found += self._known[index, first, last]
        self.work.table(["Area", "Shape", "$x$", "Height", "Size", "Centroid at $x$"], self._rows)
        self._rows = []
        return found

    def _stretches(self, breaks: list[Expr], start: Expr, end: Expr) -> Iterator[tuple[Expr, Expr]]:
        """As much of each as lies between two places."""
        less = self.beam.ordering.less
        for first, last in pairwise(breaks):
            if less(first, end) and less(start, last) and less(start, end):
                yield (start if less(first, start) else first), (end if less(end, last) else last)

    def ordinate(self, loading: Loading, place: Expr, left: bool) -> Term:
        jumps = loading.jumps_at(place, "couple")
        quantity = Quantity("BM", MOMENT, at=place, left=left and jumps)
        name = f"{loading.tag}.{quantity.key}" if loading.tag else quantity
        if name in self.work:
            return self.work[name]
        formula, whence = loading.moment_at(place, left)
        if formula is NOTHING:
            return formula
        reason = self.beam.at(place)
        if jumps:
            reason += ", just left" if left else ", just right"
        if loading.title:
            reason = prose(f"{loading.title}. ") + reason
        return self.work.let(name, formula, MOMENT, label="M", reason=reason + whence)

    def _cut_up(self, loading: Loading, start: Expr, end: Expr) -> list[Area]:
        beam = self.beam
        base = tidy(end - start)
        member = beam.structure.locate(start)[0]
        flexibility = beam.flexibility(member) if self.over_rigidity else ONE
        ends = self.ordinate(loading, start, False), self.ordinate(loading, end, True)
        parts = split(ends, loading.intensities(start, end), base) if flexibility != 0 else []
        found = [self._record(shape, height, start, end, flexibility) for shape, height in parts]
        if loading.heated and (heat := beam.heat(member)) is not NOTHING:
            height = heat if self.over_rigidity else _divided(heat, beam.flexibility(member))
            found.append(self._record(RECTANGLE, height, start, end, ONE, " (temperature)"))
        return found

    def _record(
        self, shape: StandardShape, height: Term, start: Expr, end: Expr, flexibility: Expr, note: str = ""
    ) -> Area:
        base = tidy(end - start)
        self.count += 1
        outline = shape.outline.composed(Polynomial.of(-start / base, 1 / base)).expression  # For a height of 1.
        cells: list[Cell]
        if X in flexibility.free_symbols:
            outline *= flexibility
            size, centroid = self._by_integration(shape, height, outline, start, end)
            cells = [size, centroid]
        else:
            height = _divided(height, 1 / flexibility)
            area = Number(base) * plain(height)
            if shape.area != 1:
                area = _ratio(shape.area) * area
            where = start + _ratio(shape.centroid) * Number(base)
            size = self.work.keep(f"A_{self.count}", area, SCALED["theta"])
            centroid = self.work.keep(f"centroid_{self.count}", where, LENGTH, f"x_{self.count}")
            cells = [_worked(area, size), _worked(where, centroid)]
        stretch = prose("{} to {}", start, end)
        self._rows.append([size.label, shape.name + note, stretch, _worked(height, height), *cells])
        return Area(size, centroid, start, end, height.value * outline, tidy(start + shape.peak * base))

    def _by_integration(
        self, shape: StandardShape, height: Term, outline: Expr, start: Expr, end: Expr
    ) -> tuple[Value, Value]:
        """The size and the centroid of an area on a tapering member, which is no standard shape."""
        work, number = self.work, self.count
        area = integrate(outline, start, end)
        reason = f"{shape.name}, over the varying $EI$"
        size = work.let(f"A_{number}", plain(height) * area, SCALED["theta"], reason=reason)
        where = integrate(term(outline) * x, start, end) / plain(area)
        return size, work.let(f"centroid_{number}", where, LENGTH, label=f"x_{number}", reason="Its centroid")


def _worked(formula: Term, value: Term) -> Markup:
    """A table entry with its arithmetic, and its result in just the form that later lines use."""
    numbers = write(formula, Stage.NUMBERS)
    result = working_form(value.value)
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
