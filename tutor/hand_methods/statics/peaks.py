"""Zero shear, the maximum values, and the points of contraflexure."""

from collections.abc import Sequence
from dataclasses import dataclass

from sympy import Expr, factor_list

from tutor.algebra.curves import Piece
from tutor.algebra.exact import ZERO, X, approximate, is_monomial, substitute, tidy, variable
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.hand_methods.statics.lines import Line
from tutor.hand_methods.statics.ordinates import label, sense_along
from tutor.model.loads import SpreadCouple
from tutor.model.quantities import DIMENSIONS, Quantity
from tutor.model.structure import End
from tutor.model.units import FORCE, LENGTH
from tutor.notation.expressions import exact
from tutor.notation.markup import Name, Word
from tutor.notation.numbers import in_full
from tutor.notation.unicode import to_unicode
from tutor.steps.extremes import extremes_of
from tutor.steps.named_points import next_numbered
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.root_finding import in_falling_powers, root_formula, trial_values
from tutor.working.terms import NOTHING, Bracket, Number, Product, Term, Value, add_up, distance, plain, term, terms_of
from tutor.working.terms import x as along
from tutor.working.writing import Stage, write


@dataclass(frozen=True)
class _Spot:
    line: Line
    piece: Piece
    x: Expr
    value: Expr

    @property
    def is_at_a_point(self) -> bool:
        return self.x in (self.piece.start, self.piece.end)


def equation_of(line: Line, name: str, piece: Piece) -> Value:
    """Of SF or BM in one portion. It is written when it is first used."""
    work = line.parts.work
    key = f"{name}_{line.name}_portion{line.places.index(piece.start) + 1}"
    first = line.points[line.places[0]]
    reason = prose(f"Between {line.points[piece.start]} and {line.points[piece.end]}, at $x$ from {first}")
    intensity = tidy(-piece.function(X).diff(X, 2))
    if intensity.has(X):
        reason += prose(", where the load intensity is {}", intensity)
    symbol = label(name, f"x,{End(line.points[piece.start], line.points[piece.end])}")
    formula = line.equation(name, piece.start)
    return work.get(key) or work.let(key, formula, DIMENSIONS[name], label=symbol, reason=reason, when_used=True)


def _root(line: Line, name: str | Quantity, of: str, piece: Piece, root: Expr) -> Value:
    work = line.parts.work
    if name in work:
        return work[name]
    equation = equation_of(line, of, piece)
    portion = End(line.points[piece.start], line.points[piece.end])
    where = "" if work.is_waiting(equation.name) else f" in {portion}"  # Otherwise the line above names it.
    reason = prose(f"Zero shear{where}" if of == "SF" else f"Contraflexure{where}, BM = 0")
    if of == "SF" and (couple := line.spread_couple(piece.start)).value != 0:
        why = "The distributed couple adds to the slope of the BMD"
        equation = work.let(f"slope_{name}", equation + couple, FORCE, label=Word("slope"), reason=why)
        reason = prose("Zero slope")
    formula = _as_by_hand(equation, root)
    note = _from_where(line, piece, root)
    if quadratic := _full_quadratic(equation):
        c, b, a = quadratic
        reason += prose(", so {} = 0", add_up([term(a) * along**2, term(b) * along, c]))
        other = tidy(-b / a - root)
        if piece.start.is_number and piece.end.is_number and not piece.start < other < piece.end:
            note += work.prose(f"; the other root, {{}}, is not within {portion}", (other, LENGTH))
    symbol = "" if isinstance(name, Quantity) else next_numbered(work, "x")
    with work.together():
        if not quadratic and root.is_number and all(leaf.value in (root, 0) for leaf in formula.leaves()):
            formula, reason = _record_cubic(work, equation, piece, root, reason) or (formula, reason)
        return work.let(name, formula, LENGTH, label=symbol, reason=reason, note=note)


