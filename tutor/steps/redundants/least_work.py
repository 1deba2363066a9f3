"""Finding the redundants from the strain energy: ∂U/∂X = 0 for each, unless its support is given a displacement."""

from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import LackOfFit, Settlement, SupportRotation, Temperature
from tutor.model.quantities import Quantity
from tutor.model.structure import Member
from tutor.notation.markup import EQUALS, NOUGHT, Markup, Name, Script, Word, fraction_of, row
from tutor.notation.names import maths
from tutor.sketch.shapes import Sketch
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import only_bends, reactions_of
from tutor.steps.redundants.compatibility import what_must_fit
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.final_forces import moment_at, record_final_forces
from tutor.steps.redundants.primary import Primary
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.solved import record_equal_pair
from tutor.steps.redundants.unit_cases import UnitCases
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.virtual_work.figures import with_origins
from tutor.steps.virtual_work.forces import real_letters
from tutor.steps.virtual_work.formulas import record_formula
from tutor.steps.virtual_work.load_cases import IMPOSED, LoadCase, is_cantilever
from tutor.steps.virtual_work.movement_formula import sum_for
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.share import Share
from tutor.steps.virtual_work.stored import bending_energy
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.virtual_work import shares
from tutor.working.detail import EVERY_LEVEL
from tutor.working.equations import Condition
from tutor.working.naming import label_of
from tutor.working.prose import prose
from tutor.working.terms import Term, add_up, plain
from tutor.working.writing import Stage, write

_LEAST_WORK_STEP = "least work"
_ELASTIC = ("bars", "spring")  # The keys of the shares that come from strain energy.


def record_least_work(redundants: Redundants) -> None:
    if redundants.primary.whole.kind == "truss":
        redundants.record_release()
        UnitCases(redundants).record(_for_a_truss)
    else:
        _for_bending(redundants)


def _for_a_truss(cases: UnitCases) -> None:
    redundants = cases.redundants
    work = redundants.work
    work.step("Least work")
    k = cases.cases[1].letters.bar
    size = redundants.unknowns[1].label
    how = "The force in a member is {}, so {} = {}. The strain energy is $U = ΣF²L/2AE$."
    with work.only(*EVERY_LEVEL):
        work.say(how, cases.final_tension, fraction_of(row(Name("∂"), Name("F")), row(Name("∂"), size)), k)
    formula = row(maths("Σ"), fraction_of(row(Name("F"), k, Name("L")), maths("AE")))
    _state_the_theorem(redundants, _rate(redundants, 1), formula)
    conditions = []
    for i in redundants.independent:
        from_loads = cases.shares(0, i)
        terms = [share.formula for share in from_loads if share.key.startswith(_ELASTIC)]
        imposed = [share.formula for share in from_loads if not share.key.startswith(_ELASTIC)]
        for j in redundants.forces:
            terms += [share.formula * redundants.size(j) for share in cases.shares(*sorted((i, j)))]
        reason = work.prose("Put $F$ into {}", _rate(redundants, i))
        if imposed:
            record_formula(work, "Putting in $F$", _rate(redundants, i), write(add_up(terms), Stage.SYMBOLS))
            reason = what_must_fit(redundants, i)
        conditions.append(Condition(add_up([*terms, *imposed]), redundants.record_given_movement(i), reason))
    redundants.solve(conditions)


def _for_bending(redundants: Redundants) -> None:
    work, primary = redundants.work, redundants.primary
    segments: list[Segment] = []  # The figure is drawn later, when they have been chosen.
    redundants.record_release(drawn=False)
    caption = "The primary structure"
    if _is_drawn_free(primary):
        caption += ", with the reactions in place of its supports"
    work.figure(caption, lambda: with_origins(_sketch(redundants, real), primary.released, segments))
    if is_cantilever(primary.released) and redundants.independent:  # No reactions come before its moments.
        work.step("Least work", key=_LEAST_WORK_STEP)
    else:
        work.step(f"Moments in terms of the {'redundants' if redundants.are_several else 'redundant'}")
    work.explain("Treat each redundant as one more load on the primary structure.")
    sizes = {n: redundants.size(n).value for n in redundants.forces}
    extra = [load for n, force in redundants.forces.items() for load in primary.loads_for(force, sizes[n])]
    loaded = Applied(work.case("primary"), primary.released.under(*primary.released.loads, *extra))
    if redundants.images and primary.inward and not redundants.are_several and not primary.idle:
        with loaded.work.if_needed():
            record_equal_pair(FreeParts(loaded), redundants.images)
    real = LoadCase(loaded, real_letters(work)._replace(bar=Name("F")), primes=primary.changes_axial_forces)
    segments += common_segments([real])
    unknowns = {n: redundants.unknowns[n] for n in redundants.independent}
    rates = {n: real.derivative(work.case(f"rate{n}"), size.value) for n, size in unknowns.items()}
    record_segment_table(work, segments, [real, *rates.values()])
    if unknowns:
        if not work.is_in_step(_LEAST_WORK_STEP):
            work.step("Least work")
        only_bending = not any(member.is_bar or member.AE is not None for member in primary.whole.members)
        first = next(iter(unknowns))
        formula = sum_for(primary.whole.under(*primary.released.loads), real.letters, rates[first].letters)
        _state_the_theorem(
            redundants, _rate(redundants, first), formula, bending_energy(real) if only_bending else None
        )
        conditions = []
        for n, size in unknowns.items():
            found = [*shares(real, rates[n], segments), *redundants.give(n, size), *redundants.misfit(n)]
            if len(unknowns) > 1:
                found = [share.worked_by("antiderivative") for share in found]
            conditions.append(_record_rate(redundants, n, found))
        redundants.solve(conditions)
    known = {size.value: redundants.found(n) for n, size in unknowns.items()}

    def reaction(quantity: Quantity) -> Term | None:
        force = real.work.get(quantity)
        return None if force is None else force.where(known)

    def tension(bar: Member) -> Term:
        if number := redundants.number_of(bar):
            return redundants.found(number)
        return plain(real.bar(bar)).where(known)

    record_final_forces(
        redundants,
        lambda end: moment_at(real, segments, end).where(known),
        tension,
        None if is_cantilever(primary.released) else reaction,
    )


