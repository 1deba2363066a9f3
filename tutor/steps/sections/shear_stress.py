"""Shear stress in a section.

    τ = VQ/(Ib)        q = VQ/I

Q = Aȳ is the first moment, about the neutral axis, of the area beyond the level, and b is the width there.

1. A rectangle and a circle have a known ratio of the maximum stress to the mean.
2. Otherwise the maximum is at the neutral axis, at a change of width, or where dτ/dy = 0 along a sloping side.
"""

from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy, variable
from tutor.algebra.interpolation import fitted
from tutor.algebra.roots import roots_between
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, INTENSITY, SECTION_MODULUS, STRESS
from tutor.sketch.section_stresses import shear_diagram
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.first_moments import Side, parts_at, width_at
from tutor.steps.sizes import size
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Figure
from tutor.working.terms import Distance, Number, Term, Value, add_up, named, plain, sqrt, term

FORMULA = (
    "At any level $τ = VQ/(Ib)$. Here $b$ is the width at that level, and $Q = Aȳ$ is the moment, about the neutral "
    "axis, of the area beyond it."
)


def has_a_known_peak(section: ElasticProperties) -> bool:
    return section.is_rectangle or section.section.shape == "circle"


class ShearStress:
    """Each value is written the first time that it is read."""

    def __init__(self, section: ElasticProperties, force: Value) -> None:
        self.section = section
        self.work = section.work
        self.ordering = section.ordering
        self.force = force
        self.marks: dict[Expr, str] = {}
        self.stresses: dict[Expr, list[Value]] = {}  # At a change of width there are two, the larger first.

    def _mark(self, level: Expr) -> str:
        if level not in self.marks:
            count = sum(mark != "NA" for mark in self.marks.values())
            self.marks[level] = "NA" if level == self.section.y_c.value else str(count + 1)
        return self.marks[level]

    def where(self, level: Expr) -> Prose:
        if level == self.section.y_c.value:
            return prose("the neutral axis")
        above, below = ([part.name for part in parts_at(self.section, level, side)] for side in (True, False))
        if len(above) == len(below) == 1 and all(above + below) and above != below and not self.section.section.pieces:
            return prose(f"the junction of the {above[0]} and the {below[0]}")
        return self.work.prose("the level {} below the top", (level, DEFLECTION))

    def first_moment(self, level: Expr) -> Value:
        work, section = self.work, self.section
        name = f"Q_{self._mark(level)}"
        if name in work:
            return work[name]
        axis = section.y_c
        with work.together():
            work.heading("At {}", self.where(level))
            if section.section.is_round:
                formula = self._of_round(level)
                return work.let(
                    name, formula, SECTION_MODULUS, reason=work.prose("For the area beyond {}", self.where(level))
                )
            cut: Term = axis if level == axis.value else Distance(level)
            sides = [Side(section, cut, axis, is_upper) for is_upper in (True, False)]
            side = sides[0] if self.ordering.less(level, axis.value) else sides[1]
            if level == axis.value:
                side = min(sides, key=lambda each: len(each.parts))
            side.record_depths("the NA" if level == axis.value else "this level")
            reason = work.prose(f"For the area {side.word} {{}}", self.where(level))
            return work.let(name, side.moment(), SECTION_MODULUS, label=name, reason=reason, symbols=False)

    def _circles_cut(self, level: Expr) -> list[tuple[int, Term]]:
        """The sign of each, and half its chord."""
        axis = self.section.y_c
        offset = self.ordering.magnitude(axis.value - level)
        name = f"y_shear_{self._mark(level)}"
        y: Term = self.work.get(name) or term(0)
        if offset != 0 and name not in self.work:
            formula = plain(axis) - level if self.ordering.less(level, axis.value) else level - plain(axis)
            y = self.work.let(name, formula, DEFLECTION, label=f"y_{self._mark(level)}", reason="From the NA")
        chords = []
        for sign, letter, (_, diameter) in zip((1, -1), "Rr", self.section.section.sizes, strict=False):
            if self.ordering.less(offset, diameter / 2):
                radius = size(letter, tidy(diameter / 2))
                chords.append((sign, radius if offset == 0 else sqrt(radius**2 - y**2)))
        return chords

    def _of_round(self, level: Expr) -> Term:
        return 2 * add_up(chord**3 if sign > 0 else -(chord**3) for sign, chord in self._circles_cut(level)) / 3

    def _width(self, level: Expr, from_above: bool) -> Term:
        """That which gives the stress in the stiffest material there."""
        section = self.section
        if section.section.is_round:
            return 2 * add_up(chord if sign > 0 else -chord for sign, chord in self._circles_cut(level))
        parts = parts_at(section, level, from_above)
        ratios = [section.ratios[part.piece] for part in parts if section.ratios]
        if len({ratio.value for ratio in ratios}) > 1:
            stiffest = ratios[self.ordering.greatest([ratio.value for ratio in ratios])]
            return width_at(section, level, from_above) / stiffest
        return add_up(-part.width_at(level) if part.is_hole else part.width_at(level) for part in parts)

    def at(self, level: Expr) -> Value:
        """At a change of width, in the narrower part."""
        if level not in self.stresses:
            self.stresses[level] = self._record_at(level)
        return self.stresses[level][0]

    def _record_at(self, level: Expr) -> list[Value]:
        work, mark = self.work, self._mark(level)
        if level in (ZERO, self.section.depth):
            return [work.let(f"tau_{mark}", 0, STRESS, label=f"τ_{mark}", reason="There is no area beyond a face")]
        moment = self.first_moment(level)
        sides = {self._width(level, side).value: side for side in (False, True)}
        stresses = []
        for prime, width in zip(("", "′"), self.ordering.sorted(sides), strict=False):
            formula = self._width(level, sides[width])
            b = named("b", formula)
            if formula.parts:
                b = work.let(f"b{prime}_{mark}", formula, DEFLECTION, label=f"b{prime}_{mark}", reason="Width")
            reason = self._which_side(level, sides[width]) if len(sides) > 1 else ""
            stress = self.force * moment / (self.section.xx * b)
            stresses.append(work.let(f"tau{prime}_{mark}", stress, STRESS, label=f"τ{prime}_{mark}", reason=reason))
        return stresses

    def _which_side(self, level: Expr, from_above: bool) -> str:
        names = {part.name for part in parts_at(self.section, level, from_above)}
        if len(names) == 1 and all(names):
            return f"In the {names.pop()}"
        return "Just above it" if from_above else "Just below it"

    def flow(self, level: Expr) -> Value:
        mark = self._mark(level)
        moment = term(0) if level in (ZERO, self.section.depth) else self.first_moment(level)
        formula = self.force * moment / self.section.xx
        return self.work.let(f"q_{mark}", formula, INTENSITY, label=f"q_{mark}", reason="Shear flow")

    @cached_property
    def mean(self) -> Value:
        formula = self.force / self.section.area
        return self.work.let("mean_shear", formula, STRESS, label="τ_avg", reason="Average shear stress")

    def _turning_levels(self) -> list[Expr]:
        """Where dτ/dy = 0 between sloping sides."""
        section, work = self.section, self.work
        axis, y = section.y_c, variable("y")
        found = []
        for top, bottom in pairwise(section.levels) if not section.section.has_circles else ():
            if width_at(section, top, False).value == width_at(section, bottom, True).value:
                continue
            if section.is_symmetric and not self.ordering.less(top, axis.value):
                continue
            moment = fitted(lambda at: Side(section, Number(at), axis, True).moment().value, top, bottom, 3)
            ends = {top: width_at(section, top, False).value, bottom: width_at(section, bottom, True).value}
            width = fitted(ends.__getitem__, top, bottom, 1)
            change = moment.derivative() * width + (moment * width.derivative()).scaled(-ONE)
            for level in roots_between(change, top, bottom, self.ordering):
                if level not in (top, bottom, axis.value):
                    with work.only(*EVERY_LEVEL):
                        work.say(
                            "At a depth $y$ between the sloping sides, the width is {} and $Q$ = {}. Their ratio is a "
                            "maximum where $d(Q/b)/dy = 0$, which gives $y$ = {}.",
                            width.in_terms_of(y),
                            moment.in_terms_of(y),
                            (level, DEFLECTION),
                        )
                    found.append(level)
        return found

    @cached_property
    def key_levels(self) -> list[Expr]:
        """Those that a diagram needs. The lower half of a symmetric section repeats the upper."""
        section = self.section
        axis = section.y_c.value
        inner = [] if section.section.is_round else section.levels[1:-1]
        inner = [level for level in inner if not section.is_symmetric or self.ordering.less(level, axis)]
        return sorted(dict.fromkeys([*inner, axis, *self._turning_levels()]), key=self.ordering.sample)

    @cached_property
    def peak(self) -> tuple[Expr, Term]:
        """The depth of the maximum stress, and its formula."""
        section = self.section
        axis = section.y_c.value
        if has_a_known_peak(section):
            return axis, 3 * self.mean / 2 if section.is_rectangle else 4 * self.mean / 3
        stresses = [self.at(level) for level in self.key_levels]
        best = self.ordering.greatest([stress.value for stress in stresses])
        if self.key_levels[best] == axis and self._is_narrowest_at(axis):
            return axis, stresses[best]
        return self.key_levels[best], stresses[best] + Number(ZERO, add_up(stresses).inputs)

    def _is_narrowest_at(self, level: Expr) -> bool:
        """Then no other level need be tried, as Q is greatest at the neutral axis."""
        widths = [self._width(each, side).value for each in self.key_levels for side in (True, False)]
        here = self.ordering.sorted(self._width(level, side).value for side in (True, False))[0]
        return all(self.ordering.known_sign(width - here) in (0, 1) for width in widths)

    def record_diagram(self, maximum: Value) -> None:
        """Where it is shown, so is the line of every value on it."""
        section = self.section
        shown = [(self.peak[0], maximum)]
        if not has_a_known_peak(section):
            shown = [(level, stress) for level in self.key_levels for stress in self.stresses[level]]
        ordinates = [(level, stress.value) for level, stress in shown]
        if section.is_symmetric:
            ordinates += [(tidy(section.depth - level), stress) for level, stress in ordinates]
        figure = Figure(prose("Shear stress diagram"), lambda: shear_diagram(section.drawing(), ordinates))
        self.work.add(figure, [stress.name for _, stress in shown])

    def record_maximum(self, work: Working, name: str | Quantity, label: str = "τ_max") -> Value:
        level, formula = self.peak
        reason = work.prose("The maximum is at {}", self.where(level))
        if has_a_known_peak(self.section):
            shape = "rectangle" if self.section.is_rectangle else "circle"
            reason = prose(f"In a {shape} it is parabolic, with its maximum at the neutral axis")
        return work.let(name, formula, STRESS, label=label, reason=reason)
