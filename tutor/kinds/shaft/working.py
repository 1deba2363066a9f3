"""A circular shaft in torsion. Torques and twists are clockwise positive, seen from the right end.

    T/J = τ/R = Gφ/L        J = π(D⁴ − d⁴)/32        U = ΣT²L/2GJ

1. Find the torque in each segment.
2. Find the shear stress at the surface of each.
3. Add their twists, starting from a fixed joint.
"""

from tutor.kinds.shaft.bending import record_with_bending
from tutor.kinds.shaft.design import record_diameter, record_safe_power, record_safe_torque
from tutor.kinds.shaft.model import Segment, Shaft
from tutor.kinds.shaft.quantities import (
    DIAMETERS,
    OF_THE_SECTION,
    QUANTITIES,
    SAFE_LOADS,
    WHOLE_ENERGY,
    WITH_BENDING,
    at_joint,
    in_segment,
    in_words,
    left_out,
    maximum,
    name_of,
    of_the_design,
)
from tutor.kinds.shaft.sheet import PI, Sheet
from tutor.kinds.shaft.torques import Torques
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, STRESS, Units
from tutor.steps.customary_units import customary_page
from tutor.steps.sections.millimetres import Page, page_in
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import CLOCKWISE
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, as_a_decimal, giving
from tutor.working.views import InUnits


def solve(problem: Problem[Shaft], work: Working) -> None:
    shaft = problem.subject
    wanted = list(problem.find) or _usual(shaft)
    names = set(map(name_of, wanted))
    sheet = Sheet(shaft, _page_for(problem, work, names))
    page = sheet.page
    torques = Torques(sheet, needs_sizes=bool(names & {"T", "tau", "tau_inner", *WITH_BENDING, *DIAMETERS}))
    is_to_be_sized = bool(names.intersection(DIAMETERS)) and names <= {"T", *DIAMETERS}
    if not is_to_be_sized:
        page.work.step("Properties of the section" if shaft.has_one_section else "Properties of the sections")
        sheet.say_the_units()
        _record_sections(sheet, wanted, names)
    if names - {*OF_THE_SECTION, "k", *SAFE_LOADS}:
        torques.record(wanted)
    if maximum("T") in wanted:
        _record_maximum(page.work, "T", [torques.size_in(segment) for segment in shaft.segments])
    _record_stresses(torques, wanted)
    if names.intersection(WITH_BENDING):
        record_with_bending(torques, names)
    _record_twists(torques, wanted)
    _record_energy(torques, wanted)
    provided = {}
    if names.intersection(DIAMETERS):
        provided = record_diameter(sheet, torques.size_in(shaft.segments[0]), names)
    if names.intersection(SAFE_LOADS):
        record_safe_torque(sheet)
    if "safe_power" in names:
        record_safe_power(shaft, InUnits(work, Units("N", "m")) if page.is_in_millimetres else work)
    for quantity in wanted:
        work.answer(quantity, words=in_words(quantity, shaft))
        if quantity.name in provided:
            work.locate_answer(provided[quantity.name])


def _page_for(problem: Problem[Shaft], work: Working, names: set[str]) -> Page:
    shaft = problem.subject
    if names == {"T"} and shaft.has_one_section:
        return Page(work, problem.units)
    if names <= {"T", *DIAMETERS} and problem.symbols == {shaft.segments[0].outer} and shaft.has_a_limit:
        return page_in(problem.units.customary(STRESS), problem, work, converts=True)  # Its one symbol is the answer.
    return customary_page(problem, work, needs_symbols=bool(left_out(shaft, names)))


