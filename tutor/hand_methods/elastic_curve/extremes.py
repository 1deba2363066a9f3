"""The maximum deflection or slope of a beam.

It lies at an end, at a release, or where its rate of change is zero. Only the places that could win are written down.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, X, is_zero, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.hand_methods.elastic_curve.roots import record_root
from tutor.model.quantities import DIMENSIONS, Quantity
from tutor.model.structure import Member
from tutor.model.units import LENGTH, MOMENT
from tutor.steps.extremes import Extreme
from tutor.steps.whole_beam.beam import SCALED, BeamSection
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.records import Matrices, Paragraph
from tutor.working.terms import Bracket, Number, Term, Value

_RATES = {"dv": "slope", "theta": "curvature"}
_WAYS = {"dv": ("upward", "downward"), "theta": ("anticlockwise", "clockwise")}  # For the minimum, and the maximum.


@dataclass(frozen=True)
class _Candidate:
    section: BeamSection
    size: Expr | None  # EI times the value there, worked on the side; None on a tapered member.
    within: Piece | None = None  # The portion whose equation it is a root of,
    number: int = 0  # and which of its roots.
    is_level: bool = False  # Whether the slope is zero there, at a break.


def record_extreme(curve: ElasticCurve, quantity: Quantity) -> None:
    work, beam = curve.work, curve.beam
    extreme = Extreme(work, quantity)
    name = extreme.of.name
    work.step(f"Maximum {_WAYS[name][extreme.is_greatest]} {WORDS[name]}")
    candidates = _candidates(curve, name, extreme.members(curve.structure))
    if extreme.is_backward(curve.structure):
        candidates.reverse()
    rivals = _rivals(extreme, candidates)
    is_one_root = len(rivals) == 1 and rivals[0].within is not None and rivals[0].section.x != curve.middle
    with work.only(EXAM, FULL) if is_one_root else work.only(BRIEF, EXAM, FULL):  # A root's line gives its reason.
        work.say(_where_it_is(curve, extreme, rivals))
    sections = [_located(curve, name, rival) for rival in rivals]
    if len(sections) == 1:
        section = sections[0]
        value = curve.record_result(extreme.quantity, name, section)
    else:
        values = [_value_at(curve, name, section) for section in sections]
        best = extreme.choose([each.value for each in values])
        section = sections[best]
        value = extreme.record(values[best], "Comparing these")
    curve.marks[name, section.x] = value
    place = section.x
    if end := extreme.of.end:
        place = tidy(beam.beside(end).side * (place - beam.places[end.near]))
    found = Number(place, value.inputs)
    if curve.axis.is_reversed and (root := curve.roots.get(section.x)) and not end:
        extreme.record_place(beam.end - root, f"from {beam.joint_at[beam.start]}")
    elif place == section.x:
        work.keep(extreme.place, found)
    else:
        extreme.record_place(found)


def _rivals(extreme: Extreme, candidates: list[_Candidate]) -> list[_Candidate]:
    """Those that act the way that is asked for. Of equal ones, the first."""
    different: dict[object, _Candidate] = {}
    for each in candidates:
        different.setdefault(each if each.size is None else each.size, each)
    ordering = extreme.work.ordering
    signs = {each: None if each.size is None else ordering.known_sign(each.size) for each in different.values()}
    wanted = 1 if extreme.is_greatest else -1
    if wanted in signs.values():
        return [each for each, sign in signs.items() if sign in (wanted, None)]
    if None in signs.values():
        return list(signs)
    return [list(signs)[extreme.choose([each.size for each in signs])]]


def _where_it_is(curve: ElasticCurve, extreme: Extreme, rivals: list[_Candidate]) -> str:
    beam = curve.beam
    name = extreme.of.name
    what = WORDS[name]
    zero = "the slope is zero" if name == "dv" else "the curvature is zero"
    if len(rivals) > 1:
        ends = "an end or a hinge" if beam.releases else "an end"
        return f"The {what} is a maximum where {zero}, or at {ends}. Work out each such point, and compare."
    only = rivals[0]
    x = only.section.x
    if only.size is not None and beam.ordering.known_sign(only.size) != (1 if extreme.is_greatest else -1):
        return f"The {what} is nowhere {_WAYS[name][extreme.is_greatest]}. It comes nearest at {beam.name_of(x)}."
    if name == "dv" and x == curve.middle:
        return "By symmetry, the deflection is a maximum at midspan."
    if only.within or only.is_level:
        return f"The {what} is a maximum where {zero}."
    if x in (beam.start, beam.end) and beam.joint_at[x] not in curve.structure.support_at:
        return f"The {what} is a maximum at the free end {beam.joint_at[x]}."
    return f"The {what} is a maximum at {beam.name_of(x)}."


def _value_at(curve: ElasticCurve, name: str, section: BeamSection) -> Value:
    left = section.side < 0 and any(release.after.x == section.x for release in curve.beam.releases)
    quantity = Quantity(name, DIMENSIONS[name], at=section.x, left=left)
    known = curve.work.get(quantity) or curve.result_at(name, section)
    return known or curve.record_result(quantity, name, section, asked=False)


def _candidates(curve: ElasticCurve, name: str, members: Sequence[Member]) -> list[_Candidate]:
    """Both ends, each place where the rate of change vanishes or may turn about, and both sides of each release."""
    beam = curve.beam
    pieces = _rates(curve, name, members)
    released = {release.after.x for release in beam.releases}
    found: list[_Candidate] = []
    for (piece, values), following in zip(pieces, [*pieces[1:], None], strict=True):
        if not found or piece.start in released:
            found.append(_at(BeamSection(piece.start, 1), values))
        for number, root in enumerate(roots_between(piece.function, piece.start, piece.end, beam.ordering)):
            found.append(replace(_at(BeamSection(root, 1), values), within=piece, number=number))
        x = piece.end
        if following is None or x in released:
            found.append(_at(BeamSection(x, -1), values))
        elif name == "dv" and is_zero(piece.function(x)):
            found.append(replace(_at(BeamSection(x, 1), values), is_level=True))
        elif name == "theta" and beam.ordering.known_sign(piece.function(x) * following[0].function(x)) != 1:
            found.append(_at(BeamSection(x, 1), values))
    return found


def _at(section: BeamSection, values: Polynomial | None) -> _Candidate:
    return _Candidate(section, None if values is None else values(section.x))


def _rates(curve: ElasticCurve, name: str, members: Sequence[Member]) -> list[tuple[Piece, Polynomial | None]]:
    """Each portion's rate of change, with the value itself. They are worked on the side, only to see where to look."""
    whole = curve.curvature().scaled(-ONE)
    found: list[tuple[Piece, Polynomial | None]] = []
    released = {release.after.x for release in curve.beam.releases}
    starts = [piece.start for piece in whole.pieces] + [whole.end]
    for member in members:
        first = BeamSection(member.start.place.x, 1)
        rate = Curve(whole.pieces[starts.index(first.x) : starts.index(member.end.place.x)], whole.ordering)
        before, values_before = found[-1] if found and first.x not in released else (None, None)
        if name == "dv":
            slope = before.function(first.x) if before else curve.formula("theta", first).where(curve.found).value
            rate = rate.running_integral(slope)
        if member.is_tapered:
            found += [(piece, None) for piece in rate.pieces]
            continue
        if values_before is None:
            values = rate.running_integral(curve.formula(name, first).where(curve.found).value)
        else:
            values = rate.running_integral(values_before(first.x))
        for piece, own in zip(rate.pieces, values.pieces, strict=True):
            found.append((piece, own.function if isinstance(own.function, Polynomial) else None))
    return found