def _record_cubic(work: Working, equation: Value, piece: Piece, root: Expr, lead: Prose) -> tuple[Term, Prose] | None:
    """By its factors if it has any, or else by trial. Returns the formula for the root, and its reason."""
    function = function_of(equation.value)
    if not isinstance(function, Polynomial) or function.degree < 3:
        return None
    if not all(each.is_Rational for each in function.coefficients):
        return Number(root, equation.inputs), lead + ", by trial"
    work.reveal(equation.inputs)
    content, powers = factor_list(function.expression)
    factors = [Polynomial.read(each) for each, _ in powers]
    own = min(factors, key=lambda each: abs(each(approximate(root))))
    is_first = root not in roots_between(function, piece.start, piece.end, work.ordering)[1:]
    if is_first:
        work.add(Equation(Number(function.expression), NOTHING, lead, numbers=False))
    formula: Term
    if own.degree > 2:
        _record_trials(work, equation, root, is_first)
        formula, reason = Number(root), prose("By trial and interpolation")
    else:
        if is_first and content != 1:
            scaled = in_falling_powers(function.scaled(1 / content), X)
            work.add(Equation(scaled, NOTHING, prose("Multiplying by {}", exact(1 / content)), numbers=False))
        if is_first:
            brackets = [
                Bracket((in_falling_powers(each, X),)) ** power
                for each, (_, power) in zip(factors, powers, strict=True)
            ]
            work.add(Equation(Product(tuple(brackets)), NOTHING, prose("In factors"), numbers=False))
        by_formula = root_formula(own, root) if own.degree == 2 else None
        formula, reason = by_formula or Number(root), prose("The root within this portion")
    return formula + Number(ZERO, equation.inputs), reason


def _record_trials(work: Working, equation: Value, root: Expr, is_first: bool) -> None:
    """Of the shear or the moment itself."""
    trials = sorted(trial_values(root))
    rows = [[in_full(x), approximate(substitute(equation.value, {X: x}))] for x in trials]
    with work.only(EXAM, FULL):
        if is_first:
            work.say("Solve by trial. Try round values on either side of the root, and then closer ones.")
        else:
            work.say("It changes sign once more in this portion.")
        work.table(["$x$", equation.label], rows)


def _from_where(line: Line, piece: Piece, root: Expr) -> Prose:
    """From the first point, and also from the nearer end of its portion, as the diagram has it."""
    note = prose(f"from {line.points[line.places[0]]}")
    if not (root.is_number and piece.start.is_number and piece.end.is_number):
        return note
    near = min((piece.start, piece.end), key=lambda end: abs(float(root - end)))
    if near == line.places[0]:
        return note
    gap = approximate(tidy(root - near if near == piece.start else near - root))
    return note + line.parts.work.prose(f", or {{}} from {line.points[near]}", (gap, LENGTH))


def _by_similar_triangles(line: Line, name: str | Quantity, piece: Piece, root: Expr) -> None:
    """Contraflexure where the BMD is straight, from the moments at the two ends of the portion."""
    work = line.parts.work
    ends = work[line.quantity("BM", piece.start)], work[line.quantity("BM", piece.end, left=True)]
    near, far = (plain(-moment if moment.value < 0 else moment) for moment in ends)
    formula = term(piece.start) + distance(piece.end - piece.start) * near / (near + far)
    start, end = line.points[piece.start], line.points[piece.end]
    d = Value(Name("d"), variable("d"))
    sides = d / near, (distance(piece.end - piece.start) - d) / far
    reason = prose(f"Contraflexure in {End(start, end)}, at $d$ from {start}. ")
    reason += prose("By similar triangles, {} = {}", *sides)
    symbol = "" if isinstance(name, Quantity) else next_numbered(work, "x")
    work.let(name, formula, LENGTH, label=symbol, reason=reason, note=_from_where(line, piece, root))


def _is_long_and_straight(line: Line, piece: Piece) -> bool:
    """Whether the equation of the moment has many terms, although it comes to a straight line in numbers."""
    function = piece.function
    if not (isinstance(function, Polynomial) and function.degree == 1 and function(piece.end).is_number):
        return False
    return function(piece.start).is_number and len(terms_of(line.equation("BM", piece.start))) > 2


def _full_quadratic(equation: Value) -> list[Expr] | None:
    """c, b and a, with a positive, if it is ax² + bx + c in numbers and has all three terms."""
    function = function_of(equation.value)
    if not isinstance(function, Polynomial) or function.degree != 2:
        return None
    if not all(each.is_number and each != 0 for each in function.coefficients):
        return None
    sign = 1 if function.coefficients[-1] > 0 else -1
    return [tidy(sign * each) for each in function.coefficients]


def _as_by_hand(equation: Value, root: Expr) -> Term:
    """A division, a square root or the quadratic formula, where one of them gives it."""
    function = function_of(equation.value)
    formula = root_formula(function, root) if isinstance(function, Polynomial) and function.degree > 0 else None
    return (formula or Number(root)) + Number(ZERO, (equation.name,))


