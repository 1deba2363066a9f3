"""Moment distribution (Hardy Cross), with a correction for each way that the structure can sway.

Clamp every joint, then let one at a time turn. Its unbalanced moment is reversed and shared among its members by

    DF = K / ΣK        K = I/L, or ¾ of that if the far end is pinned, or ¼ if it is guided

and half of each share is carried over to a fixed far end. If the structure can sway,

    M = M with sway prevented + k × M for an assumed sway,        where  S_0 + k S_1 = 0

and S is the force that a prop would carry in each case.

Signs: end moments are positive clockwise on the member, and S is positive the way that the structure sways.

Steps:
1. Find the fixed-end moments and the distribution factors (distribution_factors.py).
2. Release the pinned and guided ends. Balance and carry over until nothing is left (distribution_table.py).
3. For each sway, find the prop's force, and distribute an assumed sway.
4. Scale the assumed sways so that no prop carries anything, and add.
"""

from collections.abc import Mapping
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ZERO, components, is_zero, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.displacement.distribution_factors import Distribution, objection_to_factors
from tutor.hand_methods.displacement.distribution_table import DistributionTable, Start
from tutor.hand_methods.displacement.sway_balance import (
    balance_reason,
    describe_sways,
    numbering,
    out_of_balance,
    sway_symbol,
)
from tutor.model.loads import Couple, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import symbol_markup
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment, record_fixed_end_moments
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.method import Method
from tutor.working.naming import label_of
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import TableRow
from tutor.working.terms import Term, Value, add_up, given, named, plain, term

_ASSUMED_MOMENT = 100


def objection(problem: Problem[Structure]) -> str | None:
    structure = as_spans(problem)[0]
    skeleton = Skeleton(structure)
    if fault := objection_to_factors(skeleton):
        return fault
    first = (skeleton.spans or structure.members)[0]
    ratios = [member.rigidity / first.rigidity for member in skeleton.spans]
    ratios += [side / first.length for member in skeleton.spans for side in (member.chord.x, member.chord.y)]
    for load in structure.loads:
        if isinstance(load, PointLoad | Couple | SpreadLoad) and structure.member(load.member) in skeleton.spans:
            places = (load.start, load.end) if isinstance(load, SpreadLoad) else (load.at,)
            ratios += [place / first.length for place in places]
    if not all(tidy(ratio).is_number for ratio in ratios) or first.length.is_Add and not first.length.is_number:
        return "its table holds numbers, and here the ratios of the lengths or rigidities are symbols"
    return None


class AssumedSway(NamedTuple):
    moments: dict[End, Value]
    forces: list[Value]  # On the prop of each sway.