def _located(curve: ElasticCurve, name: str, candidate: _Candidate) -> BeamSection:
    """Write whatever shows that the rate of change is zero there."""
    section = candidate.section
    if name == "dv" and section.x == curve.middle:
        return section
    if candidate.is_level and curve.beam.joint_at.get(section.x) not in curve.structure.support_at:
        curve.work.reveal(curve.scaled("theta", section, Quantity("theta", at=section.x).key).inputs)
    if candidate.within is None:
        return section
    work, piece = curve.work, candidate.within
    axis = curve.axis_along(piece.start, piece.end) if name == "dv" else curve.axis
    rate = _RATES[name]
    key = Quantity(f"x_zero_{rate}{candidate.number + 1}_from", at=piece.start).key
    if key not in work:
        equation = _equation(curve, name, piece)
        function = function_of(equation.value.xreplace({axis.symbol: X}))
        limits = work.ordering.sorted(map(axis.place, (piece.start, piece.end)))
        roots = roots_between(function, limits[0], limits[1], work.ordering)
        if axis.is_reversed:
            roots.reverse()
        root = roots[candidate.number] if candidate.number < len(roots) else axis.place(section.x)
        if axis == curve.axis:
            found = record_root(curve, axis, key, equation, function, root)
        else:
            found = record_root(curve, axis, f"{key}_within", equation, function, root)
            point = curve.beam.name_of(axis.x_at(found.value))
            place = axis.origin - found if axis.is_reversed else axis.origin + found
            note = f"from {curve.beam.joint_at[curve.beam.start]}" if curve.beam.start == 0 else ""
            work.let(key, place, LENGTH, label=f"x_{{{point}}}", note=note)
        if name == "dv":
            curve.record_zero_slope(piece.start, found)
    x = curve.axis.x_at(work[key].value)
    curve.roots[x] = work[key]
    return BeamSection(x, 1)


