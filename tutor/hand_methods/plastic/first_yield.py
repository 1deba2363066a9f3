"""The load at first yield, from an elastic analysis."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, symbol, tidy
from tutor.errors import ProblemError
from tutor.hand_methods.choice import choose, objection_to
from tutor.hand_methods.plastic.question import PlasticQuestion, forces_on
from tutor.hand_methods.plastic.surveys import fault_in_first_yield
from tutor.hand_methods.registry import method_named
from tutor.mechanics.limit.sections import area_of
from tutor.mechanics.limit.yielding import first_yield_factor, yield_strength
from tutor.mechanics.solver import analyse
from tutor.model.options import Options
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Member
from tutor.model.units import FORCE, MOMENT
from tutor.sampling.sampler import Sampler
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, given, named

_PREFERRED = ("statics", "slope-deflection")


def yield_quantity(question: PlasticQuestion) -> Quantity:
    """The same measure of load as the collapse is given in."""
    target = question.target
    return Quantity("first_yield", target.dimension, index=target.key) if target.index else Quantity("yield_factor")


def exact_first_yield(question: PlasticQuestion, quantity: Quantity) -> Expr:
    factor = first_yield_factor(question.problem.subject, question.problem.options.shape_factor)
    return tidy(factor * _scale(question, quantity))


def _scale(question: PlasticQuestion, quantity: Quantity) -> Expr:
    structure = question.problem.subject
    scale = symbol(quantity.index) if quantity.index else ONE
    if len(forces_on(structure)) < len(structure.loads):
        raise ProblemError(
            f"'{quantity}' is found only for forces and couples, which all grow together.",
            "Remove the settlement, temperature or lack of fit.",
        )
    if quantity.index and any(tidy(size / scale).has(scale) for size in question.load_sizes):
        raise ProblemError(f"'{quantity}' needs every load to be a multiple of {scale}.", "Ask for yield_factor.")
    return scale


def record_yield_strength(work: Working, question: PlasticQuestion, member: Member) -> Value:
    """Written once for all the members that are alike."""
    structure = question.spans[0]
    shape_factor = question.problem.options.shape_factor
    strength = yield_strength(structure, member, shape_factor)
    assert strength is not None and member.Mp is not None
    alike = [
        m.name
        for m in structure.members
        if m.is_bar == member.is_bar and yield_strength(structure, m, shape_factor) == strength
    ]
    if member.is_bar:
        f_y, A = given(f_y=member.fy, A=area_of(member))
        return work.get(f"Ny_{member.name}") or work.let(
            f"Ny_{member.name}", f_y * A, FORCE, label=f"N_{{y,{member.name}}}"
        )
    M_p, S = given(M_p=member.Mp, S=member.Mp / strength)
    name = f"My_{alike[0]}"
    label = "M_y" if len(alike) == len(structure.members) else f"M_{{y,{alike[0]}}}"
    return work.get(name) or work.let(name, M_p / S, MOMENT, label=label, reason=f"Yield moment of {', '.join(alike)}")


def record_first_yield(work: Working, question: PlasticQuestion, quantity: Quantity) -> Value:
    scale = _scale(question, quantity)
    wanted = _critical_forces(question)
    elastic = _elastic_forces(work, question, list(wanted))
    work.step(
        "First yield" if not quantity.index else f"First yield, for {quantity.index}",
        "The elastic forces are proportional to the loads. Yielding starts where one of them reaches its yield value.",
    )
    options: list[tuple[Term, Value, Value]] = []
    for each, member in wanted.items():
        force = elastic[each]
        strength = record_yield_strength(work, question, member)
        for size in (force.value, -force.value):
            options.append((Number(tidy(size / scale), force.inputs), strength, force))
    size, strength, force = options[work.ordering.greatest([tidy(s.value / limit.value) for s, limit, _ in options])]
    if size.value == 0:
        raise ProblemError("Nothing yields, however great the load.", "Check the loads.")
    reason = work.prose("{} = {} reaches yield first", force.label, force)
    found = work.let(quantity, named("M_y" if force.dimension == MOMENT else "N_y", strength) / size, reason=reason)

    def fault(value: Expr, sampler: Sampler) -> str | None:
        problem = question.problem
        factor = value / symbol(quantity.index) if quantity.index else value
        return fault_in_first_yield(analyse(problem.subject), problem.options.shape_factor, factor, sampler)

    work.survey(found, fault)
    return found


def _critical_forces(question: PlasticQuestion) -> dict[Quantity, Member]:
    structure = question.spans[0]
    shape_factor = question.problem.options.shape_factor
    strengths = {member: yield_strength(structure, member, shape_factor) for member in structure.members}
    uniform = len({strength for member, strength in strengths.items() if not member.is_bar}) == 1
    wanted = {}
    for member in (member for member, strength in strengths.items() if strength):
        if member.is_bar:
            wanted[of_end("F", member.ends[0])] = member
            continue
        moment = Quantity("BM", MOMENT, end=None if uniform else member.ends[0])
        wanted |= {Quantity(extreme, MOMENT, of=moment): member for extreme in ("max", "min")}
    return wanted


def _elastic_forces(work: Working, question: PlasticQuestion, wanted: list[Quantity]) -> dict[Quantity, Value]:
    """Worked by a hand method, as a case of its own."""
    case = work.case("elastic")
    if wanted[0] not in case:
        problem = replace(
            question.problem, subject=question.spans[0], find=tuple(wanted), options=Options(), method=None
        )
        preferred = next((name for name in _PREFERRED if not objection_to(name, problem)), None)
        method = method_named(preferred or choose(problem, None)[0])
        work.step(
            "Elastic analysis", f"Up to first yield, the {problem.kind} is elastic. Method: {method.title.lower()}."
        )
        case.answers = []
        case.quantities = {}
        method.solve(problem, case)
    return {quantity: case[quantity] for quantity in wanted}
