"""What moment area and the conjugate beam share: the M/EI diagram, and the way through any redundants."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ZERO, linear_parts
from tutor.hand_methods.elastic_curve.area_figures import area_sketch
from tutor.hand_methods.elastic_curve.area_shapes import about_curved_shapes
from tutor.hand_methods.elastic_curve.areas import Area, Areas
from tutor.hand_methods.elastic_curve.curve import ElasticCurve
from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.hand_methods.elastic_curve.reactions import (
    Reactions,
    degree_in_bending,
    record_by_statics,
    record_with_redundants,
)
from tutor.model.problem import values_in
from tutor.model.quantities import Quantity
from tutor.sketch.shapes import Shape, Sketch
from tutor.steps.joint_forces import only_bends, record_reaction_figure
from tutor.steps.whole_beam.beam import Beam, BeamSection
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown
from tutor.working.terms import Number, Term, integrate, x

_LETTERS = "CDFGJKNSTUYZ"  # Those that are seldom anything else.


class AreaCurve(ElasticCurve):
    areas: Areas

    def __init__(self, beam: Beam) -> None:
        super().__init__(beam)
        self.names = dict(beam.joint_at)
        self.redundants: list[Unknown] = []

    @abstractmethod
    def record_conditions(self) -> None:
        """Find every unknown, the redundants among them."""

    def further_stations(self) -> list[Expr]:
        """Where the method itself wants the diagram cut."""
        return []

    def record(self, stations: Sequence[Expr]) -> None:
        work, beam = self.work, self.beam
        if degree_in_bending(beam):
            self.reactions, self.redundants = record_with_redundants(beam)
            self.unknowns = list(self.redundants)
            stations = []
        else:
            self.reactions = record_by_statics(beam)
            stations = [*stations, *self.further_stations()]
        self.record_diagram(stations)
        self.record_conditions()
        if self.redundants:
            work.step("Reactions", "Put the redundants back.")
            for quantity, reaction in self.reactions.items():
                if quantity not in work:
                    work.let(quantity, reaction.where(self.found))
            if only_bends(self.structure):
                record_reaction_figure(work, self.structure)

    def record_diagram(self, stations: Sequence[Expr]) -> None:
        beam = self.beam
        advice = ""
        if self.redundants:
            advice = "Draw one diagram for the loads alone and one for each redundant; they add up to the real one. "
        advice += (
            "Find the moment at each break, and split the diagram into standard shapes, sagging positive. "
            "Every height and area is to be divided by $EI$; that is left to the end."
        )
        if any(member.EI not in (beam.rigidity.value, None) for member in self.structure.members):
            advice += " In a member whose rigidity is $nEI$, divide the moment by $n$ first."
        self.work.step("The M/EI diagram", advice + about_curved_shapes(beam.loads))
        beam.describe_rigidities()
        self.record_areas(self.loadings(), stations)

    def record_areas(self, loadings: Sequence[Loading], stations: Sequence[Expr], named_so_far: int = 0) -> None:
        beam = self.beam
        for station in beam.ordering.sorted(stations):
            self.name_of(station)
        self.areas = Areas(beam, loadings, [*beam.places.values(), *stations], count=named_so_far)
        if whole := self.areas.between(beam.start, beam.end):
            self.work.figure(
                "The $M/EI$ diagram times $EI$, in parts: sagging above the line, hogging below",
                partial(self.sketch, whole, dict(self.names)),
            )

    def look_between_joints(self, stations: Sequence[Expr]) -> None:
        if self.redundants:
            self.work.step("The real M/EI diagram", "With every reaction known, the parts add up to one diagram.")
            self.record_areas([self.loading], stations, self.areas.count)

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
        found = [loading_of(self.beam, from_loads, tag="loads", title="Loads alone")]
        for symbol, reactions in from_redundant.items():
            found.append(
                loading_of(self.beam, reactions, loaded=False, tag=symbol.name, title=f"${symbol.name}$ alone")
            )
        return found

    def sketch(self, areas: Sequence[Area], names: dict[Expr, str], extras: Sequence[Shape] = ()) -> Sketch:
        return area_sketch(self.beam, areas, names, self.found, extras)

    def name_of(self, place: Expr) -> str:
        """A joint's name, or a fresh letter."""
        if place not in self.names:
            taken = {symbol.name for value in values_in(self.structure) for symbol in value.free_symbols}
            taken.update(self.names.values())
            spare = (*_LETTERS, *(f"X{number}" for number in range(1, len(taken) + 2)))
            self.names[place] = next(name for name in spare if name not in taken)
        return self.names[place]

    def at(self, x: Expr) -> Prose:
        return self.beam.at(x) if x in self.beam.joint_at else prose(f"At {self.name_of(x)}, $x$ = {{}}", x)

    def between(self, start: Expr, end: Expr) -> list[Area]:
        """With a figure, if a stretch has to be cut afresh."""
        before = self.areas.count
        areas = self.areas.between(start, end)
        if self.areas.count > before:
            caption = f"The areas from {self.name_of(start)} to {self.name_of(end)}"
            self.work.figure(caption, partial(self.sketch, areas, dict(self.names)))
        return areas

    def slope_after(self, start: Expr) -> Term:
        first = self.scaled("theta", BeamSection(start, 1), Quantity("theta", at=start).key)
        return Number(first.value, first.inputs) - integrate(self.curvature_after(start), start, x)