def _equation(curve: ElasticCurve, name: str, piece: Piece) -> Value:
    """Of the slope or the curvature along one portion."""
    work, beam = curve.work, curve.beam
    key = Quantity(f"{_RATES[name]}_from", at=piece.start).key
    if key in work:
        return work[key]
    portion = f"Between {beam.name_of(piece.start)} and {beam.name_of(piece.end)}"
    if name == "theta":
        curvature = curve.curvature_after(piece.start)
        along_axis = tidy(curvature.value.xreplace({X: curve.axis.x_at(curve.axis.symbol)}))
        return work.let(key, Number(along_axis, curvature.inputs), MOMENT, label="EIκ", reason=portion)
    if isinstance(piece.function, Polynomial) and (piece.start, piece.end) != (beam.start, beam.end):
        _record_change_of_sign(curve, piece)
    formula = curve.slope_along(piece.start, piece.end)
    is_cubic = isinstance(piece.function, Polynomial) and piece.function.degree > 2
    is_held = any(support.resists_rotation for support in curve.structure.supports)
    if is_cubic and _has_brackets(formula) and not is_held:  # Trials need no multiplying out.
        work.add(Matrices([f'"{portion}: "{curve.slope_label} =', formula, "= 0"]), formula.inputs)
        return work.keep(key, formula, SCALED["theta"], curve.slope_label)
    return work.let(key, formula, SCALED["theta"], label=curve.slope_label, reason=portion)


def _has_brackets(formula: Term) -> bool:
    return isinstance(formula, Bracket) or any(map(_has_brackets, formula.parts))


def _record_change_of_sign(curve: ElasticCurve, piece: Piece) -> None:
    """The slopes at a portion's two ends, which show that the root lies in it."""
    work, beam = curve.work, curve.beam
    if beam.ordering.known_sign(piece.function(piece.start) * piece.function(piece.end)) != -1:
        return
    slopes: list[str] = []
    may_be_used_again = any(quantity.of and quantity.of.name == "theta" for quantity in curve.asked)
    with work.only(BRIEF, EXAM, FULL) if may_be_used_again else work.only(EXAM, FULL):
        for section in (BeamSection(piece.start, 1), BeamSection(piece.end, -1)):
            key = Quantity("theta", at=section.x, left=section.side < 0 and bool(beam.releases)).key
            slopes += curve.scaled("theta", section, key).inputs
            work.reveal(slopes)
    words = f"The slope changes sign between {beam.name_of(piece.start)} and {beam.name_of(piece.end)}."
    work.add(Paragraph(work.prose(words)), slopes)
