"""Moment distribution (Hardy Cross), with a correction for each way that the structure can sway."""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import ZERO, components, is_zero, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.displacement.distribution_factors import Distribution, objection_to_factors
from tutor.hand_methods.displacement.distribution_table import DistributionTable, Start
from tutor.hand_methods.displacement.sway_balance import balance_reason, describe_sways, out_of_balance, sway_symbol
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
from tutor.working.recorder import Working, unknown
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


class MomentDistribution:
    def __init__(self, applied: Applied) -> None:
        self.applied, self.work, self.structure = applied, applied.work, applied.structure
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
        work, applied = self.work, self.applied
        work.step("Distribution, with sway prevented" if self.modes else "Distribution")
        pinned = [end for end in self.ends if self.skeleton.is_pinned(end)]
        release: dict[End, Expr] = dict.fromkeys(self.ends, ZERO)
        sources = [value.name for value in self.fixed.values()]
        for end in pinned:
            target = known_moment(applied, self.skeleton, end)
            if target.value != 0:
                work.say(f"Statics requires $M_{{{end}}}$ = {{}} at {end.near}.", (target.value, MOMENT))
            release[end] = tidy(target.value - self.fixed[end].value)
            if end.opposite not in pinned:
                release[end.opposite] = release[end] / 2
        if any(release.values()):
            joints = listed(dict.fromkeys(end.near for end in pinned if release[end] != 0))
            work.say(f"First release {joints}, once and for all, and carry half of each change to a held far end.")
        for end, mode in self.distribution.guided.items():
            slide = self.release_guide(end, mode)
            release[end] = release[end.opposite] = slide.value
            sources.append(slide.name)
        couples = {joint: couple for joint in self.skeleton.turning if (couple := self.structure.couple_at(joint))}
        for joint, couple in couples.items():
            work.say(f"The end moments at {joint} must add up to the couple applied there, {{}}.", (couple, MOMENT))
        fixed = {end: value.value for end, value in self.fixed.items()}
        if not any([*fixed.values(), *release.values(), *couples]):
            work.say("There is no moment to distribute.")
        elif self.skeleton.turning:
            work.say(
                "Balance each joint: reverse its unbalanced moment and share it by the factors. Carry half of "
                "each share to the far end, unless that is pinned. Repeat until nothing is left."
            )
        caption = "Moments with sway prevented" if self.modes else "Moments"
        return self.table.distribute(Start(fixed, release, couples, tuple(sources)), caption)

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
        work, count = self.work, len(self.modes)
        held = self.name_moments(distributed, "held")
        work.step("Sway force", "With sway prevented, a force $S$ is left out of balance, which a prop has to carry.")
        forces = [self.sway_force(index, held, "held", loaded=True) for index in range(count)]
        if all(is_zero(force.value) for force in forces):
            work.say("The prop carries nothing, so there is no sway and these moments are final.")
            for end in self.ends:
                work.let(of_end("M", end), held[end], symbols=False)
            return
        cases = [self.assume_sway(index) for index in range(count)]
        work.step(
            "Correction factor" + "s" * (count > 1),
            "There is no prop, so scale "
            f"{'each' if count > 1 else 'the'} assumed sway by a factor $k$ that leaves no force on it.",
        )
        factors = [
            unknown(f"sway_factor{'' if count == 1 else f'_{n + 1}'}", symbol="k" if count == 1 else f"k_{n + 1}")
            for n in range(count)
        ]
        conditions = [
            Condition(add_up([forces[index], *(k * case[1][index] for k, case in zip(factors, cases, strict=True))]))
            for index in range(count)
        ]
        solve_in_turn(work, conditions, factors)
        work.step("Final moments", "Add the true sway moments to those found with sway prevented.")
        rows = []
        for end in self.ends:
            sway = [plain(work[k.target] * moments[end]) for k, (moments, _) in zip(factors, cases, strict=True)]
            rows.append(TableRow([str(end), held[end], *sway, work.keep(of_end("M", end), add_up([held[end], *sway]))]))
        titles = [work.prose("{} × sway" + f" {n + 1}" * (count > 1), k.label) for n, k in enumerate(factors)]
        work.table(["End", "Sway prevented", *titles, "Final moment"], rows)

    def name_moments(self, moments: Mapping[End, Term], tag: str) -> dict[End, Value]:
        return {
            end: self.work.keep(f"M_{tag}_{end}", moments[end], MOMENT, label_of(of_end("M", end))) for end in self.ends
        }

    def sway_force(self, index: int, moments: Mapping[End, Term], tag: str, loaded: bool) -> Value:
        mode, several = self.modes[index], len(self.modes) > 1
        if loaded:
            self.work.say(f"Sway {index + 1}: {{}}" if several else "{}", balance_reason(mode))
        case = "0" if loaded else tag.removeprefix("sway") or "1"
        label = symbol_markup(f"S_{index + 1},{case}" if several else f"S_{case}")
        name = f"sway_force{f'_{index + 1}' * several}_{tag}"
        return self.work.let(name, out_of_balance(self.applied, mode, moments, [], loaded), FORCE, label=label)

    def assume_sway(self, index: int) -> tuple[dict[End, Value], list[Value]]:
        work, mode, count = self.work, self.modes[index], len(self.modes)
        number = f" {index + 1}" * (count > 1)
        symbol = sway_symbol(index, count)
        size = variable(symbol)
        formulas: dict[End, Term] = {}
        for member in mode.rotations:
            EI, L, delta = given(EI=member.EI, L=member.length, δ=mode.offset(member) * size)
            for end in (end for end in member.ends if not self.skeleton.is_pinned(end)):
                formulas[end] = -(3 if self.skeleton.is_pinned(end.opposite) else 6) * EI * delta / L**2
        work.step(
            f"Assumed sway{number}",
            "With no load on, clamp the joints and move them through {}.",
            symbol_markup(symbol),
        )
        per_sway = {end: work.show(label_of(of_end("FEM", end)), formula, MOMENT) for end, formula in formulas.items()}
        largest = max(per_sway.values(), key=lambda moment: abs(work.ordering.sample(moment.value)))
        scale = _ASSUMED_MOMENT / work.ordering.magnitude(largest.value / size)
        rigidity = next(iter(components(self.skeleton.spans[0].EI)))
        chosen = row(working_form(rigidity * size), EQUALS, working_form(tidy(rigidity * scale)))
        work.say(f"Any size will do. Take {{}}, which makes the largest of these {_ASSUMED_MOMENT}.", chosen)
        fixed = {end: tidy(moment.value.xreplace({size: scale})) for end, moment in per_sway.items()}
        named_fixed = {
            end: work.keep(f"FEM_sway{number.strip()}_{end}", term(value), MOMENT) for end, value in fixed.items()
        }
        start = Start(
            {end: value.value for end, value in named_fixed.items()},
            sources=tuple(v.name for v in named_fixed.values()),
        )
        tag = f"sway{number.strip()}"
        moments = self.name_moments(self.table.distribute(start, f"Moments for assumed sway{number}"), tag)
        work.say("The force that these moments leave out of balance, found as before:")
        return moments, [self.sway_force(other, moments, tag, loaded=False) for other in range(count)]


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: MomentDistribution(applied).record())


METHOD = Method("Moment distribution", objection, solve, reference_solution)