class MomentDistribution:
    """Finds the end moments of a beam or frame."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.skeleton = Skeleton(self.structure)
        self.sways = Sways(self.skeleton)
        self.distribution = Distribution(self.sways)
        self.modes = [mode for mode in self.sways.modes if mode not in self.distribution.guided.values()]
        self.ends = [end for member in self.skeleton.spans for end in member.ends]

    def record(self) -> None:
        self.fixed = record_fixed_end_moments(self.applied, self.sways)
        if not self.skeleton.spans:
            return
        self.table = DistributionTable(self.work, self.distribution, self.distribution.record(self.work))
        if self.modes or self.sways.ruled_out:
            self.work.step("Sway")
            describe_sways(self.work, self.sways, self.modes)
        held = self.distribute_loads()
        if self.modes:
            self.correct_for_sway(held)
        else:
            self.work.say("The end moments are:")
            for end in self.ends:
                self.work.let(of_end("M", end), held[end])

    def distribute_loads(self) -> dict[End, Term]:
        work = self.work
        work.step("Distribution, with sway prevented" if self.modes else "Distribution")
        sources = [value.name for value in self.fixed.values()]
        release = self.release_pinned_ends()
        for end, mode in self.distribution.guided.items():
            slide = self.release_guide(end, mode)
            release[end] = release[end.opposite] = slide.value
            sources.append(slide.name)
        couples = {joint: couple for joint in self.skeleton.turning if (couple := self.structure.couple_at(joint))}
        for joint, couple in couples.items():
            work.say(f"The end moments at {joint} must add up to the couple applied there, {{}}.", (couple, MOMENT))
        start = Start({end: value.value for end, value in self.fixed.items()}, release, couples, tuple(sources))
        if not any(start.values):
            work.say("There is no moment to distribute.")
        elif self.skeleton.turning:
            work.say(
                "Balance each joint: reverse its unbalanced moment and share it by the factors. Carry half of "
                "each share to the far end, unless that is pinned. Repeat until nothing is left."
            )
        return self.table.distribute(start, "Moments with sway prevented" if self.modes else "Moments")

    def release_pinned_ends(self) -> dict[End, Expr]:
        """What this adds at every end."""
        pinned = [end for end in self.ends if self.skeleton.is_pinned(end)]
        release: dict[End, Expr] = dict.fromkeys(self.ends, ZERO)
        for end in pinned:
            target = known_moment(self.applied, self.skeleton, end)
            if target.value != 0:
                self.work.say(f"Statics requires $M_{{{end}}}$ = {{}} at {end.near}.", (target.value, MOMENT))
            release[end] = tidy(target.value - self.fixed[end].value)
            if end.opposite not in pinned:
                release[end.opposite] = release[end] / 2
        if any(release.values()):
            joints = listed(dict.fromkeys(end.near for end in pinned if release[end] != 0))
            self.work.say(f"First release {joints}, once and for all, and carry half of each change to a held far end.")
        return release

    def release_guide(self, end: End, mode: Shift) -> Value:
        member = self.structure.member(end)
        self.work.say(f"The guide at {end.near} can take no shear. {{}}", balance_reason(mode))
        force = self.work.show("S", out_of_balance(self.applied, mode, self.fixed, [], True), FORCE)
        sign = self.structure.ordering.sign(mode.rotations[member])
        moment = force * named("L", member.length) / 2
        return self.work.let(
            f"release_{end}",
            -moment if sign > 0 else moment,
            MOMENT,
            label="m",
            reason=f"Letting {end.near} slide adds this at both ends",
        )

    def correct_for_sway(self, distributed: Mapping[End, Term]) -> None:
        work = self.work
        count = len(self.modes)
        held = self.name_moments(distributed, "held")
        work.step("Sway force", "With sway prevented, a force $S$ is left out of balance, which a prop has to carry.")
        forces = [self.sway_force(index, held, "held", loaded=True) for index in range(count)]
        if all(is_zero(force.value) for force in forces):
            work.say("The prop carries nothing, so there is no sway and these moments are final.")
            for end in self.ends:
                work.let(of_end("M", end), held[end], symbols=False)
            return
        sways = [self.assume_sway(index) for index in range(count)]
        factors = self.record_correction_factors(forces, sways)
        self.record_final_moments(held, sways, factors)

    def record_correction_factors(self, held_forces: list[Value], sways: list[AssumedSway]) -> list[Unknown]:
        count = len(sways)
        why = "There is no prop, so scale {} assumed sway by a factor $k$ that leaves no force on it."
        if count == 1:
            self.work.step("Correction factor", why.format("the"))
        else:
            self.work.step("Correction factors", why.format("each"))
        tags = [numbering("_", index, count) for index in range(count)]
        factors = [unknown(f"sway_factor{tag}", symbol=f"k{tag}") for tag in tags]
        conditions = []
        for index, force in enumerate(held_forces):
            scaled = [k * sway.forces[index] for k, sway in zip(factors, sways, strict=True)]
            conditions.append(Condition(add_up([force, *scaled])))
        solve_in_turn(self.work, conditions, factors)
        return factors

    def record_final_moments(self, held: dict[End, Value], sways: list[AssumedSway], factors: list[Unknown]) -> None:
        work = self.work
        work.step("Final moments", "Add the true sway moments to those found with sway prevented.")
        rows = []
        for end in self.ends:
            scaled = [plain(work[k.target] * sway.moments[end]) for k, sway in zip(factors, sways, strict=True)]
            final = work.keep(of_end("M", end), add_up([held[end], *scaled]))
            rows.append(TableRow([str(end), held[end], *scaled, final]))
        titles = [work.prose("{} × sway" + numbering(" ", n, len(sways)), k.label) for n, k in enumerate(factors)]
        work.table(["End", "Sway prevented", *titles, "Final moment"], rows)

    def name_moments(self, moments: Mapping[End, Term], tag: str) -> dict[End, Value]:
        return {
            end: self.work.keep(f"M_{tag}_{end}", moments[end], MOMENT, label_of(of_end("M", end))) for end in self.ends
        }

    def sway_force(self, index: int, moments: Mapping[End, Term], tag: str, loaded: bool) -> Value:
        mode = self.modes[index]
        several = len(self.modes) > 1
        if loaded:
            self.work.say(f"Sway {index + 1}: {{}}" if several else "{}", balance_reason(mode))
        case = "0" if loaded else tag.removeprefix("sway") or "1"
        label = symbol_markup(f"S_{index + 1},{case}" if several else f"S_{case}")
        name = f"sway_force{numbering('_', index, len(self.modes))}_{tag}"
        return self.work.let(name, out_of_balance(self.applied, mode, moments, [], loaded), FORCE, label=label)

    def assume_sway(self, index: int) -> AssumedSway:
        work = self.work
        count = len(self.modes)
        title = f"sway{numbering(' ', index, count)}"
        tag = f"sway{numbering('', index, count)}"
        symbol = sway_symbol(index, count)
        work.step(
            f"Assumed {title}", "With no load on, clamp the joints and move them through {}.", symbol_markup(symbol)
        )
        sized = self.sway_moments(self.modes[index], variable(symbol))
        fixed = {end: work.keep(f"FEM_{tag}_{end}", term(moment), MOMENT) for end, moment in sized.items()}
        sources = tuple(moment.name for moment in fixed.values())
        start = Start({end: moment.value for end, moment in fixed.items()}, sources=sources)
        moments = self.name_moments(self.table.distribute(start, f"Moments for assumed {title}"), tag)
        work.say("The force that these moments leave out of balance, found as before:")
        return AssumedSway(moments, [self.sway_force(other, moments, tag, loaded=False) for other in range(count)])

    def sway_moments(self, mode: Shift, size: Expr) -> dict[End, Expr]:
        """The fixed-end moments of a sway, with its size chosen to make the largest a round number."""
        work = self.work
        per_sway = {}
        for member in mode.rotations:
            EI, L, delta = given(EI=member.EI, L=member.length, δ=mode.offset(member) * size)
            for end in member.ends:
                if not self.skeleton.is_pinned(end):
                    multiple = 3 if self.skeleton.is_pinned(end.opposite) else 6
                    per_sway[end] = work.show(label_of(of_end("FEM", end)), -multiple * EI * delta / L**2, MOMENT)
        largest = max(per_sway.values(), key=lambda moment: abs(work.ordering.sample(moment.value)))
        scale = _ASSUMED_MOMENT / work.ordering.magnitude(largest.value / size)
        rigidity = next(iter(components(self.skeleton.spans[0].EI)))
        chosen = row(working_form(rigidity * size), EQUALS, working_form(tidy(rigidity * scale)))
        work.say(f"Any size will do. Take {{}}, which makes the largest of these {_ASSUMED_MOMENT}.", chosen)
        return {end: tidy(moment.value.xreplace({size: scale})) for end, moment in per_sway.items()}


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: MomentDistribution(applied).record())


METHOD = Method("Moment distribution", objection, solve, reference_solution)