def _usual(shaft: Shaft) -> list[Quantity]:
    first = shaft.segments[0]
    if shaft.has_a_limit and shaft.loads and first.is_unsized:
        return [of_the_design(name) for name in (DIAMETERS if first.inner else DIAMETERS[:1])]
    if shaft.has_a_limit and not shaft.loads and first.outer and shaft.moment is None:
        return [of_the_design(name) for name in (SAFE_LOADS if shaft.speed else SAFE_LOADS[:1])]
    if not shaft.loads:
        return [in_segment("J", segment) for segment in shaft.segments]
    if shaft.moment is not None:
        names = WITH_BENDING if first.outer else WITH_BENDING[:2]
        return [in_segment(name, first) for name in names]
    wanted = [at_joint("T", joint) for joint in shaft.fixed if shaft.fixed[1:]]
    if all(segment.outer for segment in shaft.segments):
        wanted.append(maximum("tau"))
    if not left_out(shaft, {"phi"}) or first.J:
        free = [joint for joint in shaft.joints if joint not in (shaft.datum, *shaft.fixed)]
        wanted += [at_joint("phi", joint) for joint in free]
    return wanted or [in_segment("T", segment) for segment in shaft.segments]


def _asked_in(shaft: Shaft, name: str, wanted: list[Quantity]) -> list[Segment]:
    return [each for each in shaft.segments if in_segment(name, each) in wanted or maximum(name) in wanted]


def _record_sections(sheet: Sheet, wanted: list[Quantity], names: set[str]) -> None:
    shaft, work = sheet.shaft, sheet.work
    for segment in shaft.segments:
        with work.if_needed():
            is_shared = bool(shaft.fixed[1:]) and not shaft.has_one_section
            if is_shared or names - {"T", "tau", "area"} or (segment.inner and "tau" in names):
                J = sheet.J(segment)
        if in_segment("J", segment) in wanted and in_segment("J", segment) not in work:
            record = work.keep if shaft.has_one_section and segment.J is None else work.let
            record(in_segment("J", segment), J, label=sheet.label("J", segment, shaft.has_one_section))
    for segment in _asked_in(shaft, "area", wanted):
        outer, *inner = sheet.diameters(segment)
        sheet.let("area", segment, PI * (outer**2 - inner[0] ** 2 if inner else outer**2) / 4)
    for segment in _asked_in(shaft, "polar_modulus", wanted):
        sheet.let("polar_modulus", segment, 2 * sheet.J(segment) / sheet.diameters(segment)[0], "Polar modulus, $J/R$")
    for segment in _asked_in(shaft, "rigidity", wanted):
        sheet.let("rigidity", segment, sheet.G(segment) * sheet.J(segment), "Torsional rigidity")
    for segment in _asked_in(shaft, "k", wanted):
        sheet.let("k", segment, sheet.G(segment) * sheet.J(segment) / sheet.L(segment), "Torque for a unit twist")


def _record_maximum(work: Working, name: str, sizes: list[Term]) -> None:
    largest = sizes[work.ordering.greatest([each.value for each in sizes])]
    compared = tuple(source for each in sizes for source in each.inputs)
    reason = {1: "", 2: "The larger"}.get(len(sizes), "The largest")
    label = f"{QUANTITIES[name].symbol}_max"
    work.let(maximum(name), giving(largest, largest.value, compared), label=label, reason=reason)


def _record_stresses(torques: Torques, wanted: list[Quantity]) -> None:
    sheet, shaft, work = torques.sheet, torques.shaft, torques.work
    at_the_surface, at_the_bore = (_asked_in(shaft, name, wanted) for name in ("tau", "tau_inner"))
    if not at_the_surface and not at_the_bore:
        return
    work.step("Shear stress", "By the torsion equation $T/J = τ/r$, the shear stress is maximum at the outer surface.")
    work.idea("$T/J = τ/r$, so the shear stress is maximum at the outer surface.")
    work.explain("A plane section stays plane, and its radii stay straight. So the stress rises in proportion to $r$.")
    stresses: list[Term] = []
    for segment in at_the_surface:
        formula = sheet.surface_stress(segment, torques.size_in(segment))
        if shaft.segments[1:]:
            stresses.append(sheet.let("tau", segment, formula))
        else:
            _record_once(work, [each for each in wanted if name_of(each) == "tau"], formula, "τ_max")
    if stresses and maximum("tau") in wanted:
        _record_maximum(work, "tau", stresses)
    for segment in at_the_bore:
        formula = torques.size_in(segment) * sheet.diameters(segment)[1] / (2 * sheet.J(segment))
        sheet.let("tau_inner", segment, formula, "At the inner surface")


