"""What moment area and the conjugate beam share: the M/EI diagram, and the way through any redundants."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations, pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, linear_parts
from tutor.hand_methods.elastic_curve.area_figures import area_sketch
from tutor.hand_methods.elastic_curve.areas import Area, Areas
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.hand_methods.elastic_curve.fixing_moments import FixingMoments, has_plain_spans
from tutor.hand_methods.elastic_curve.forces import record_diagram_of
from tutor.hand_methods.elastic_curve.loading import Loading, cantilever_parts, loading_of
from tutor.hand_methods.elastic_curve.reactions import (
    Reactions,
    bending_reactions,
    degree_in_bending,
    record_by_statics,
    record_with_redundants,
)
from tutor.hand_methods.elastic_curve.zero_slope import GrowingDiagram, Part, axis_from_simpler_end
from tutor.model.quantities import Quantity
from tutor.sketch.shapes import Shape, Sketch
from tutor.steps.joint_forces import only_bends, record_reaction_figure
from tutor.steps.sums import opposite_of
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Number, Term, Value, integrate, plain, x


class AreaCurve(ElasticCurve):
    areas: Areas
    idea = ""  # The sentence that opens the brief working.
    draws_diagram = True  # Whether the M/EI diagram and its table have a step of their own.

    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        super().__init__(beam, asked)
        self.redundants: list[Unknown] = []
        self.half: Expr | None = None  # The middle, if only the part left of it needs to be worked.
        self.whole: list[Area] = []  # For figures.
        self.fixing: FixingMoments | None = None  # If the redundants are the support moments.
        self._growing: dict[Expr, GrowingDiagram] = {}  # By the start of a portion in which the slope is zero.
        self._level: dict[Expr, tuple[GrowingDiagram, Value]] = {}  # By each such point, with its distance.

    @abstractmethod
    def record_conditions(self) -> None:
        """Find every unknown, the redundants among them."""

    @abstractmethod
    def from_level_point(self, diagram: GrowingDiagram, parts: Sequence[Part], root: Value) -> tuple[Term, str]:
        """EI times the deflection at a point of zero slope, and the reason. The `parts` lie beside that point."""

    def record(self, stations: Sequence[Expr]) -> None:
        work, beam = self.work, self.beam
        work.step("Method")
        work.idea(self.idea)
        if has_plain_spans(beam):
            self.fixing = FixingMoments(beam, self.middle is not None)
            self.reactions = {quantity: unknown(quantity) for quantity in bending_reactions(self.structure)}
            self.redundants = self.fixing.redundants
            self.unknowns = list(self.redundants)
            self.half = self.middle
            stations = []
        elif degree_in_bending(beam):
            self.reactions, self.redundants = record_with_redundants(beam, self.middle is not None)
            self.unknowns = list(self.redundants)
            stations = list(beam.joint_at)
        else:
            self.reactions = record_by_statics(beam)
            self.half = self.middle
        self.record_diagram(stations)
        self.record_conditions()
        if self.fixing:
            self.fixing.record_reactions()
        elif self.redundants:
            work.step("Other reactions")
            with work.if_needed():
                for quantity, reaction in self.reactions.items():
                    if quantity not in work:
                        work.let(quantity, reaction.where(self.found))
        if self.redundants and only_bends(self.structure):
            with work.only(FULL):
                record_reaction_figure(work, self.structure)

    def record_diagram(self, stations: Sequence[Expr]) -> None:
        work, beam = self.work, self.beam
        work.step("The M/EI diagram" if self.draws_diagram else "Bending moments")
        if self.fixing:
            self.fixing.describe()
        elif self.redundants:
            with work.only(BRIEF, EXAM, FULL):
                work.say("Draw the diagram by parts: one for the loads alone ($μ$), and one for each redundant alone.")
        if any(member.EI not in (beam.rigidity.value, None) for member in self.structure.members):
            with work.only(BRIEF, EXAM, FULL):
                work.say("Where the rigidity is $nEI$, divide the moment by $n$.")
        beam.describe_rigidities()
        for station in beam.ordering.sorted(stations if self.half is None else [*stations, self.half]):
            beam.name_of(station)
        if self.half is not None:
            with work.only(BRIEF, EXAM, FULL):
                work.say("The diagram is symmetrical, so only its left half is needed.")
        loadings = self.loadings()
        if len(loadings) > 1 and not self.redundants:
            with work.only(BRIEF, EXAM, FULL):
                work.say("Draw the diagram by parts. Each kind of load has its own moment, $μ$ or $μ′$.")
        self.record_areas(loadings, self.cuts_for(stations), self.draws_diagram)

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
        has_known_peaks = all(shape.is_concentrated for shape in beam.loads) or len(self.structure.supports) == 1
        if not self.redundants and len(loadings) == 1 and has_known_peaks and (is_stepped or not drawn):
            with work.if_decidable():
                record_diagram_of(self, "BM", "The bending moment diagram")
        if drawn:
            self.record_parts("The $M/EI$ diagram")

    def record_parts(self, caption: str, marks: Sequence[Shape] = ()) -> None:
        """The figure of the whole diagram, and the table of its areas."""
        work = self.work
        if len(self.areas.loadings) == 1 and self.is_in_parts:
            parts = "a triangle for the moment at each end of a portion"
            if not all(shape.is_concentrated for shape in self.beam.loads):
                parts += ", and the free moment of any load on it"
            work.say(f"Draw the diagram by parts: {parts}.")
        if self.is_in_parts:
            caption += ", by parts. A sagging part is drawn above its base line"
        if self.whole or marks:
            work.figure(caption, partial(self.sketch, self.whole, dict(self.beam.names), marks))
        if self.whole:
            work.say("Every height has the factor $1/EI$. Leave it out of the areas, and divide by $EI$ at the end.")
        self.areas.record_table()

    @property
    def is_in_parts(self) -> bool:
        """Whether some section has areas both above and below the line, so that the figure is not the net diagram."""
        sample = self.beam.ordering.sample
        return len(self.areas.loadings) > 1 or any(
            first.start == second.start and sample(first.height) * sample(second.height) < 0
            for first, second in combinations(self.whole, 2)
        )

    def look_between_joints(self, stations: Sequence[Expr]) -> None:
        at_joints = all(station in self.beam.joint_at for station in stations)
        has_extremes = any(quantity.of and quantity.of.name in WORDS for quantity in self.asked)
        if self.fixing and len(self.fixing.supports) == 2 and self.half is not None and set(stations) <= {self.half}:
            return  # The parts already end at midspan.
        if self.fixing or (self.redundants and (has_extremes or not at_joints)):
            self.work.step("The final M/EI diagram", "The reactions are now known, so the parts add up to one diagram.")
            middle = [] if self.middle is None else [self.middle]
            for station in self.beam.ordering.sorted([*stations, *middle]):
                self.beam.name_of(station)
            self.record_areas([self.loading], middle, True, self.areas.count)

    def loadings(self) -> list[Loading]:
        """The loads alone and each redundant alone, each with its share of the reactions."""
        if not self.redundants:
            is_cantilever = len(self.structure.supports) == 1
            return (is_cantilever and cantilever_parts(self.beam, "μ")) or [self.loading]
        if self.fixing:
            return self.fixing.loadings()
        symbols = [redundant.value for redundant in self.redundants]
        from_loads: Reactions = {}
        from_redundant: dict[Expr, Reactions] = {symbol: {} for symbol in symbols}
        for quantity, size in self.reactions.items():
            shares, constant = linear_parts(size.value, symbols)
            from_loads[quantity] = Number(constant, size.inputs)
            for symbol in symbols:
                from_redundant[symbol][quantity] = Number(shares.get(symbol, ZERO) * symbol, size.inputs)
        found = [loading_of(self.beam, from_loads, tag="loads", title="Loads alone", letter="μ")]
        if len({quantity.joint for quantity, size in from_loads.items() if size.value != 0}) == 1:
            found = cantilever_parts(self.beam, "μ") or found
        for number, (symbol, reactions) in enumerate(from_redundant.items(), start=len(found)):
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
            self.work.say(f"The diagram {stretch} ends within a portion. That piece has areas of its own:")
            self.work.figure(f"The $M/EI$ diagram {stretch}", partial(self.sketch, areas, dict(self.beam.names)))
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

    def axis_along(self, start: Expr, end: Expr) -> Axis:
        return axis_from_simpler_end(self.beam, start, end)

    def beside_origin(self, name: str, axis: Axis) -> Term:
        """EI times the slope or deflection where an axis starts."""
        section = BeamSection(axis.origin, -1 if axis.is_reversed else 1)
        support = self.structure.support_at.get(self.beam.joint_at.get(axis.origin, ""))
        if not self.beam.releases and self.imposed(name, support) is NOTHING:
            return NOTHING
        key = Quantity(name, at=axis.origin, left=axis.is_reversed and bool(self.beam.releases)).key
        value = self.scaled(name, section, key)
        self.work.reveal(value.inputs)
        return value

    def slope_along(self, start: Expr, end: Expr) -> Term:
        """The slope at one of its ends, and the area from there to a section."""
        work, beam = self.work, self.beam
        if self.structure.locate(start)[0].is_tapered:
            first, height = self.beside_origin("theta", Axis(start)), self.curvature_after(start)
            words = f"Subtract the area of the diagram from {beam.name_of(start)} to $x$. Its height is {{}}."
            work.say(words, height.value)
            return plain(first) - integrate(height, start, x)
        axis = self.axis_along(start, end)
        first, point = self.beside_origin("theta", axis), beam.name_of(axis.origin)
        verb = "Add" if axis.is_reversed else "Subtract"
        work.say(
            f"Take a section at ${axis.letter}$ from {point}. {verb} the area of the diagram from {point} up to it."
        )
        self._growing[start] = GrowingDiagram(self.areas, self.loading, axis, start, end)
        label = f"h_{{{axis.letter},{point}}}" if len(self._growing) > 1 else f"h_{axis.letter}"
        area = self._growing[start].record_area(label)
        return first + (area if axis.is_reversed else opposite_of(area))

    def record_zero_slope(self, start: Expr, root: Value) -> None:
        if diagram := self._growing.get(start):
            self._level[diagram.axis.x_at(root.value)] = diagram, root

    def record_scaled(self, name: str, section: BeamSection, key: str) -> Value:
        """The deflection at a point of zero slope needs only the areas that located it."""
        if name != "dv" or section.x not in self._level:
            return super().record_scaled(name, section, key)
        work, point = self.work, self.beam.name_of(section.x)
        diagram, root = self._level[section.x]
        self.beside_origin("dv", diagram.axis)
        parts = diagram.record_parts(root)
        if parts:
            caption = f"The $M/EI$ diagram between {diagram.point} and {point}"
            work.figure(caption, partial(self.sketch, [part.area for part in parts], dict(self.beam.names)))
        formula, reason = self.from_level_point(diagram, parts, root)
        return work.let(f"EI_{key}", formula, SCALED["dv"], label=f"{self.labels[name]}_{{{point}}}", reason=reason)
