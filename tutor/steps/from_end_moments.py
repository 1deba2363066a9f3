"""Carrying on from the end moments to whatever is asked.

End moments give the end shears, the shears give the reactions and axial forces, and these give the equations along each
member. Slopes and deflections come from integrating those equations.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

from tutor.algebra.exact import is_zero, tidy
from tutor.errors import ProblemError
from tutor.mechanics.measuring import section_of, viewing_sign
from tutor.mechanics.stability import rolls_freely
from tutor.model.quantities import COUNTS, EXTREMES, Quantity, of_end
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.notation.markup import Markup
from tutor.steps.applied import Applied
from tutor.steps.asked_diagrams import diagrams_asked, is_read_off, record_asked_diagrams
from tutor.steps.end_shears import record_end_shears
from tutor.steps.extremes import Extreme
from tutor.steps.internal_forces import InternalForces, moment_at_end
from tutor.steps.joint_forces import JointForces, reactions_of, record_support_moment
from tutor.steps.member_extremes import record_contraflexure, record_force_extreme, record_member_extreme
from tutor.steps.movements import RESULTS_STEP, Movements
from tutor.steps.named_points import bending_sense
from tutor.steps.strain_energy import energy_stores, record_strain_energy
from tutor.steps.sums import times
from tutor.working.naming import SAGGING
from tutor.working.terms import Value
from tutor.working.terms import distance as length

_MOVEMENTS = ("dv", "dh", "theta")
# These do not follow from the end moments, so the solver hands in the step that finds them.
_PROPERTIES = ("FEM", "DF", *COUNTS, "K", "flexibility", "stiffness", "COF")
_TITLES = {"BM": "Bending moment", "SF": "Shear force", "AF": "Axial force", "F": "Axial force", "theta": "Slope",
           "dv": "Deflection", "dh": "Horizontal displacement", "contraflexure": "Point of contraflexure"}  # fmt: skip


def usual_quantities(structure: Structure) -> list[Quantity]:
    """What a question on an indeterminate beam or frame asks for: its end moments and reactions."""
    moments = [of_end("M", end) for member in structure.members if not member.is_bar for end in member.ends]
    tensions = [of_end("F", member.ends[0]) for member in structure.members if member.is_bar]
    reactions = [reaction for reaction in reactions_of(structure) if reaction.name != "M"]
    return moments + tensions + reactions


class FollowUp:
    """Needs the working to hold M for both ends of every member that bends. It reuses any other value named there."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.reactions_from_shears = False  # Or else the method itself found them, by statics.
        self.has_free_moments = False  # Whether the method has worked that of each single standard load.
        self._asked: Sequence[Quantity] = ()
        self._labels: Mapping[Quantity, Markup] = {}

    def find_all(self, asked: Sequence[Quantity], labels: Mapping[Quantity, Markup] | None = None) -> None:
        """`labels` are the symbols that the question has for some of them."""
        self._asked = asked
        self._labels = labels or {}
        if maxima := [quantity for quantity in asked if is_read_off(self.work, quantity)]:
            self._draw(maxima)
        for quantity in sorted(asked, key=_working_order):
            self.find(quantity)

    def _draw(self, maxima: Sequence[Quantity]) -> None:
        """The support moments, the reactions, the diagrams, and last the maxima that are read off them."""
        work = self.work
        for quantity in self._asked:
            if quantity.name == "M":
                self.find(quantity)
            elif quantity.name == "BM" and quantity.at is not None and quantity not in work:
                self._at_member_end(quantity)
        record_asked_diagrams(self.forces, with_single_loads=not self.has_free_moments)
        work.step("Maximum values")
        for quantity in maxima:
            if quantity not in work:
                work.places[quantity] = record_force_extreme(Extreme(work, quantity), self.forces, is_drawn=True)

    @cached_property
    def forces(self) -> InternalForces:
        wanted = [quantity for quantity in self._asked if quantity.name in ("V", "H") and quantity not in self.work]
        if diagrams_asked(self.work):
            wanted = [each for each in reactions_of(self.structure) if each.name != "M" and each not in self.work]
        self.reactions_from_shears = bool(wanted)
        with self.work.together():
            record_end_shears(self.applied, "Reactions" if wanted else "End shears")
        JointForces(self.applied).record()
        return InternalForces(self.applied)

    @cached_property
    def movements(self) -> Movements:
        return Movements(self.forces)

    def find(self, quantity: Quantity) -> Value:
        work = self.work
        if quantity not in work and quantity.name in _PROPERTIES:
            assert work.record_property is not None
            work.record_property(work, self.structure, quantity)
        if quantity not in work and quantity.name == "M" and quantity.joint in self.structure.support_at:
            record_support_moment(self.applied, self.structure.support_at[str(quantity.joint)])
        if quantity not in work and quantity.name == "BM" and quantity.at is not None:
            self._at_member_end(quantity)
        if quantity not in work:
            forces = self.forces
            if quantity.name == "U":
                record_strain_energy(work, "Add the strain energy of every member and spring.", energy_stores(forces))
            elif quantity not in work:
                self._derive(quantity)
        if work.is_waiting(quantity):
            self._open_step()
            work.reveal([work[quantity].name])
        return work[quantity]

    def _open_step(self) -> None:
        if not self.work.is_in_step(RESULTS_STEP):
            titles = {_TITLES.get((quantity.of or quantity).name) for quantity in self._asked} - {None}
            title = titles.pop() if len(titles) == 1 else None
            self.work.step(title or "Required values", key=RESULTS_STEP)

    def _derive(self, quantity: Quantity) -> None:
        work, structure = self.work, self.structure
        inner = quantity.of or quantity
        if inner.name == "dh" and rolls_freely(structure) and any(map(structure.free_stretch, structure.members)):
            raise ProblemError(f"'{quantity}' has no single value, as nothing holds the beam sideways.", "Pin one end.")
        source = self.movements if inner.name in _MOVEMENTS else self.forces
        self._open_step()
        if quantity.name in EXTREMES and inner.at is None and inner.joint is None and inner.name not in ("M", "F"):
            extreme = Extreme(work, quantity)
            if inner.name in ("BM", "SF"):
                work.places[extreme.quantity] = record_force_extreme(extreme, self.forces)
            else:
                profiles = [source.profile(inner.name, member) for member in extreme.members(structure)]
                record_member_extreme(extreme, structure, profiles)
        elif quantity.name == "contraflexure":
            record_contraflexure(self.forces, quantity)
        elif quantity.at is not None and quantity.of is None:
            self._at_section(quantity)
        elif quantity.name in _MOVEMENTS:
            self.movements.find(quantity)
        elif quantity.name == "M":
            work.let(quantity, 0, reason="A pin-ended bar")
        else:
            raise ProblemError(
                f"'{quantity}' cannot be found for this problem.",
                "Extremes of one value need a load that moves." if quantity.name in EXTREMES else "",
            )

    def _at_member_end(self, quantity: Quantity) -> None:
        """There the bending moment is the end moment, and no shear is needed."""
        member, distance, _ = section_of(self.structure, quantity)
        if member.is_bar or any(shape.kind == "couple" for shape in self.applied.across(member)):
            return
        for end, place in zip(member.ends, (0, member.length), strict=True):
            if is_zero(distance - place) and of_end("M", end) in self.work:
                sign = tidy(viewing_sign(self.structure, quantity))
                moment = times(moment_at_end(self.applied, end), sign)
                sense = bending_sense(self.structure, member, sign)
                label = self._labels.get(quantity, "")
                if isinstance(moment, Value) and moment.sense == SAGGING:  # It has its line already.
                    self.work.keep(quantity, moment, label=moment.label, sense=sense)
                else:
                    self.work.let(quantity, moment, label=label, reason=f"At {end.near}", sense=sense)

    def _at_section(self, quantity: Quantity) -> None:
        work, structure = self.work, self.structure
        member, distance, left = section_of(structure, quantity)
        reason = work.prose(f"In {member.name}, {{}} from {member.start.name}", (distance, LENGTH))
        label = self._labels.get(quantity, "")
        if quantity.name in _MOVEMENTS:
            work.let(quantity, self.movements.within(quantity.name, member, distance), label=label, reason=reason)
            return
        profile = self.forces.profile(quantity.name, member)
        known = work.get(of_end(quantity.name, member.ends[0], distance, left))
        formula = known or profile.direct_formula(length(distance), left)
        sign = tidy(viewing_sign(structure, quantity))
        sense = bending_sense(structure, member, sign) if quantity.name == "BM" else None
        work.let(quantity, times(formula, sign), label=label, reason=reason, sense=sense)


def _working_order(quantity: Quantity) -> int:
    """Forces first, then movements, and last whatever takes steps of its own."""
    if quantity.name in _PROPERTIES or quantity.name == "U":
        return 2
    return 1 if (quantity.of or quantity).name in _MOVEMENTS else 0
