"""The theorem of least work, for an indeterminate beam, frame or truss.

    ∂U/∂X = ∫(M/EI)(∂M/∂X) dx + Σ(SL/AE)(∂S/∂X) = 0

Each redundant X makes the strain energy U least. If its support is given to move, ∂U/∂X equals that movement instead.

Signs: a redundant reaction is positive upward, to the right or clockwise; a redundant end moment is clockwise, and a
bar force is a tension. Each movement is positive in the direction of its redundant.

Steps: release the redundants; write the moments M and bar forces S in terms of them; differentiate and integrate; solve
for X; put X back into M and S.
"""

from tutor.model.problem import Problem
from tutor.model.structure import Member, Structure
from tutor.notation.markup import Markup, Name, Script, Word, fraction_of, row
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.final_forces import moment_at, record_final_forces
from tutor.steps.redundants.force_method import objection, solve_by_forces
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.unit_cases import UnitCases
from tutor.steps.virtual_work.load_cases import IMPOSED, LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.share import Share
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.virtual_work import shares
from tutor.working.equations import Condition
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, plain


def record_least_work(redundants: Redundants) -> None:
    redundants.record_release()
    if redundants.primary.whole.kind == "truss":
        UnitCases(redundants).record(_for_a_truss)
    else:
        _for_bending(redundants)


def _for_a_truss(cases: UnitCases) -> None:
    redundants = cases.redundants
    unknowns = redundants.unknowns
    _open_step(
        redundants,
        f"A bar's force is $S = P + {'ΣkX' if redundants.are_several else 'kX'}$, so $∂S/∂X = k$. "
        "With $U = ΣS²L/2AE$, that makes $∂U/∂X = ΣSkL/AE$.",
    )
    conditions = []
    for i in unknowns:
        terms = [share.formula for share in cases.shares(0, i)]
        for j, size in unknowns.items():
            terms += [share.formula * size for share in cases.shares(*sorted((i, j)))]
        reason = redundants.work.prose("{}", _rate(redundants, i))
        conditions.append(Condition(add_up(terms), redundants.record_given_movement(i), reason))
    redundants.solve(conditions)


def _for_bending(redundants: Redundants) -> None:
    work, primary, unknowns = redundants.work, redundants.primary, redundants.unknowns
    extra = [load for n, force in redundants.forces.items() for load in primary.loads_for(force, unknowns[n].value)]
    work.step("Moments in terms of the redundants", "Treat each redundant as one more load on the primary structure.")
    loaded = primary.released.under(*primary.released.loads, *extra)
    real = LoadCase(Applied(work.case("primary"), loaded))
    segments = common_segments([real])
    rates = {n: real.derivative(work.case(f"rate{n}"), size.value) for n, size in unknowns.items()}
    record_segment_table(work, segments, [real, *rates.values()])
    if unknowns:
        _open_step(redundants, "With $U = ∫M²dx/2EI$, differentiate under the integral sign.")
        conditions = []
        for n, size in unknowns.items():
            found = [*shares(real, rates[n], segments), *redundants.give(n, size), *redundants.misfit(n)]
            conditions.append(_record_rate(redundants, n, found))
        work.step("Solve for the redundants" if redundants.are_several else "Solve for the redundant")
        redundants.solve(conditions)
    known = {size.value: redundants.found(n) for n, size in unknowns.items()}
    taken_out: dict[Member | None, Term] = {primary.bar_of(redundants.forces[n]): size for n, size in unknowns.items()}
    record_final_forces(
        redundants,
        lambda end: moment_at(real, segments, end).where(known),
        lambda bar: plain(taken_out.get(bar) or real.bar(bar)).where(known),
        "M",
        "S",
    )


def _open_step(redundants: Redundants, how: str) -> None:
    work = redundants.work
    work.step("Least work", f"Each redundant makes the strain energy least, so $∂U/∂X = 0$. {how}")
    if any(isinstance(load, IMPOSED) for load in redundants.primary.whole.loads):
        work.say(
            "Here movements are also imposed. $∂U/∂X$ is the movement in the direction of $X$, so it takes in their "
            "share of that, and it must equal any movement given to the released support."
        )


def _rate(redundants: Redundants, number: int, part: str = "") -> Markup:
    energy = Script(Name("U"), Word(part)) if part else Name("U")
    return fraction_of(row(Name("∂"), energy), row(Name("∂"), redundants.unknowns[number].label))


def _record_rate(redundants: Redundants, number: int, found: list[Share]) -> Condition:
    """∂U/∂X, term by term."""
    work = redundants.work
    terms = []
    if redundants.are_several:
        work.heading("For {}", redundants.unknowns[number].label)
    for index, share in enumerate(found, start=1):
        label = _rate(redundants, number, str(index) if len(found) > 1 else "")
        terms.append(work.let(f"dU_{number}_{share.key}", share.formula, label=label, reason=share.reason))
    total = terms[0] if len(terms) == 1 else work.show(_rate(redundants, number), add_up(terms), reason="In all")
    return Condition(total, redundants.record_given_movement(number))


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_forces(problem, work, record_least_work)


METHOD = Method("Least work", objection, solve, reference_solution)
