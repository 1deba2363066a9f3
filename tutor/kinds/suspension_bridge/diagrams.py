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
from tutor.sketch.single_spans import in_decimals
from tutor.steps.profiles import root_formula
from tutor.steps.simple_span import between
from tutor.steps.span_extremes import heading_with_unit, record_diagram
from tutor.working.detail import EXAM, FULL
from tutor.working.records import Cell, Worked
from tutor.working.terms import Decimals, x


def record_diagrams(girder: Girder, has_peaks: bool) -> None:
    work = girder.work
    with work.if_decidable():
        moments = girder.curve()
        if moments.vanishes:
            if girder.bridge.loads and not has_peaks:
                girder.record_no_moment()
            return
        with work.only(EXAM, FULL):
            for end in "AB":
                girder.value_of(Quantity(f"V_{end}", FORCE), [])
            work.step(
                "Diagrams for the girder", "The girder carries its reactions, the loads and the upward UDL $w_e$."
            )
            _record_zero_shears(girder, moments)
            _record_ordinates(girder, moments)
            record_diagram(work, "Shear force in the girder", moments.derivative(), FORCE, girder.points.letters)
            record_diagram(
                work, "Bending moment in the girder, sagging positive", moments, MOMENT, girder.points.letters
            )


def _record_zero_shears(girder: Girder, moments: Curve) -> None:
    """The places of the peaks that have not been found already."""
    work = girder.work
    has_begun = False
    for piece in moments.pieces:
        places = [at for at in moments.turning_points(piece) if Quantity("BM", MOMENT, at=at) not in work]
        if not places:
            continue
        if not has_begun:
            work.say("$M$ has a turning point where the shear force $Q$ is zero.")
            has_begun = True
        formula = work["V_A"] + work[HANGER_PULL] * x - girder.loads.force_in(piece.start)
        shear = work.show("Q(x)", formula, FORCE, between(piece.start, piece.end))
        for place in places:
            root = root_formula(shear.value, place, shear.inputs)
            work.show(girder.points.label("x", place), root, LENGTH, "This is zero at")


def _record_ordinates(girder: Girder, moments: Curve) -> None:
    work, loads = girder.work, girder.loads
    spots = [*key_spots(moments), *key_spots(moments.derivative())]
    rows = []
    for place in work.ordering.sorted([*(spot.x for spot in spots), *girder.points.letters]):
        has_two_sides = place not in (0, loads.span) and (loads.jumps_at(place) or loads.jumps_at(place, "couple"))
        if has_two_sides:
            rows += [_row(girder, place, "just left"), _row(girder, place, "just right")]
        else:
            rows.append(_row(girder, place))
    heads = (("$x$", LENGTH), ("Shear force $Q$", FORCE), ("Bending moment $M$", MOMENT))
    is_numeric = all(spot.value.is_number for spot in spots)
    x_head, *force_heads = (heading_with_unit(work, *head, is_numeric) for head in heads)
    work.say("Take the side with fewer loads. On the right of a section, a downward force gives positive shear.")
    work.table([x_head, "Side", *force_heads], rows)


def _row(girder: Girder, place: Expr, beside: str = "") -> list[Cell]:
    """A moment that has a line of its own is only quoted."""
    work = girder.work
    left = beside == "just left"
    side = girder.side_of(place)
    reaction, pull = work[f"V_{side.end}"], work[HANGER_PULL]
    arm = Decimals(side.reach(place))
    lift = pull * arm if side.is_left else -(pull * arm)
    shear = side.shear(reaction, place, left) + lift
    moment: Cell = Worked(reaction * arm + pull * arm**2 / 2 + side.moment_of_loads(place, left))
    if not girder.loads.jumps_at(place, "couple"):
        if beside == "just right":
            moment = "the same"
        elif found := work.get(Quantity("BM", MOMENT, at=place)):
            moment = work.prose("{} = {}", found.label, in_decimals(found.value))
    where = work.prose("{}", in_decimals(place))
    if place in girder.points.letters:
        where += f" ({girder.points.letters[place]})"
    if beside:
        where += f", {beside}"
    taken = work.prose("left") if side.is_left else work.prose("right, {} from B", in_decimals(arm.value))
    return [where, taken, Worked(shear), moment]
