"""Bending moments and shear forces of the whole beam, straight from its loads and reactions."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import X, tidy
from tutor.algebra.functions import function_of
from tutor.hand_methods.elastic_curve.curve import ElasticCurve
from tutor.model.quantities import Quantity, of_end
from tutor.model.units import LENGTH, MOMENT
from tutor.sketch.diagrams import member_diagram
from tutor.steps.extremes import Extreme
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import EXAM, FULL
from tutor.working.terms import Number, add_up, term, terms_of

_WORDS = {"BM": "bending moment", "SF": "shear force"}


def record_moments(curve: ElasticCurve, quantities: Sequence[Quantity]) -> None:
    if quantities:
        curve.work.step("Bending moments", "Take moments of the forces on one side of the section.")
    for quantity in dict.fromkeys(quantities):
        x, side = curve.beam.section_for(quantity)
        formula, whence = curve.loading.moment_at(x, side < 0)
        curve.work.let(quantity, formula, reason=curve.beam.at(x) + whence)


def record_end_moments(curve: ElasticCurve) -> None:
    work, loading = curve.work, curve.loading
    work.step("End moments", "Take moments of the forces on one side of each end. Clockwise moments are positive.")
    for end in (end for member in curve.structure.members for end in member.ends):
        if curve.structure.is_released(end):
            work.let(of_end("M", end), 0, reason=f"Hinge at {end.near}")
            continue
        x, side = curve.beam.beside(end)
        sagging, whence = loading.moment_at(x, side < 0)
        clockwise = positives_first(sagging if side > 0 else opposite_of(sagging))
        work.let(of_end("M", end), clockwise, reason=f"{end} at {end.near}{whence}")


def _diagram(curve: ElasticCurve, name: str) -> Curve:
    loading = curve.loading
    equation = loading.moment_in if name == "BM" else loading.shear_in
    portions = pairwise(loading.breaks(curve.beam.places.values()))
    return Curve(tuple(Piece(a, b, function_of(equation(a).value)) for a, b in portions), curve.beam.ordering)


def record_if_at_a_break(curve: ElasticCurve, quantity: Quantity) -> None:
    """An extreme of a diagram that has no peak between its loads. Any other is left to the general steps."""
    work, beam, loading = curve.work, curve.beam, curve.loading
    extreme = Extreme(work, quantity)
    name = extreme.of.name
    diagram = _diagram(curve, name)
    if any(map(diagram.turning_points, diagram.pieces)):
        return
    ends = [(piece, x) for piece in diagram.pieces for x in (piece.start, piece.end)]
    piece, x = ends[extreme.choose([piece.function(x) for piece, x in ends])]
    work.step(f"Maximum {'positive' if extreme.is_greatest else 'negative'} {_WORDS[name]}")
    if name == "BM":
        formula, whence = loading.moment_at(x, x == piece.end)
    else:
        formula, whence = loading.shear_in(piece.start).where({X: term(x)}), ""
    if diagram.vanishes:
        value = extreme.record(formula, "All along the beam")
    else:
        work.say(f"The {_WORDS[name]} has no peak between the loads. So compare the ends of each portion.")
        rows = [
            [work.prose("{} to {}", each.start, each.end), each.function(each.start), each.function(each.end)]
            for each in diagram.pieces
        ]
        with work.only(EXAM, FULL):
            work.table(["$x$", f"{name} at start", f"{name} at end"], rows)
        value = extreme.record(formula, beam.at(x) + whence)
    work.keep(extreme.place, Number(x, value.inputs))


def record_diagrams(curve: ElasticCurve) -> None:
    curve.work.step("Shear force and bending moment diagrams")
    _record_span_moments(curve)
    for name, caption in (("SF", "Shear force diagram"), ("BM", "Bending moment diagram, sagging positive")):
        record_diagram_of(curve, name, caption)


def _record_span_moments(curve: ElasticCurve) -> None:
    """At each load point and inner support, and wherever a UDL brings the shear to zero."""
    work, beam, loading = curve.work, curve.beam, curve.loading
    diagram = _diagram(curve, "BM")
    for start, end in loading.stretches:
        first, last = loading.intensities(start, end)
        places = [] if end == beam.end else [end]
        if first == last != 0:
            shear = add_up(
                part for part in terms_of(loading.shear_in(start).where({X: term(start)})) if part.value != 0
            )
            place = start + shear / first
            if beam.ordering.less(start, place.value) and beam.ordering.less(place.value, end):
                if Quantity("BM", MOMENT, at=place.value) not in work:
                    point = beam.name_of(place.value)
                    work.show(f"x_{{{point}}}", place, LENGTH, f"Zero shear, at {point}")
                places.insert(0, place.value)
        for x in places:
            quantity = Quantity("BM", MOMENT, at=x)
            if quantity not in work and not loading.jumps_at(x, "couple") and diagram.at(x) != 0:
                formula, whence = loading.moment_at(x, False)
                work.let(quantity, formula, label=f"M_{{{beam.name_of(x)}}}", reason=curve.at(x) + whence)


def record_diagram_of(curve: ElasticCurve, name: str, caption: str) -> None:
    structure = curve.structure
    whole = _diagram(curve, name)
    starts = [piece.start for piece in whole.pieces] + [whole.end]
    curves = {}
    points = {}  # Those between the joints that the working has named.
    for member in structure.members:
        start, end = member.start.place.x, member.end.place.x
        own = Curve(whole.pieces[starts.index(start) : starts.index(end)], whole.ordering)
        curves[member.name] = own.shifted(-start)
        for piece in own.pieces[1:]:
            if letter := curve.beam.names.get(piece.start):
                points[member.name, tidy(piece.start - start)] = letter
    is_moment = name == "BM"  # Its points of contraflexure have not been worked, so they are left off.
    if not whole.vanishes:
        curve.work.figure(
            caption,
            partial(
                member_diagram, structure, curve.work.units, curves, is_moment, points, zeros={} if is_moment else None
            ),
        )
