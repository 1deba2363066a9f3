"""What moment area and the conjugate beam share: the M/EI diagram, and the way through any redundants."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations, pairwise

from sympy import Expr, factorial

from tutor.algebra.exact import ZERO, X, linear_parts, tidy, variable
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.elastic_curve.area_figures import area_sketch
from tutor.hand_methods.elastic_curve.areas import Area, Areas
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.brackets import Bracketed
from tutor.hand_methods.elastic_curve.curve import ElasticCurve
from tutor.hand_methods.elastic_curve.forces import record_diagram_of
from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.hand_methods.elastic_curve.reactions import (
    Reactions,
    degree_in_bending,
    record_by_statics,
    record_with_redundants,
)
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, MOMENT
from tutor.sketch.shapes import Shape, Sketch
from tutor.steps.joint_forces import only_bends, record_reaction_figure
from tutor.steps.sums import opposite_of
from tutor.steps.whole_beam.beam import Beam, BeamSection
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, integrate, plain, term, terms_of, x


class AreaCurve(ElasticCurve):
    areas: Areas
    idea = ""  # The sentence that opens the brief working.
    draws_diagram = True  # Whether the M/EI diagram has a figure of its own.

    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        super().__init__(beam, asked)
        self.redundants: list[Unknown] = []
        self.half: Expr | None = None  # The middle, if only the part left of it needs to be worked.
        self.whole: list[Area] = []  # For figures.
        self._moments_along: dict[Expr, Term] = {}  # By the start of a portion, along its own axis.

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
            stations = list(beam.joint_at)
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
            with work.only(BRIEF, EXAM, FULL):
                work.say("Where the rigidity is $nEI$, divide the moment by $n$.")
        beam.describe_rigidities()
        for station in beam.ordering.sorted(stations if self.half is None else [*stations, self.half]):
            beam.name_of(station)
        if self.half is not None:
            work.say("The diagram is symmetrical, so only its left half is needed.")
        self.record_areas(self.loadings(), self.cuts_for(stations), self.draws_diagram)

    def cuts_for(self, stations: Sequence[Expr]) -> list[Expr]:
        """The diagram stays whole, and a piece is cut off later for any point that needs one.

        But a cantilever's is wanted only as far as its last station.
        """
        beam, supports = self.beam, self.structure.supports
        if self.half is not None:
            return [self.half]
        free_ends = {beam.start, beam.end} - {beam.places[support.joint] for support in supports}
        if self.redundants or (len(supports) == 1 and free_ends.isdisjoint(stations)):
            return list(stations)
        return []

    def changes_of_section(self) -> list[Expr]:
        """The joints at which M/EI may change its equation, whatever the loads."""
        beam = self.beam
        found = [release.after.x for release in beam.releases]
        found += [beam.places[support.joint] for support in self.structure.supports]
        for before, after in pairwise(self.structure.members):
            is_stepped = before.is_tapered or before.EI != after.EI
            if is_stepped or beam.heat(before).value != beam.heat(after).value:
                found.append(after.start.place.x)
        return found

    def record_areas(self, loadings: Sequence[Loading], cuts: Sequence[Expr], drawn: bool, so_far: int = 0) -> None:
        work, beam = self.work, self.beam
        self.areas = Areas(beam, loadings, [*self.changes_of_section(), *cuts], count=so_far)
        self.whole = self.areas.between(beam.start, beam.end if self.half is None else self.half)
        if self.half is not None:
            self.whole += [area.mirrored(beam) for area in self.whole]
        is_stepped = any(beam.flexibility(member) != 1 for member in self.structure.members)
        if len(loadings) == 1 and (self.is_in_parts or is_stepped):
            with work.if_decidable():
                record_diagram_of(self, "BM", "The bending moment diagram")
        if len(loadings) == 1 and self.is_in_parts:
            work.say("Split each portion into standard parts: a triangle for each end moment, and its own load's part.")
        if self.whole and drawn:
            work.figure(self.caption("The $M/EI$ diagram"), partial(self.sketch, self.whole, dict(beam.names)))
        self.areas.record_table()

    @property
    def is_in_parts(self) -> bool:
        """Whether some section has areas both above and below the line, so that the figure is not the net diagram."""
        sample = self.beam.ordering.sample
        return len(self.areas.loadings) > 1 or any(
            first.start == second.start and sample(first.height) * sample(second.height) < 0
            for first, second in combinations(self.whole, 2)
        )

    def caption(self, what: str) -> str:
        if self.is_in_parts:
            what += ", in parts: add the parts above and below the line"
        return f"{what} (every height is to be divided by $EI$)"

    def look_between_joints(self, stations: Sequence[Expr]) -> None:
        if self.redundants:
            self.work.step("The final M/EI diagram", "The reactions are now known, so the parts add up to one diagram.")
            middle = [] if self.middle is None else [self.middle]
            for station in self.beam.ordering.sorted([*stations, *middle]):
                self.beam.name_of(station)
            self.record_areas([self.loading], middle, True, self.areas.count)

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
            stretch = f"from {self.beam.name_of(start)} to {self.beam.name_of(end)}"
            caption = f"The areas {stretch}"
            self.work.say(f"The diagram {stretch} ends within a portion. That piece has areas of its own:")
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

    def axis_along(self, start: Expr) -> Axis:
        if start == 0 or self.structure.locate(start)[0].is_tapered:
            return self.axis
        return Axis(start, variable("z"))

    def slope_along(self, start: Expr, end: Expr) -> Term:
        """The slope at its start, less the area from there to a section."""
        work, beam = self.work, self.beam
        first = self.scaled("theta", BeamSection(start, 1), Quantity("theta", at=start).key)
        work.reveal(first.inputs)
        axis, point, member = self.axis_along(start), beam.name_of(start), self.structure.locate(start)[0]
        if member.is_tapered:
            height = self.curvature_after(start)
            work.say(f"Subtract the area of the diagram from {point} to $x$. Its height is {{}}.", height.value)
            return plain(first) - integrate(height, start, x)
        origin = f" from {point}" if axis.place(start) == 0 else ""
        work.say(f"Take a section at ${axis.letter}${origin}. Subtract the area of the diagram from {point} up to it.")
        moment = self._moments_along[start] = self.moment_along(start, end)
        if (flexibility := beam.flexibility(member)) != 1:
            moment = NOTHING if flexibility == 0 else moment / tidy(1 / flexibility)
        label = f"h_{{{axis.letter},{point}}}" if len(self._moments_along) > 1 else f"h_{axis.letter}"
        height = work.show(label, moment + beam.heat(member), MOMENT, "Height of the diagram")
        powers = enumerate(Polynomial.read(height.value, axis.symbol).coefficients)
        parts = [Bracketed(term(size), ZERO, n + 1).scaled(factorial(n)) for n, size in powers if size != 0]
        return first + opposite_of(add_up(part.in_x("()", axis.running) for part in parts))

    def moment_along(self, start: Expr, end: Expr) -> Term:
        """From the moment and the shear at a portion's start, and the load on it."""
        loading, point = self.loading, self.beam.name_of(start)
        along = self.axis_along(start).running
        moment = self.areas.ordinate(loading, start, False)
        shear = loading.shear_in(start).where({X: term(start)})
        if len(terms_of(shear)) > 1:
            label, reason = f'"SF"_{{{point},right}}', f"Shear force just right of {point}"
            shear = self.work.let(f"shear_right_of_{point}", shear, FORCE, label=label, reason=reason)
        first, last = loading.intensities(start, end)
        growth = term((last - first) / (end - start))
        return moment + shear * along - term(first) * along**2 / 2 - growth * along**3 / 6

    def record_zero_slope(self, start: Expr, root: Value) -> None:
        """The moment there, from the equation that is already written."""
        axis = self.axis_along(start)
        place = axis.x_at(root.value)
        quantity = Quantity("BM", MOMENT, at=place)
        if start in self._moments_along and quantity not in self.work:
            formula = self._moments_along[start].where({axis.symbol: root})
            point = self.beam.name_of(place)
            with self.work.if_needed():
                self.work.let(quantity, formula, label=f"M_{{{point}}}", reason=f"At {point}")
