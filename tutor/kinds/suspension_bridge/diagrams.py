"""The diagrams of a stiffening girder, with the working of every value on them.

The girder is a simple beam under its loads and the upward pull of the suspenders.
"""

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.kinds.suspension_bridge.cable import HANGER_PULL
from tutor.kinds.suspension_bridge.girder import Girder
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.sketch.diagrams import key_spots
from tutor.steps.profiles import root_formula
from tutor.steps.span_extremes import heading_with_unit, record_diagram
from tutor.working.detail import EXAM, FULL
from tutor.working.records import Cell, Worked
from tutor.working.terms import Decimals, Term, Value, x


def record_diagrams(girder: Girder, has_peaks: bool) -> None:
    work = girder.work
    with work.if_decidable():
        moments = girder.curve()
        if moments.vanishes:
            if girder.bridge.loads and not has_peaks:
                girder.record_no_moment()
            return
        with work.only(EXAM, FULL):
            at_A, _ = (girder.value_of(Quantity(f"V_{end}", FORCE), []) for end in "AB")
            work.step("Diagrams for the girder")
            work.say(
                "Take the forces left of each section: $V_A$, the upward UDL $w_e$, and the loads. "
                "Between the loads, $M$ has a peak where $Q = 0$."
            )
            _record_ordinates(girder, moments, at_A)
            record_diagram(work, "Shear force in the girder", moments.derivative(), FORCE)
            record_diagram(work, "Bending moment in the girder, sagging positive", moments, MOMENT)


def _record_ordinates(girder: Girder, moments: Curve, at_A: Value) -> None:
    work, loads = girder.work, girder.loads
    pull = work[HANGER_PULL]
    spots = [*key_spots(moments), *key_spots(moments.derivative())]
    rows: list[list[Cell]] = []
    for place in work.ordering.sorted(spot.x for spot in spots):
        has_two_sides = place not in (0, loads.span) and (loads.jumps_at(place) or loads.jumps_at(place, "couple"))
        for left in (True, False) if has_two_sides else (False,):
            arm = Decimals(place)
            shear = at_A + pull * arm - loads.force_left_of(place, left)
            moment = at_A * arm + pull * arm**2 / 2 + loads.moment_left_of(place, left)
            where: Cell = Worked(_place(girder, moments, place, at_A))
            if has_two_sides:
                where = work.prose("{}, just {}", place, "left" if left else "right")
            is_repeated = has_two_sides and not left and not loads.jumps_at(place, "couple")
            rows.append([where, Worked(shear), "the same" if is_repeated else Worked(moment)])
    heads = (("$x$", LENGTH), ("Shear force $Q$", FORCE), ("Bending moment $M$", MOMENT))
    is_numeric = all(spot.value.is_number for spot in spots)
    work.table([heading_with_unit(work, *head, is_numeric) for head in heads], rows)


def _place(girder: Girder, moments: Curve, place: Expr, at_A: Value) -> Term:
    """Between the loads, it is worked from Q = 0."""
    for piece in moments.pieces:
        if place in moments.turning_points(piece):
            shear = at_A + girder.work[HANGER_PULL] * x - girder.loads.force_in(piece.start)
            return root_formula(shear.value, place, shear.inputs)
    return Decimals(place)
