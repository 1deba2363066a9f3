"""The rotational stiffness of a member's end or of a joint, and the carry-over factor."""

from dataclasses import replace
from functools import cache

from sympy import Expr

from tutor.algebra.exact import HALF, ONE, ZERO, total
from tutor.errors import ProblemError
from tutor.hand_methods.matrix.condensation import record_stiffness_at
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.unit_loads import plan_unit_loads, record_by_unit_loads
from tutor.mechanics.coordinates import freed
from tutor.mechanics.solver import analyse
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import SupportRotation
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Structure, Support
from tutor.model.units import ROTATIONAL_STIFFNESS
from tutor.reading.method_quantities import runs_from
from tutor.reading.names import find_end
from tutor.steps.applied import Applied
from tutor.steps.lone_member import taken_alone
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, named, term

_STEP = "member constants"
# For each state of the far end: the multiple of EI/L, and the carry-over factor.
_STANDARD = {"fixed": (4, HALF), "pinned": (3, ZERO), "guided": (1, -ONE), "free": (0, ZERO)}


def record_constant(work: Working, structure: Structure, quantity: Quantity) -> None:
    if not work.is_in_step(_STEP):
        work.step(
            "Rotational stiffness and carry-over",
            "Stiffness is the moment needed for a unit rotation of the near end. The carry-over factor is the moment "
            "at the far end divided by this moment.",
            key=_STEP,
        )
        work.idea("Stiffness is the moment needed for a unit rotation of the near end.")
        work.explain("A far end that is rigidly joined to other members is taken as fixed.")
    if quantity.index in structure.places:
        _record_joint(work, structure, quantity)
        return
    end = find_end(str(quantity.index), structure.places)
    assert end is not None
    run = Run(work, structure, next(r for r in runs_from(structure, end.near) if end.far in dict(r).values()))
    stiffness = run.record()
    if quantity.name == "COF" and quantity not in work:
        raise ProblemError(f"'{quantity}' has no value, as {run.end} turns with no moment at all.")
    if quantity not in work:
        work.confirm(work.let(quantity, stiffness), lambda: run.true_moments()[0])


def _record_joint(work: Working, structure: Structure, quantity: Quantity) -> None:
    joint = str(quantity.index)
    runs = [Run(work, structure, ends) for ends in runs_from(structure, joint) if not structure.is_released(ends[0])]
    support = structure.support_at.get(joint)
    springs = [support.rotational_k] if support and support.rotational_k is not None else []
    parts = [*(run.record() for run in runs), *(named("k_spring", k) for k in springs)]
    value = work.let(quantity, add_up(parts), reason=f"Sum at joint {joint}")
    work.confirm(value, lambda: total([*(run.true_moments()[0] for run in runs), *springs]))


