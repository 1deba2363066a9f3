"""The shear force, bending moment and axial force at the named points, which are the ordinates of the diagrams."""

from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, X
from tutor.hand_methods.statics.lines import Line
from tutor.model.structure import End
from tutor.model.units import INTENSITY
from tutor.notation.markup import Markup, Script, Word
from tutor.steps.load_shapes import LoadShape
from tutor.steps.named_points import bending_sense
from tutor.steps.sums import opposite_of
from tutor.working.naming import SAGGING, Sense
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, term


def label(name: str, below: str) -> Markup:
    return Script(Word(name), Word(below))


def sense_along(line: Line) -> Sense:
    return bending_sense(line.parts.structure, line.member) if line.member else SAGGING


def _let(line: Line, name: str, x: Expr, left: bool, formula: Term, below: str, reason: str) -> Value:
    """One that was asked for has been written already."""
    work, quantity = line.parts.work, line.quantity(name, x, left)
    sense = sense_along(line) if name == "BM" else None
    return work.get(quantity) or work.let(quantity, formula, label=label(name, below), reason=reason, sense=sense)


def _keep(line: Line, name: str, x: Expr, left: bool, same: Term) -> None:
    work, quantity = line.parts.work, line.quantity(name, x, left)
    if quantity not in work:
        work.keep(quantity, same, label=same.label if isinstance(same, Value) else "")


def record_shears(line: Line) -> None:
    """Each from the one before it. A cantilever is begun at its free end."""
    backward = starts_at_the_right(line)
    places = line.places[::-1] if backward else line.places
    shear: Term = _shear_at_first_end(line) if line.member else NOTHING
    is_written = line.member is not None  # Whether the last line will do for the start of the next portion.
    for near, far in pairwise(places):
        start, end = (far, near) if backward else (near, far)
        spread = _spread_load(line, start, end)
        _say_heights(line, far)
        forces = line.concentrated("point", near)
        if forces or not is_written:
            below, reason = _beside(line, near, far, has_jump=True)
            if spread.value == 0:
                ends = sorted((near, _end_of_constant_shear(line, places[places.index(far) :])), key=line.places.index)
                portion = End(*(line.points[x] for x in ends))
                below, reason = str(portion), f"Between {portion.near} and {portion.far}"
            jump = add_up(shape.force if backward else -shape.force for shape in forces)
            shear = _let(line, "SF", near, backward, shear + jump, below, reason)
        _keep(line, "SF", near, backward, shear)
        if spread.value != 0:
            below, reason = _beside(line, far, near, has_jump=bool(line.concentrated("point", far)))
            if not line.concentrated("point", far):
                reason += _constant_beyond(line, places[places.index(far) :])
            shear += spread if backward else opposite_of(spread)
            shear = _let(line, "SF", far, not backward, shear, below, reason)
        _keep(line, "SF", far, not backward, shear)
        is_written = True


def _say_heights(line: Line, x: Expr) -> None:
    """Of any triangular load that this point cuts."""
    work = line.parts.work
    for shape in (shape for shape in line.shapes if shape.kind in ("rising", "falling")):
        if work.ordering.less(shape.start, x) and work.ordering.less(x, shape.end):
            reach = x - shape.start if shape.kind == "rising" else shape.end - x
            height = shape.size * distance(reach) / distance(shape.length)
            work.say(f"At {line.points[x]}, the triangle's height is {{}} = {{}}.", height, (height.value, INTENSITY))


def _end_of_constant_shear(line: Line, places: list[Expr]) -> Expr:
    """Going on from the first of these places, past any couples, to the next force or distributed load."""
    for here, onward in pairwise(places):
        spread = _spread_load(line, *sorted((here, onward), key=line.places.index))
        if line.concentrated("point", here) or spread.value != 0:
            return here
    return places[-1]


def _constant_beyond(line: Line, places: list[Expr]) -> str:
    """Words for an unloaded portion that follows the first of these places, since it gets no line of its own."""
    end = _end_of_constant_shear(line, places)
    return "" if end == places[0] else f", and up to {line.points[end]}"


def _shear_at_first_end(line: Line) -> Value:
    side = line.section(ZERO).known("SF")
    point, towards = list(line.points.values())[:2]
    return _let(line, "SF", ZERO, False, side.formula, str(End(point, towards)), f"At {point}, {side.words}")


def starts_at_the_right(line: Line) -> bool:
    supports = line.parts.structure.supports
    return line.member is None and [support.joint for support in supports] == [line.points[line.places[0]]]


def _beside(line: Line, x: Expr, towards: Expr, has_jump: bool) -> tuple[str, str]:
    """The subscript and the words for the side of a point that faces another."""
    point = line.points[x]
    is_inside = x not in (line.places[0], line.places[-1])
    is_right = line.places.index(towards) > line.places.index(x)
    if not (has_jump and is_inside):
        far_end = line.points[line.places[-1 if is_right else 0]]
        return str(End(point, far_end)) if line.member and not is_inside else point, f"At {point}"
    if line.member:
        return str(End(point, line.points[towards])), f"Just {'after' if is_right else 'before'} {point}"
    return f"{point}{'R' if is_right else 'L'}", f"Just {'right' if is_right else 'left'} of {point}"


def _spread_load(line: Line, start: Expr, end: Expr) -> Term:
    """The distributed load between two neighbouring points, downward."""
    less = line.parts.work.ordering.less
    over = [
        each for each in line.shapes if not each.is_concentrated and less(each.start, end) and less(start, each.end)
    ]
    return add_up(_part_of(shape, start, end) for shape in over if not shape.is_a_couple)


def _part_of(shape: LoadShape, start: Expr, end: Expr) -> Term:
    if shape.kind == "uniform":
        return shape.signed(shape.size * distance(end - start))
    if (shape.start, shape.end) == (start, end):
        return shape.force
    nil = shape.start if shape.kind == "rising" else shape.end
    reach = (X - nil) if shape.kind == "rising" else (nil - X)
    heights = [term(shape.size.value * reach.xreplace({X: x}) / shape.length) for x in (start, end)]
    return shape.signed(add_up(heights) / 2 * distance(end - start))


def record_moments(line: Line) -> None:
    """Each from the simpler side of its section."""
    first, last = line.places[0], line.places[-1]
    places = line.places[::-1] if starts_at_the_right(line) else line.places
    for x in places:
        has_jump = x not in (first, last) and bool(line.concentrated("couple", x))
        for left in (True, False) if has_jump else (x == last,):
            neighbour = line.places[line.places.index(x) + (-1 if left else 1)]
            below, where = _beside(line, x, neighbour, has_jump)
            side = line.section(x, left).known("BM")
            value = _let(line, "BM", x, left, side.formula, below, f"{where}, {side.words}")
            if not has_jump:
                _keep(line, "BM", x, not left, value)


def record_axial_forces(line: Line) -> None:
    """Once for each portion in which it changes, or at both ends of one in which it varies."""
    before: Value | None = None
    for start, end in pairwise(line.places):
        first, last = line.section(start).known("AF"), line.section(end, left=True).known("AF")
        portion = End(line.points[start], line.points[end])
        if first.formula.value != last.formula.value:
            _let(line, "AF", start, False, first.formula, str(portion), f"At {portion.near}, {first.words}")
            before = _let(line, "AF", end, True, last.formula, str(portion.opposite), f"At {portion.far}, {last.words}")
        elif before is None or before.value != first.formula.value:
            before = _let(line, "AF", start, False, first.formula, str(portion), f"In {portion}")
