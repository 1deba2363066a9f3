"""Writing each thing that is asked from the table, once any redundants are known."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.cantilever_cases import cases_of
from tutor.hand_methods.standard.case_by_case import Wanted, record_case_by_case
from tutor.hand_methods.standard.displacements import Displacements
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.own_loads import span_loads, with_sign
from tutor.hand_methods.standard.page import Title
from tutor.hand_methods.standard.parts import AXES, Part
from tutor.hand_methods.standard.peaks import Peak, peak_of
from tutor.hand_methods.standard.plan import DISPLACEMENTS
from tutor.hand_methods.standard.redundants import REACTIONS
from tutor.hand_methods.standard.superposing import Target, record_superposition
from tutor.mechanics.measuring import section_of, viewing_sign
from tutor.model.loads import Couple, PointLoad
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member
from tutor.steps.standard_cases import FIXED
from tutor.working.naming import label_of, sense_of
from tutor.working.terms import NOTHING, Term, term

_WAYS = {reaction: way for way, reaction in REACTIONS.items()}


def title_of(quantity: Quantity) -> Title:
    return Title(quantity, label_of(quantity), quantity.dimension, sense_of(quantity))


class Asked:
    def __init__(self, forces: Forces) -> None:
        self.forces = forces
        self.moves = Displacements(forces)
        self.page = forces.page
        self.work = forces.work
        self.layout = forces.layout
        self.structure = forces.structure

    def find_all(self, asked: Sequence[Quantity]) -> None:
        """Forces first, and then displacements."""
        moving = [each for each in asked if (each.of or each).name in (*DISPLACEMENTS, "U")]
        forces = [each for each in asked if each not in moving]
        if any(part.ends == FIXED for part in self.layout.parts):
            forces.sort(key=lambda quantity: quantity.name != "M")  # The rest follow from the fixed-end moments.
        for quantity in forces:
            self.find(quantity)
        if moving and (self.layout.redundants or (forces and not self.layout.is_determinate)):
            self.work.step("Slopes and deflections")
        cases = cases_of(self.forces)
        wanted = map(self._on_the_cantilever, dict.fromkeys(moving)) if len(cases) > 1 else ()
        if by_cases := [each for each in wanted if each]:
            record_case_by_case(self.moves, cases, by_cases)
        if not cases:
            targets = map(self._target, dict.fromkeys(moving))
            record_superposition(self.moves, [each for each in targets if each])
        for quantity in moving:
            self.find(quantity)

    def _on_the_cantilever(self, quantity: Quantity) -> Wanted | None:
        """None for anything but a slope or a deflection away from the fixed end."""
        part = self.layout.parts[0]
        if quantity.name in ("max", "min") and (peak := peak_of(self.layout, quantity)) and peak.place:
            return Wanted(title_of(quantity), peak.place, "dv", peak.reason)
        if quantity.name not in ("dv", "theta"):
            return None
        if quantity.at is not None:
            member, distance, _ = section_of(self.structure, quantity)
            place = tidy(part.place_of(member, distance))
        else:
            place = part.places[quantity.end.near if quantity.end else str(quantity.joint)]
        return Wanted(title_of(quantity), place, quantity.name) if place != 0 else None

    def find(self, quantity: Quantity) -> None:
        if quantity in self.work:
            return
        if quantity.of is not None:
            self._extreme(quantity)
        elif quantity.name == "U":
            self._energy(quantity)
        elif quantity.name in DISPLACEMENTS:
            self.moves.at(*self._displacement(quantity))
        elif quantity.joint is not None:
            self.forces.reaction(quantity.joint, _WAYS[quantity.name])
        elif quantity.at is not None:
            member, distance, left = section_of(self.structure, quantity)
            self._section(
                title_of(quantity), quantity.name, member, distance, left, viewing_sign(self.structure, quantity)
            )
        elif quantity.end is not None and quantity.name == "M":
            self.end_moment(title_of(quantity), quantity.end)
        elif quantity.end is not None:
            tension = self.forces.tension(self.structure.member(quantity.end))
            if quantity not in self.work:
                self.work.let(quantity, tension)

    def end_moment(self, title: Title, end: End) -> None:
        member = self.structure.member(end)
        if end == member.ends[0]:
            self._section(title, "BM", member, ZERO, left=False, sign=1)
        else:
            self._section(title, "BM", member, member.length, left=True, sign=-1)

    def _section(
        self, title: Title, name: str, member: Member, distance: Expr, left: bool, sign: int, reason: str = ""
    ) -> None:
        if member.is_bar:
            self.page.let(title, NOTHING, "A pin-ended bar")
            return
        if distance in (0, member.length):
            left = distance != 0
        part, quoted = self.forces.at_a_section(name, member, distance, left)
        self.page.superpose(title, part, NOTHING, [(each, with_sign(result, sign)) for each, result in quoted], reason)

    def _target(self, quantity: Quantity) -> Target | None:
        """None for an energy, a position, or a maximum that the table gives."""
        if quantity.name in DISPLACEMENTS:
            return self._displacement(quantity)
        if quantity.name in ("max", "min") and (peak := peak_of(self.layout, quantity)) and peak.place is not None:
            return Target(peak.part, peak.place, "dv", title_of(quantity), peak.reason)
        return None

    def _displacement(self, quantity: Quantity) -> Target:
        structure, title, way = self.structure, title_of(quantity), quantity.name
        if quantity.joint is not None:
            ends = structure.rigid_ends_at(quantity.joint) or structure.ends_at[quantity.joint]
            member = structure.member(ends[0]) if way == "theta" else None
            part = self.layout.part_with(member) if member else self.layout.owners.get(quantity.joint)
            return Target(part, part.places[quantity.joint] if part else quantity.joint, way, title)
        if quantity.at is None:
            assert quantity.end is not None
            part = self.layout.part_with(structure.member(quantity.end))
            return Target(part, part.places[quantity.end.near], way, title)
        member, distance, _ = section_of(structure, quantity)
        part = self.layout.part_with(member)
        return Target(part, part.place_of(member, distance), way, title)

    def _extreme(self, asked: Quantity) -> None:
        peak = peak_of(self.layout, asked)
        assert peak is not None
        assert asked.of is not None
        if asked.name.startswith("arg"):
            self._position(asked, peak)
        elif peak.place is None:
            self.page.let(title_of(asked), self._from_the_table(peak.part)[1], peak.reason, peak.part)
        elif asked.of.name == "dv":
            self.moves.at(peak.part, peak.place, "dv", title_of(asked), peak.reason)
        else:
            member, distance = self.structure.locate(self._along_the_beam(peak.part, term(peak.place)).value)
            self._section(title_of(asked), "BM", member, distance, left=False, sign=1, reason=peak.reason)

    def _position(self, asked: Quantity, peak: Peak) -> None:
        place = self._from_the_table(peak.part)[0] if peak.place is None else term(peak.place)
        self.page.let(title_of(asked), self._along_the_beam(peak.part, place), peak.reason, peak.part)

    def _along_the_beam(self, part: Part, place: Term) -> Term:
        return self.structure.places[part.first].x + with_sign(place, part.turn)

    def _from_the_table(self, part: Part) -> tuple[Term, Term]:
        (acting,) = self.forces.acting(part, "dv")
        found = self.page.span(part).maximum_deflection(acting.loading)
        assert found is not None
        return found[0], acting.signed(found[1])

    def _energy(self, quantity: Quantity) -> None:
        """Of one point load or one couple: half the load times its own displacement."""
        ((part, load),) = [(part, load) for part in self.layout.parts for load in span_loads(self.layout, part)]
        assert isinstance(load, PointLoad | Couple)
        way = "theta" if isinstance(load, Couple) else "dv" if load.direction.x == 0 else "dh"
        size = load.size if isinstance(load, Couple) else tidy(load.size * load.direction.dot(AXES[way]))
        own = self.moves.title_for(part.joint_at(load.at) or "W", way, None)
        own = replace(own, name=f"{way}_under_the_load")
        movement = self.moves.at(part, load.at, way, own)
        force = self.page.letters("M" if way == "theta" else "W", size)
        self.work.let(quantity, force * movement / 2, reason="The work done by the load")