class Run:
    """A member, or several end to end, taken out of the structure with its near end clamped."""

    def __init__(self, work: Working, structure: Structure, ends: list[End]) -> None:
        self.work = work
        self.ends = ends
        self.end = End(ends[0].near, ends[-1].far)
        self.index = f"{self.end.near}-{self.end.far}" if str(self.end) in structure.places else str(self.end)
        self.alone = taken_alone(structure, ends)
        self.true_moments = cache(self._true_moments)

    def _true_moments(self) -> tuple[Expr, Expr]:
        turned = analyse(self.alone.under(SupportRotation(self.end.near, ONE)))
        return turned.end_moment(self.ends[0]), turned.end_moment(self.ends[-1].opposite)

    def record(self) -> Value:
        """Its stiffness; and its carry-over factor, if it has any stiffness."""
        work = self.work
        name = Quantity("stiffness", ROTATIONAL_STIFFNESS, index=self.index)
        if name in work:
            return work[name]
        state = self._standard_state()
        by_slopes = None if state else self._by_flexibility()
        formula, carried = self._by_formula(state) if state else by_slopes or self._by_matrix()
        stiffness = work.let(name, formula, reason=f"{self.end}, with {self.end.far} {state}" if state else "")
        work.confirm(stiffness, lambda: self.true_moments()[0])
        if formula.value != 0:
            factor = carried if state or by_slopes else carried / stiffness
            value = work.let(Quantity("COF", index=self.index), factor, when_used=True)
            work.confirm(value, lambda: self.true_moments()[1] / self.true_moments()[0])
        return stiffness

    def _standard_state(self) -> str | None:
        """How the far end is held, if the textbook's results for a uniform member apply."""
        structure = self.alone
        member = self.alone.members[0]
        support = structure.support_at.get(self.end.far)
        if support is None:
            return "free"
        uniform = all(
            other.EI == member.EI and other.EI is not None and not other.is_tapered for other in structure.members
        )
        elastic = support.k is not None or support.rotational_k is not None
        back = self.ends[-1].opposite
        released_elsewhere = set(structure.hinges) - {back.near} or set(structure.releases) - {(back, "moment")}
        if not uniform or elastic or released_elsewhere:
            return None
        turns = structure.is_released(back) or not support.holds_rotation
        if any(held.dot(member.across) != 0 for held in support.holds):
            return "pinned" if turns else "fixed"
        return "free" if turns else "guided"

    def _by_formula(self, state: str) -> tuple[Term, Term]:
        multiple, carried = _STANDARD[state]
        if not multiple:
            return NOTHING, NOTHING
        EI = named(f"EI_{{{self.end}}}", self.alone.members[0].EI)
        L = named(f"L_{{{self.end}}}", total(member.length for member in self.alone.members))
        return multiple * EI / L, term(carried)

    def _by_flexibility(self) -> tuple[Term, Term] | None:
        """The stiffness and carry-over factor of a stepped beam, from its end slopes when it is simply supported."""
        work, alone = self.work, self.alone
        near, far = self.end
        support = alone.support_at[far]
        is_stepped = alone.kind == "beam" and len(alone.members) > 1 and not alone.hinges and not alone.releases
        if not is_stepped or UP not in support.holds or support.k is not None or support.rotational_k is not None:
            return None
        if any(member.EI is None or member.is_tapered for member in alone.members):
            return None
        simple = replace(alone, supports=(Support(near, "pin", (RIGHT, UP)), Support(far, "roller", (UP,))))
        turned = [near, far] if support.holds_rotation else [near]
        plan = plan_unit_loads(simple, [Coordinate("theta", joint) for joint in turned], False)
        if plan is None:
            return None
        with work.only(*EVERY_LEVEL):
            work.say(f"{self.end} is stepped. Take it as simply supported, and find its end slopes for unit moments.")
        slopes = record_by_unit_loads(work.case(f"member_{self.index}"), plan, are_listed=False)
        own = named("f_11", slopes[0][0])
        if not support.holds_rotation:
            work.say(f"For a unit rotation at {near}, $f_11 M_{{{self.end}}} = 1$.")
            return 1 / own, NOTHING
        cross, other = named("f_21", slopes[1][0]), named("f_22", slopes[1][1])
        with work.only(*EVERY_LEVEL):
            work.say(
                f"{far} is fixed, so $f_21 M_{{{self.end}}} + f_22 M_{{{self.end.opposite}}} = 0$. For a unit rotation "
                f"at {near}, $f_11 M_{{{self.end}}} + f_21 M_{{{self.end.opposite}}} = 1$."
            )
        return other / (own * other - cross**2), -cross / other

    def _by_matrix(self) -> tuple[Term, Term]:
        """The moments at both ends, from the matrix at their two rotations."""
        work = self.work
        near, far = self.end
        support = self.alone.support_at[far]
        clamped = support.resists_rotation and not self.alone.is_released(self.ends[-1].opposite)
        chosen = [Coordinate("theta", near)]
        if clamped:
            chosen.append(Coordinate("theta", far))
        kinematics = Kinematics(freed(self.alone, chosen), chosen)
        if kinematics.coordinates[: len(chosen)] != chosen:
            raise ProblemError(f"{self.end} is too rigid to have a stiffness of its own.", "Give it a finite EI.")
        work.say(f"{self.end} is not a standard case, so take it alone and find its stiffness matrix.")
        page = Applied(work.case(f"member_{self.index}"), kinematics.structure)
        entries = record_stiffness_at(page, kinematics, self.alone)
        own = named("K_11", entries[0][0])
        if not clamped:
            return own, NOTHING
        cross = named("K_21", entries[1][0])
        if support.rotational_k is None:
            return own, cross
        other = named("K_22", entries[1][1])
        return own - cross**2 / other, named(f"k_{far}", support.rotational_k) * cross / other