def _is_drawn_free(primary: Primary) -> bool:
    """Where the moments are written from the reactions, these are drawn in place of the supports."""
    has_releases = any(force.end for force in (*primary.redundants, *primary.idle))
    return not (has_releases or is_cantilever(primary.released) or primary.changes_axial_forces)


def _sketch(redundants: Redundants, real: LoadCase) -> Sketch:
    primary = redundants.primary
    drawing = PrimaryDrawing(primary, redundants.work.units)
    labels = {force: redundants.unknowns[number].label for number, force in redundants.forces.items()}
    if not _is_drawn_free(primary):
        return drawing.sketch(labels, loaded=True)
    lines = {"V": UP, "H": RIGHT, "M": None}
    forces = [force for force in reactions_of(primary.released) if force.name != "H" or not only_bends(primary.whole)]
    thrusts = [size for n, size in redundants.unknowns.items() if redundants.forces[n].name == "H"]
    reactions = []
    for force in forces:
        line, label = lines[force.name], label_of(force)
        found = real.work.get(force)
        for thrust in thrusts:
            if force.name == "H" and found is not None and found.value in (thrust.value, -thrust.value):
                line, label = RIGHT * (found.value / thrust.value), thrust.label  # The same thrust at both feet.
        reactions.append((str(force.joint), line, label))
    return drawing.free_body(labels, reactions)


def _state_the_theorem(redundants: Redundants, rate: Markup, formula: Markup, energy: Markup | None = None) -> None:
    """`energy` is the formula for U, if that is still to be stated."""
    work = redundants.work
    others = ", and likewise for each redundant" if len(redundants.independent) > 1 else ""
    if not any(isinstance(load, IMPOSED) for load in redundants.primary.whole.loads):
        reason = prose("For least work, with each redundant in turn" if others else "For least work")
        if energy:
            reason = prose("The strain energy {} is a minimum" + (" for each redundant" if others else ""), energy)
        record_formula(work, reason, row(rate, EQUALS, formula), NOUGHT)
        return
    if energy:
        work.say("The strain energy of bending is {}.", energy)
    record_formula(work, "By Castigliano's theorem", rate, formula)
    meaning = f"This is the displacement at the redundant{others}."
    if causes := _other_causes(redundants):
        meaning += f" Add the displacement that is caused by {listed(causes)}."
    work.say(meaning)
    work.idea(meaning)


def _other_causes(redundants: Redundants) -> list[str]:
    """Of displacement at a release, besides strain energy and the displacement of the released support itself."""
    whole, released = redundants.primary.whole, redundants.primary.released
    causes = {
        "the change of temperature": whole.loads_of(Temperature),
        "the lack of fit $λ$ (negative if the member is too short)": whole.loads_of(LackOfFit),
        "the settlement": released.loads_of(Settlement),
        "the rotation of the support": released.loads_of(SupportRotation),
    }
    return [words for words, loads in causes.items() if loads]


def _rate(redundants: Redundants, number: int, part: str = "") -> Markup:
    energy = Script(Name("U"), Word(part)) if part else Name("U")
    return fraction_of(row(Name("∂"), energy), row(Name("∂"), redundants.unknowns[number].label))


def _record_rate(redundants: Redundants, number: int, found: list[Share]) -> Condition:
    """∂U/∂X, term by term."""
    work = redundants.work
    terms = []
    for index, share in enumerate(found, start=1):
        label = _rate(redundants, number, str(index) if len(found) > 1 else "")
        name = f"dU_{number}_{share.key}"
        terms.append(work.let(name, share.formula, label=label, reason=share.reason, symbols=share.needs_symbols))
    total = add_up(terms)
    if len(terms) > 1:
        total = work.show(_rate(redundants, number), plain(total), reason="Adding")
    return Condition(total, redundants.record_given_movement(number))