def _record_once(work: Working, quantities: list[Quantity], formula: Term, label: str) -> None:
    """In a shaft of one segment, several names may mean the same value."""
    first, *others = dict.fromkeys(quantities)
    value = work.let(first, formula, label=label)
    for quantity in others:
        work.keep(quantity, value, label=label)


def _record_twists(torques: Torques, wanted: list[Quantity]) -> None:
    sheet, shaft, work = torques.sheet, torques.shaft, torques.work
    asked = [quantity for quantity in wanted if name_of(quantity) == "phi"]
    if not asked:
        return
    work.step("Angle of twist", "By the torsion equation, $T/J = Gφ/L$.")
    work.idea("$T/J = Gφ/L$" + (", and the twists of the segments add up." if shaft.segments[1:] else "."))

    def twist(segment: Segment) -> Term:
        if in_segment("phi", segment) in work:
            return work[in_segment("phi", segment)]
        return torques.inside[segment] * sheet.L(segment) / (sheet.G(segment) * sheet.J(segment))

    def record(quantity: Quantity, formula: Term, reason: str = "") -> Value:
        label = f"φ_{{{quantity.joint or quantity.end}}}"
        return work.get(quantity) or work.let(quantity, formula, label=label, sense=CLOCKWISE, reason=reason)

    def along(run: tuple[Segment, ...]) -> Term:
        return add_up(record(in_segment("phi", each), twist(each)) for each in run) if run[1:] else twist(run[0])

    def of_joint(joint: str) -> Value:
        if joint in (shaft.datum, *shaft.fixed):
            reason = f"{joint} is fixed" if shaft.fixed else f"Twists are measured from {joint}"
            return record(at_joint("phi", joint), add_up([]), reason)
        held = min(shaft.fixed or [shaft.datum], key=lambda other: len(shaft.between(other, joint)))
        run = shaft.between(held, joint)
        if shaft.joints.index(joint) < shaft.joints.index(held):
            return record(at_joint("phi", joint), -along(run))
        before = work.get(at_joint("phi", run[-1].start)) if run[1:] else None
        return record(at_joint("phi", joint), before + twist(run[-1]) if before else along(run))

    runs = {quantity: shaft.between(*quantity.end) for quantity in asked if quantity.end}
    for quantity in sorted(runs, key=lambda each: len(runs[each])):
        record(quantity, along(runs[quantity]))
    for joint in shaft.joints:
        if at_joint("phi", joint) in asked:
            angle = of_joint(joint)
            if work.problem and not work.problem.find and angle.value.is_number and angle.value != 0:
                with work.only(EXAM, FULL):
                    work.show(angle.label, as_a_decimal(angle) * 180 / PI, ANGLE, "In degrees", symbols=False)
    if maximum("phi") in asked:
        twists = [of_joint(joint) for joint in shaft.joints if joint not in (shaft.datum, *shaft.fixed)]
        _record_maximum(work, "phi", [-each if work.ordering.sign(each.value) < 0 else each for each in twists])


def _record_energy(torques: Torques, wanted: list[Quantity]) -> None:
    sheet, shaft, work = torques.sheet, torques.shaft, torques.work
    asked = [quantity for quantity in wanted if quantity.name == "U"]
    if not asked:
        return
    work.step("Strain energy")
    work.explain("The torque is applied gradually, so the work that it does is $Tφ/2$.")
    for segment in shaft.segments:
        formula = torques.size_in(segment) ** 2 * sheet.L(segment) / (2 * sheet.G(segment) * sheet.J(segment))
        if not shaft.segments[1:]:
            _record_once(work, asked, formula, "U")
        elif WHOLE_ENERGY in asked or in_segment("U", segment) in asked:
            sheet.let("U", segment, formula)
    if WHOLE_ENERGY in asked and shaft.segments[1:]:
        work.let(WHOLE_ENERGY, add_up(work[in_segment("U", segment)] for segment in shaft.segments), label="U")