def _zero_shear(spot: _Spot) -> Value:
    line = spot.line
    index = line.moments.turning_points(spot.piece).index(spot.x)
    name = f"x_peak{line.places.index(spot.piece.start) + 1}{'abc'[index]}_BM_{line.name}"
    return _root(line, name, "SF", spot.piece, spot.x)


def _moment_at_zero_shear(spot: _Spot) -> tuple[Term, Prose]:
    """With its reason. Under a UDL from a simple support it is wx²/2, which saves multiplying out long brackets."""
    line, place, moment = spot.line, _zero_shear(spot), spot.piece.function(X)
    formula = line.equation("BM", spot.piece.start).where({X: place})
    shears = terms_of(line.equation("SF", spot.piece.start))
    is_long = not spot.x.is_number and not is_monomial(spot.x)
    if is_long and spot.piece.start == 0 and len(shears) == len(terms_of(formula)) == 2:
        intensity = term(-moment.diff(X, 2))
        if not intensity.value.has(X) and tidy(shears[0].value * X - intensity.value * X**2 / 2 - moment) == 0:
            written = [write(each, Stage.SYMBOLS) for each in (shears[0], intensity * place, formula)]
            return intensity * place**2 / 2, prose("Put {} = {} in {}", *written)
    return formula, prose("At {}", place.label)


def _spots(lines: Sequence[Line], name: str) -> list[_Spot]:
    spots = []
    for line in lines:
        curve = line.moments if name == "BM" else line.shears
        for piece in curve.pieces:
            places = (piece.start, *curve.turning_points(piece), piece.end)
            spots += [_Spot(line, piece, x, piece.function(x)) for x in places]
    return spots


def _value_at(spot: _Spot, name: str) -> Value:
    """The ordinate of a named point, or else the value at a peak, which is written now."""
    line, work = spot.line, spot.line.parts.work
    quantity = line.quantity(name, spot.x, left=spot.x == spot.piece.end)
    if quantity in work:
        return work[quantity]
    if name == "SF":
        shear = line.equation(name, spot.piece.start).where({X: term(spot.x)})
        return work.let(quantity, shear, reason="Where the load is zero")
    below = to_unicode(_zero_shear(spot).label)
    formula, reason = _moment_at_zero_shear(spot)
    return work.let(quantity, formula, label=label("BM", below), reason=reason, sense=sense_along(line))


def record_peaks(line: Line) -> None:
    """The moment wherever the shear passes through zero between two points."""
    for spot in _spots([line], "BM"):
        if not spot.is_at_a_point:
            _value_at(spot, "BM")


def record_extreme(lines: Sequence[Line], asked: Quantity, is_drawn: bool = False) -> str:
    """Such as max(BM), compared with the other peaks of its own sign. Needs the ordinates. Returns where it is.

    If it is read off a diagram, the box says all, and its line is for full detail only.
    """
    assert asked.of is not None
    work, name = lines[0].parts.work, asked.of.name
    kind = asked.name.removeprefix("arg")
    extreme, place = extremes_of(asked.of, kind)
    sign = 1 if kind == "max" else -1
    spots = _spots(lines, name)
    best = spots[work.ordering.greatest([sign * spot.value for spot in spots])]
    where = _where(best, name)
    if extreme in work:
        return where
    rivals = [spot for index, spot in enumerate(spots) if _is_a_rival(spots, index, best, sign)]
    compared = tuple(_value_at(spot, name).name for spot in rivals)
    line = best.line
    sense = sense_along(line) if name == "BM" else None
    is_new_peak = name == "BM" and not best.is_at_a_point and line.quantity(name, best.x) not in work
    if is_new_peak:
        formula, reason = _moment_at_zero_shear(best)
    else:
        formula, reason = _value_at(best, name), _why_there(best, name, rivals)
        compared += _shears_beside(best) if name == "BM" and _shear_changes_sign(best) else ()
    is_read_off = is_drawn and not is_new_peak
    with work.only(*((FULL,) if is_read_off else EVERY_LEVEL)):
        value = work.let(extreme, formula + Number(ZERO, compared), reason=reason, sense=sense)
    if is_new_peak:
        work.keep(line.quantity(name, best.x), value, label=value.label)
    if line.member is None:
        offset = _zero_shear(best) if name == "BM" and not best.is_at_a_point else Number(best.x, (value.name,))
        work.let(place, offset, note=f"from {line.points[line.places[0]]}", when_used=True)
    return where


