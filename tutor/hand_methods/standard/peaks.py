"""The maximum deflection or moment of a beam, where its place is known without a search."""

from collections import Counter
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.own_loads import span_loads
from tutor.hand_methods.standard.parts import Part
from tutor.model.geometry import DOWN
from tutor.model.loads import Couple, PointLoad, Settlement, SpanLoad, SpreadLoad, SupportRotation
from tutor.model.quantities import Quantity
from tutor.steps.standard_cases import FIXED, GUIDED, SIMPLE, loadings_of


@dataclass(frozen=True)
class Peak:
    part: Part
    place: Expr | None  # On the part. None where the table gives it, for the one load.
    reason: str


def peak_of(layout: Layout, extreme: Quantity) -> Peak | None:
    """`extreme` is such as max(dv) or argmin(dv)."""
    structure, inner = layout.structure, extreme.of
    imposed = any(isinstance(load, Settlement | SupportRotation) for load in structure.loads)
    on_springs = any(support.k is not None for support in structure.supports)
    if inner is None or structure.kind != "beam" or not layout.is_flat or layout.redundants or imposed or on_springs:
        return None
    whole_beam = (None, *structure.members[0].ends[:1]) if len(structure.members) == 1 else (None,)
    sense = _sense_of_the_loads(layout)
    if inner.end not in whole_beam or inner.joint or inner.at is not None or not sense:
        return None
    wanted = 1 if extreme.name.endswith("max") else -1
    if inner.name == "dv":
        return _of_deflection(layout, sense, wanted)
    if inner.name == "BM" and len(layout.parts) == 1 and not extreme.name.startswith("arg"):
        return _of_moment(layout, sagging=wanted == sense)
    return None


def _of_deflection(layout: Layout, sense: int, wanted: int) -> Peak | None:
    peak = _largest_deflection(layout)
    if peak is None or wanted == sense:
        return peak
    part = layout.parts[0]
    is_held_on_the_left = part.turn < 0 and not part.is_cantilever and part.ends != GUIDED
    return Peak(part, part.length if is_held_on_the_left else ZERO, f"No point moves {'up' if sense > 0 else 'down'}")


def _largest_deflection(layout: Layout) -> Peak | None:
    parts = layout.parts
    part = parts[-1]
    if all(each.is_cantilever and each.along == part.along for each in parts) and not layout.structure.hinges:
        return Peak(part, part.length, f"At the free end {part.last}") if part.EI or len(parts) > 1 else None
    if len(parts) > 1 or part.EI is None:
        return None
    loads = span_loads(layout, part)
    if part.ends in (SIMPLE, FIXED) and _is_symmetric(part, loads):
        return Peak(part, tidy(part.length / 2), "At midspan, by symmetry")
    if len(loads) > 1 or len(loadings_of(loads[0])) > 1:
        return None
    load, ends = loads[0], (0, part.length)
    if isinstance(load, SpreadLoad):
        is_in_the_table = (load.start, load.end) == ends
    elif isinstance(load, Couple):
        is_in_the_table = load.at in ends and (part.ends == SIMPLE or (load.at != 0 and part.ends.value[1] == "roller"))
    else:
        is_in_the_table = load.at not in ends and (part.ends in (SIMPLE, FIXED) or tidy(2 * load.at) == part.length)
    return Peak(part, None, "Where the slope is zero") if is_in_the_table and part.ends != GUIDED else None


def _of_moment(layout: Layout, sagging: bool) -> Peak | None:
    """`sagging` is for downward loads."""
    part = layout.parts[0]
    loads = span_loads(layout, part)
    if any(isinstance(load, Couple) for load in loads) or part.ends == GUIDED:
        return None
    is_symmetric = part.ends in (SIMPLE, FIXED) and _is_symmetric(part, loads)
    if not sagging:
        has_one_hogging_end = part.ends != SIMPLE and (part.ends != FIXED or is_symmetric)
        return Peak(part, ZERO, "At the fixed end") if has_one_hogging_end else None
    if part.is_cantilever:
        return None
    if is_symmetric:
        return Peak(part, tidy(part.length / 2), "At midspan, by symmetry")
    return Peak(part, loads[0].at, "Under the load") if len(loads) == 1 and isinstance(loads[0], PointLoad) else None


def _sense_of_the_loads(layout: Layout) -> int:
    """1 if every load pushes the whole beam down, −1 if every load lifts it, and otherwise 0."""
    ordering = layout.structure.ordering
    senses: set[int | None] = set()
    for part in layout.parts:
        loads = span_loads(layout, part)
        for load in loads:
            if part.is_cantilever and not isinstance(load, SpreadLoad) and load.at == 0:
                continue  # The fixed end takes it, and nothing bends.
            if isinstance(load, Couple):
                senses.add(ordering.known_sign(load.size * _sense_of_a_couple(part, load, loads)))
            else:
                sizes = (load.first, load.last) if isinstance(load, SpreadLoad) else (load.size,)
                senses |= {ordering.known_sign(size * load.direction.dot(DOWN)) for size in sizes if size != 0}
    return (senses.pop() or 0) if len(senses) == 1 else 0


def _sense_of_a_couple(part: Part, couple: Couple, loads: list[SpanLoad]) -> int:
    """Of a clockwise one; or 0, if it lifts one side and pushes down the other."""
    if part.is_cantilever:
        return part.turn
    if couple.at in (0, part.length):
        return part.turn if couple.at == 0 else -part.turn
    if part.ends == SIMPLE and _is_symmetric(part, loads):
        return part.structure.ordering.known_sign(part.length - 2 * couple.at) or 0
    return 0


def _is_symmetric(part: Part, loads: list[SpanLoad]) -> bool:
    return Counter(loads) == Counter(_mirrored(load, part.length) for load in loads)


def _mirrored(load: SpanLoad, length: Expr) -> SpanLoad:
    if isinstance(load, SpreadLoad):
        start, end = tidy(length - load.end), tidy(length - load.start)
        return replace(load, start=start, end=end, first=load.last, last=load.first)
    return replace(load, at=tidy(length - load.at), size=-load.size if isinstance(load, Couple) else load.size)
