"""Finding displacements by virtual work, with a unit load where each is wanted."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import NamedTuple

from sympy import Expr

from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.statics.running_section import load_places
from tutor.steps.virtual_work.figures import (
    drawn_reactions,
    load_sketch,
    record_force_diagrams,
    side_by_side,
    with_origins,
)
from tutor.steps.virtual_work.load_cases import IMPOSED, LoadCase, is_cantilever
from tutor.steps.virtual_work.movement_formula import record_movement, record_theorem, title_of
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.probes import Probe, probe_for
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.truss_figure import record_truss_figure
from tutor.steps.virtual_work.unit_case import ScaledCase, UnitCase, per_unit_load
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure

_MOST_IN_ONE_TABLE = 3


class _Wanted(NamedTuple):
    quantity: Quantity
    probe: Probe
    number: int  # What its small letters carry; 0 if they need nothing.

    @property
    def load(self) -> Prose:
        return prose(f"unit {'couple' if self.probe.is_couple else 'load'} {{}}", self.probe.where)


def record_by_unit_load(real: LoadCase, quantities: Sequence[Quantity]) -> None:
    """Unit loads that divide the members alike share one table."""
    if not quantities:
        return
    work, structure = real.page, real.structure
    first = real.unit_cases_before + 1
    if first == 1 and len(quantities) == 1:
        first = 0
    wanted = [_Wanted(each, probe_for(structure, each, work.units), n) for n, each in enumerate(quantities, first)]
    divisions = {_division(structure, each.probe) for each in wanted}
    if structure.kind != "truss" and len(divisions) == 1 and 1 < len(wanted) <= _MOST_IN_ONE_TABLE:
        _record_together(real, wanted)
        return
    for each in wanted:
        work.step(title_of(real.structure, each.quantity, each.probe))
        unit = _apply(real, each)
        segments = _record_figure(real, [each], [unit])
        _record_tables(real, [unit], segments)
        work.explain("The work of the unit load on the real displacement equals the work of its internal forces.")
        record_theorem(work, structure, real.letters, unit.letters, each.probe)
        record_movement(work, each.quantity, real, unit, segments)


def _record_together(real: LoadCase, wanted: list[_Wanted]) -> None:
    work = real.page
    work.step("Unit loads")
    units = [_apply(real, each) for each in wanted]
    segments = _record_figure(real, wanted, units)
    work.step("Table of moments")
    _record_tables(real, units, segments)
    for each, unit in zip(wanted, units, strict=True):
        work.step(title_of(real.structure, each.quantity, each.probe))
        with nullcontext() if each is wanted[0] else work.only(EXAM, FULL):
            record_theorem(work, real.structure, real.letters, unit.letters, each.probe)
        record_movement(work, each.quantity, real, unit, segments)


def _division(structure: Structure, probe: Probe) -> frozenset[object]:
    """The places within members at which a moment changes its expression."""
    loaded = structure.under(*structure.loads, *probe.loads())
    places = ((member, place) for member in structure.members for place in load_places(loaded, member))
    return frozenset((member.name, place) for member, place in places if place not in (0, member.length))


def _apply(real: LoadCase, wanted: _Wanted) -> UnitCase:
    work, structure = real.page, real.structure
    real.introduce()
    applied = Applied(work.case(f"for_{wanted.quantity.key}"), structure.under(*wanted.probe.loads()))
    letters = UnitCase.letters_for(wanted.number)
    caused = prose("member forces {}", letters.bar)
    if structure.kind != "truss":
        caused = prose("moment {}", letters.moment)
    sentence = work.prose(f"Apply only a {{}}, {wanted.probe.way}. It causes the {{}}.", wanted.load, caused)
    load = _lone_load(real, wanted.probe)
    if not is_cantilever(structure) and load is None and wanted.number <= 1:
        sentence += " Small letters stand for its reactions."
    work.say(sentence)
    work.idea(f"A {{}}, {wanted.probe.way}, causes the {{}}.", wanted.load, caused)
    if structure.kind == "truss":
        record_truss_figure(applied, per_unit_load(work.units), prose("The {}", wanted.load))
    if load is not None:
        return ScaledCase(applied, wanted.number, real, load)
    return UnitCase(applied, wanted.number)


def _lone_load(real: LoadCase, probe: Probe) -> Expr | None:
    """The size of the only force on a truss, if the unit load takes its place."""
    sizes = [probe.size_of(load) for load in real.structure.loads if not isinstance(load, IMPOSED)]
    if real.structure.kind != "truss" or real.work.is_a_case or len(sizes) != 1 or sizes[0] == 0:
        return None
    return sizes[0]


def _record_figure(real: LoadCase, wanted: list[_Wanted], units: list[UnitCase]) -> list[Segment]:
    """Returns the portions, whose origins it shows."""
    work, structure = real.page, real.structure
    segments = common_segments([real, *units])
    if structure.kind == "truss":
        return segments  # Each case has been drawn before its joints.
    cases: list[LoadCase] = [real, *units] if real.is_loaded else [*units]
    drawings = [load_sketch(case) for case in cases]
    loads = wanted[0].load if len(wanted) == 1 else prose("unit loads")
    caption = prose("The given loads, and the {}" if real.is_loaded else "The {}", loads)
    figure = Figure(
        caption, lambda: side_by_side(structure, [with_origins(draw(), structure, segments) for draw in drawings])
    )
    work.add(figure, drawn_reactions(cases))
    return segments


def _record_tables(real: LoadCase, units: list[UnitCase], segments: list[Segment]) -> None:
    record_segment_table(real.page, segments, [real, *units])
    record_force_diagrams(real.page, segments, [real, *units])
