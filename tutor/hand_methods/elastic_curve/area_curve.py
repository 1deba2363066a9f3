"""What moment area and the conjugate beam share: the M/EI diagram, and the way through any redundants."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial

from sympy import Expr, factorial

from tutor.algebra.exact import ONE, ZERO, linear_parts
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.elastic_curve.area_figures import area_sketch
from tutor.hand_methods.elastic_curve.areas import Area, Areas
from tutor.hand_methods.elastic_curve.brackets import Bracketed
from tutor.hand_methods.elastic_curve.curve import ElasticCurve
from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.hand_methods.elastic_curve.reactions import (
    Reactions,
    degree_in_bending,
    record_by_statics,
    record_with_redundants,
)
from tutor.model.quantities import Quantity
from tutor.sketch.shapes import Shape, Sketch
from tutor.steps.joint_forces import only_bends, record_reaction_figure
from tutor.steps.sums import opposite_of
from tutor.steps.whole_beam.beam import Beam, BeamSection
from tutor.working.detail import FULL
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown
from tutor.working.terms import Number, Term, add_up, integrate, plain, term, x


class AreaCurve(ElasticCurve):
    areas: Areas
    idea = ""  # The sentence that opens the brief working.
    draws_diagram = True  # Whether the M/EI diagram has a figure of its own.

    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        super().__init__(beam, asked)
        self.redundants: list[Unknown] = []
        self.half: Expr | None = None  # The middle, if only the part left of it needs to be worked.
        self.whole: list[Area] = []  # For figures.

    @abstractmethod
    def record_conditions(self) -> None:
        """Find every unknown, the redundants among them."""

    def record(self, stations: Sequence[Expr]) -> None:
        work, beam = self.work, self.beam
        work.step("Method")
        work.idea(self.idea)
        if degree_in_bending(beam):
            self.reactions, self.redundants = record_with_redundants(beam, self.middle is not None)
            self.unknowns = list(self.redundants)
            stations = []
        else:
            self.reactions = record_by_statics(beam)
            self.half = self.middle
        self.record_diagram(stations)
        self.record_conditions()
        if self.redundants:
            work.step("Other reactions")
            with work.if_needed():
                for quantity, reaction in self.reactions.items():
                    if quantity not in work:
                        work.let(quantity, reaction.where(self.found))
            if only_bends(self.structure):
                with work.only(FULL):
                    record_reaction_figure(work, self.structure)

    def record_diagram(self, stations: Sequence[Expr]) -> None:
        work, beam = self.work, self.beam
        work.step("The M/EI diagram")
        if self.redundants:
            work.say("Draw the diagram by parts: one for the loads alone ($μ$), and one for each redundant alone.")
        work.say("Sagging moments are positive. Find the areas of the $M$ diagram, and divide by $EI$ at the end.")
        if any(member.EI not in (beam.rigidity.value, None) for member in self.structure.members):
            work.say("Where the rigidity is $nEI$, divide the moment by $n$.")
        beam.describe_rigidities()
        for station in beam.ordering.sorted(stations if self.half is None else [*stations, self.half]):
            beam.name_of(station)
        if self.half is not None:
            work.say("The diagram is symmetrical, so only its left half is needed.")
            stations = [self.half, *stations, *map(beam.mirror, stations), *map(beam.mirror, beam.joint_at)]
        self.record_areas(self.loadings(), stations, self.draws_diagram)

    def record_areas(self, loadings: Sequence[Loading], stations: Sequence[Expr], drawn: bool, so_far: int = 0) -> None:
        beam = self.beam
        self.areas = Areas(beam, loadings, [*beam.places.values(), *stations], count=so_far)
        self.whole = self.areas.between(beam.start, beam.end if self.half is None else self.half)
        if self.half is not None:
            self.whole += [area.mirrored(beam) for area in self.whole]
        if self.whole and drawn:
            caption = "The $M/EI$ diagram (every height is to be divided by $EI$)"
            self.work.figure(caption, partial(self.sketch, self.whole, dict(beam.names)))
        self.areas.record_table()

    def look_between_joints(self, stations: Sequence[Expr]) -> None:
        if self.redundants:
            self.work.step("The final M/EI diagram", "The reactions are now known, so the parts add up to one diagram.")
            middle = [] if self.middle is None else [self.middle]
            self.record_areas([self.loading], [*stations, *middle], True, self.areas.count)

    def loadings(self) -> list[Loading]:
        """The loads alone and each redundant alone, each with its share of the reactions."""
        if not self.redundants:
            return [self.loading]
        symbols = [redundant.value for redundant in self.redundants]
        from_loads: Reactions = {}
        from_redundant: dict[Expr, Reactions] = {symbol: {} for symbol in symbols}
        for quantity, size in self.reactions.items():
            shares, constant = linear_parts(size.value, symbols)
            from_loads[quantity] = Number(constant, size.inputs)
            for symbol in symbols:
                from_redundant[symbol][quantity] = Number(shares.get(symbol, ZERO) * symbol, size.inputs)
        found = [loading_of(self.beam, from_loads, tag="loads", title="Loads alone", letter="μ")]
        for number, (symbol, reactions) in enumerate(from_redundant.items(), start=1):
            title = f"${symbol.name}$ alone"
            found.append(loading_of(self.beam, reactions, False, symbol.name, title, "μ".ljust(number + 1, "′")))
        return found

    def sketch(self, areas: Sequence[Area], names: dict[Expr, str], extras: Sequence[Shape] = ()) -> Sketch:
        return area_sketch(self.beam, areas, names, self.found, extras)

    def between(self, start: Expr, end: Expr) -> list[Area]:
        """With a table of its own, if a portion has to be cut afresh."""
        before = self.areas.count
        areas = self.areas.between(start, end)
        if self.areas.count > before:
            caption = f"The areas from {self.beam.name_of(start)} to {self.beam.name_of(end)}"
            with self.work.only(FULL):
                self.work.figure(caption, partial(self.sketch, areas, dict(self.beam.names)))
            self.areas.record_table()
        return areas

    def formula(self, name: str, section: BeamSection) -> Term:
        if self.half is None or not self.beam.ordering.less(self.half, section.x):
            return self.direct_formula(name, section)
        image = self.direct_formula(name, BeamSection(self.beam.mirror(section.x)))
        return opposite_of(image) if name == "theta" else image

    @abstractmethod
    def direct_formula(self, name: str, section: BeamSection) -> Term:
        """With no use of symmetry."""

    def support_conditions(self) -> Iterator[Condition]:
        """Those right of the middle of a symmetrical beam say nothing new."""
        for support in self.structure.supports:
            place = self.beam.places[support.joint]
            if self.half is None or self.beam.ordering.less(place, self.half) or place == self.half:
                yield from self.conditions_at(support)

    def slope_along(self, start: Expr, end: Expr) -> Term:
        """The slope at its start, less the area from there to x."""
        first = self.scaled("theta", BeamSection(start, 1), Quantity("theta", at=start).key)
        self.work.reveal(first.inputs)
        height = self.curvature_after(start)
        point = self.beam.name_of(start)
        self.work.say(
            f"Beyond {point}, the height of the diagram is {{}}. Subtract its area from {point} to $x$.", height.value
        )
        function = function_of(height.value)
        if not isinstance(function, Polynomial):
            return plain(first) - integrate(height, start, x)
        powers = enumerate(function.composed(Polynomial.of(start, ONE)).coefficients)
        parts = [
            Bracketed(term(size), start, power + 1).scaled(factorial(power)) for power, size in powers if size != 0
        ]
        return first + opposite_of(add_up(part.in_x("()", x) for part in parts))