def _where(spot: _Spot, name: str) -> str:
    line = spot.line
    if line.member:
        return f"at {line.points[spot.x]} in {line.name}" if spot.is_at_a_point else f"in {line.name}"
    if not spot.is_at_a_point:
        return ""
    point = line.points[spot.x]
    if name == "BM" or spot.x in (line.places[0], line.places[-1]):
        return f"at {point}"
    if line.shears.at(spot.x, left=True) == line.shears.at(spot.x):
        return f"at {point}"
    return f"just {'right' if spot.x == spot.piece.start else 'left'} of {point}"


def _is_a_rival(spots: list[_Spot], index: int, best: _Spot, sign: int) -> bool:
    """Whether it is another hump on the same side of the base line."""
    spot = spots[index]
    known_sign = spot.line.loads.ordering.known_sign
    if spot.value == best.value or known_sign(sign * spot.value) in (0, -1):
        return False
    on_its_line = [other for other in spots if other.line is spot.line]
    position = next(number for number, other in enumerate(on_its_line) if other is spot)
    sides = on_its_line[:position][::-1], on_its_line[position + 1 :]
    neighbours = [next((other for other in side if other.value != spot.value), spot) for side in sides]
    return all(known_sign(sign * (other.value - spot.value)) != 1 for other in neighbours)


def _is_over_a_support(spot: _Spot) -> bool:
    line = spot.line
    return spot.x in line.places[1:-1] and line.points[spot.x] in line.parts.structure.support_at


def _shear_changes_sign(spot: _Spot) -> bool:
    line = spot.line
    if not spot.is_at_a_point or spot.x in (line.places[0], line.places[-1]) or line.concentrated("couple", spot.x):
        return False
    if line.parts.structure.loads_of(SpreadCouple):
        return False  # The moment does not follow the shear alone.
    shears = [line.shears.at(spot.x, left) for left in (True, False)]
    is_plain = all(shear.is_number or is_monomial(shear) for shear in shears)
    if _is_over_a_support(spot) and not is_plain:  # The sign of 60 − 12a cannot be seen, and is not needed.
        return False
    before, after = map(line.loads.ordering.known_sign, shears)
    return bool(before and after and before != after)


def _shears_beside(spot: _Spot) -> tuple[str, ...]:
    return tuple(spot.line.parts.work[spot.line.quantity("SF", spot.x, left)].name for left in (True, False))


def _why_there(spot: _Spot, name: str, rivals: list[_Spot]) -> Prose:
    if not spot.is_at_a_point and name == "BM" and spot.line.spread_couple(spot.piece.start).value != 0:
        return prose("Largest where the BMD has zero slope")
    if not spot.is_at_a_point:
        return prose("Largest where the shear is zero" if name == "BM" else "Largest where the load is zero")
    point = spot.line.points[spot.x]
    if rivals:
        largest = "numerically largest" if spot.line.loads.ordering.known_sign(spot.value) == -1 else "largest"
        why = ", where SF changes sign" if name == "BM" and _shear_changes_sign(spot) else ""
        return prose(f"The {largest} {'moment' if name == 'BM' else 'shear'} is {_where(spot, name)}{why}")
    if name == "BM" and _shear_changes_sign(spot):
        return prose(f"SF changes sign at {point}")
    if name == "BM" and _is_over_a_support(spot):
        hogs = spot.line.loads.ordering.known_sign(spot.value) == -1
        return prose(f"The largest hogging moment is at {point}" if hogs else f"The peak is over the support {point}")
    return prose(f"At {point}")


def record_contraflexure(line: Line) -> None:
    """Every change of sign of the moment within the line. Needs the ordinates."""
    work, curve = line.parts.work, line.moments
    for number, x in enumerate(curve.sign_changes(), start=1):
        name: str | Quantity = f"x_contraflexure{number}_{line.name}"
        if line.member is None:
            name = Quantity("contraflexure", LENGTH, index=str(number))
        if name in work:
            continue
        if x not in line.points:
            piece = next(
                each for each in curve.pieces if x in roots_between(each.function, each.start, each.end, curve.ordering)
            )
            if _is_long_and_straight(line, piece):
                _by_similar_triangles(line, name, piece, x)
            else:
                _root(line, name, "BM", piece, x)
        elif line.member is None:
            moments = tuple(work[line.quantity("BM", x, left)].name for left in (True, False))
            reason = f"Contraflexure, BM changes sign at {line.points[x]}"
            work.let(name, Number(x, moments), reason=reason, note=f"from {line.points[line.places[0]]}")
