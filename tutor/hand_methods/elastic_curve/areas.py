"""A moment diagram, or an M/EI diagram, as a list of named areas."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ONE, X, substitute, symbol, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.errors import listed
from tutor.hand_methods.elastic_curve.loading import Loading
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, MOMENT
from tutor.steps.whole_beam.area_shapes import RECTANGLE, TRIANGLE, StandardShape, rules_for, split
from tutor.steps.whole_beam.beam import SCALED, Beam
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.records import Definition, Table, TableRow, Worked
from tutor.working.terms import NOTHING, Term, Value, add_up, integrate, plain, term, x

_MOST_AS_LINES = 2  # In the brief working, these take less room than a table.


@dataclass(frozen=True)
class Area:
    size: Value
    centroid: Value  # Its x.
    start: Expr
    end: Expr
    outline: Expr  # Its height, in terms of x.
    peak: Expr  # The x at which its height is quoted.
    row: int = 0  # As for its loading.

    @property
    def height(self) -> Expr:
        return substitute(self.outline, {X: self.peak})

    def mirrored(self, beam: Beam) -> "Area":
        """Its image in a symmetrical beam, for a figure."""
        centroid = replace(self.centroid, amount=beam.mirror(self.centroid.value))
        outline = self.outline.xreplace({X: beam.mirror(X)})
        start, end, peak = (beam.mirror(x) for x in (self.end, self.start, self.peak))
        return Area(self.size, centroid, start, end, outline, peak, self.row)


class _Row(NamedTuple):
    shape: StandardShape
    title: str
    size: Value
    size_formula: Term
    centroid: Value
    centroid_formula: Term


class Areas:
    """The diagrams of some loadings, cut at their own breaks and at the `cuts`.

    Each ordinate is divided by its member's multiple of EI.
    """

    def __init__(self, beam: Beam, loadings: Sequence[Loading], cuts: Iterable[Expr], count: int = 0) -> None:
        self.beam = beam
        self.work = beam.work
        self.loadings = loadings
        cuts = list(cuts)
        self._breaks = [loading.breaks(cuts) for loading in loadings]
        self._known: dict[tuple[int, Expr, Expr], list[Area]] = {}
        self._waiting: list[_Row] = []
        self._explained: set[str] = set()
        self._trapeziums: list[str] = []  # The portions among the waiting rows that have one.
        self.count = count  # Of the areas named so far.

    def between(self, start: Expr, end: Expr) -> list[Area]:
        """Any that are new, because a portion is cut short here, are worked out. They wait for `record_table`."""
        found = []
        for index, loading in enumerate(self.loadings):
            for first, last in self._stretches(self._breaks[index], start, end):
                if (index, first, last) not in self._known:
                    self._known[index, first, last] = self._cut_up(loading, first, last)
                found += self._known[index, first, last]
        return found

    def count_between(self, start: Expr, end: Expr) -> int:
        """How many areas `between` would give. Nothing is written."""
        count = 0
        for loading, breaks in zip(self.loadings, self._breaks, strict=True):
            for first, last in self._stretches(breaks, start, end):
                ends = loading.moment_at(first, False)[0], loading.moment_at(last, True)[0]
                count += len(split(ends, loading.intensities(first, last), tidy(last - first)))
        return count

    def record_table(self) -> None:
        work, beam = self.work, self.beam
        rows, self._waiting = self._waiting, []
        if portions := list(dict.fromkeys(self._trapeziums)):
            with work.only(BRIEF, EXAM, FULL):
                work.say(f"On {listed(portions)}, split the trapezium into a rectangle and a triangle.")
            self._trapeziums = []
        self.explain(row.shape for row in rows)
        origin = f" from {beam.joint_at[beam.start]}" if beam.start == 0 else ""
        cells = [
            [row.size.label, row.title, Worked(row.size_formula, row.size), Worked(row.centroid_formula, row.centroid)]
            for row in rows
        ]
        levels = [BRIEF, EXAM, FULL]
        if len(rows) <= _MOST_AS_LINES:
            levels.remove(BRIEF)
            with work.only(BRIEF):
                for row in rows:
                    work.show(row.size.label, row.size_formula, SCALED["theta"], row.title)
                    with work.if_needed():
                        work.add(Definition(row.centroid, row.centroid_formula, prose(f"Its centroid{origin}")))
        with work.only(*levels):
            head = ["Part", "Shape", "Area", f"Centroid $x̄${origin}"]
            uses = [name for row in rows for name in row.size_formula.inputs]
            if rows:
                work.add(Table([head], [TableRow(each) for each in cells]), uses)

    def explain(self, shapes: Iterable[StandardShape]) -> None:
        """Each curved shape's rule, the first time that it is met."""
        for rule in rules_for(shapes):
            if rule not in self._explained:
                self.work.say(rule)
                self._explained.add(rule)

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
        point = self.beam.name_of(place)
        if loading.title and len(list(formula.leaves())) == 1 and formula.value.free_symbols and not formula.inputs:
            return formula  # A redundant couple, as it stands.
        reason = prose(f"At {point}") if place in self.beam.joint_at else prose(f"At {point}, $x$ = {{}}", place)
        if jumps:
            point += ",left" if left else ",right"
        if loading.title:
            reason = prose(f"{loading.title}. ") + reason
        letter = '"BM"' if loading.letter == "M" and self._has_other_moment(place) else loading.letter
        return self.work.let(name, formula, MOMENT, label=f"{letter}_{{{point}}}", reason=reason + whence)

    def _has_other_moment(self, place: Expr) -> bool:
        """Whether M there is already the name of a clockwise reaction, which may differ from the sagging moment."""
        beam = self.beam
        support = beam.structure.support_at.get(beam.joint_at.get(place, ""))
        if support is None or not support.resists_rotation:
            return False
        return place != beam.start or any(shape.kind == "couple" and shape.start == place for shape in beam.loads)

    def _cut_up(self, loading: Loading, start: Expr, end: Expr) -> list[Area]:
        beam = self.beam
        member = beam.structure.locate(start)[0]
        flexibility = beam.flexibility(member)
        ends = self.ordinate(loading, start, False), self.ordinate(loading, end, True)
        portion = f"{beam.name_of(start)}{beam.name_of(end)}"
        divisor = ONE
        if flexibility not in (0, 1) and not member.is_tapered:
            divisor, flexibility = tidy(1 / flexibility), ONE
            ends = (
                self._divided(loading, ends[0], divisor, start, end),
                self._divided(loading, ends[1], divisor, end, start),
            )
        parts = split(ends, loading.intensities(start, end), tidy(end - start), divisor) if flexibility != 0 else []
        names = [shape.name for shape, _ in parts]
        if RECTANGLE.name in names and TRIANGLE.name in names:
            self._trapeziums.append(portion)
        found = []
        for shape, height in parts:
            title = f"{shape.name} on {portion}"
            if shape.name == TRIANGLE.name and names.count(shape.name) > 1:
                title += f", peak at {beam.name_of(end if shape.peak else start)}"
            if loading.title:
                title = f"{loading.title}: {title[0].lower()}{title[1:]}"
            found.append(self._record(shape, height, start, end, flexibility, title))
        if loading.heated and (heat := beam.heat(member)) is not NOTHING:
            title = f"Rectangle on {portion} (temperature)"
            height = self._record_height(heat, title)
            found.append(self._record(RECTANGLE, height, start, end, ONE, title))
        return [replace(area, row=loading.row) for area in found]

    def _divided(self, loading: Loading, moment: Term, divisor: Expr, near: Expr, far: Expr) -> Term:
        """The height at one end of a portion whose rigidity is a multiple of EI."""
        if moment.value == 0:
            return NOTHING
        if loading.title:  # A diagram in parts has too many heights to give each a name.
            return moment / divisor
        here, there = self.beam.name_of(near), self.beam.name_of(far)
        reason = self.work.prose(f"Height at {here}, where the rigidity is {{}}", divisor * symbol("EI"))
        name = f"height_{here}_{there}_{self.count}"
        return self.work.let(name, moment / divisor, MOMENT, label=f"h_{{{here}{there}}}", reason=reason)

    def _record_height(self, height: Term, title: str) -> Value:
        """Of the next area."""
        number = self.count + 1
        return self.work.let(f"height_{number}", height, MOMENT, label=f"h_{number}", reason=title)

    def _record(
        self, shape: StandardShape, height: Term, start: Expr, end: Expr, flexibility: Expr, title: str
    ) -> Area:
        work = self.work
        base = tidy(end - start)
        if shape.stands_on_chord:
            height = self._record_height(height, title)
        self.count += 1
        outline = shape.outline.composed(Polynomial.of(-start / base, 1 / base)).expression * flexibility
        label = f"x̄_{self.count}"
        if X in flexibility.free_symbols:  # On a tapering member, it is no standard shape.
            unit_area = integrate(outline, start, end)
            reason = f"{title}, over the varying $EI$"
            size = work.let(f"A_{self.count}", plain(height) * unit_area, SCALED["theta"], reason=reason)
            where = integrate(term(outline) * x, start, end) / plain(unit_area)
            centroid = work.let(f"centroid_{self.count}", where, LENGTH, label=label, reason="Its centroid")
        else:
            area = shape.area_of(base, height)
            where = start + shape.centroid_of(base)
            size = work.keep(f"A_{self.count}", area, SCALED["theta"])
            centroid = work.keep(f"centroid_{self.count}", where, LENGTH, label)
            self._waiting.append(_Row(shape, title, size, area, centroid, where))
        return Area(size, centroid, start, end, height.value * outline, tidy(start + shape.peak * base))


def total_area(areas: Iterable[Area]) -> Term:
    return add_up(area.size for area in areas)


def moment_about(areas: Iterable[Area], place: Expr, side: int = 1) -> Term:
    """Of areas that lie left of a place; or right of it, with `side` −1."""
    return add_up(area.size * (place - area.centroid if side > 0 else area.centroid - place) for area in areas)
