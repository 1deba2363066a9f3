"""The angles of a truss: each is worked out first, and then written as sin 60° if it is round, or else as sin θ."""

from sympy import Expr, Function

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.model.geometry import Vector
from tutor.model.structure import Structure
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup, Word, row
from tutor.notation.names import maths
from tutor.readonly import readonly
from tutor.steps.angles import ratio_of, round_angle
from tutor.steps.statics.crossing import parallel
from tutor.steps.sums import times
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, Value, sqrt, term

_LETTERS = {"θ": "theta", "β": "beta", "γ": "gamma", "φ": "phi", "ψ": "psi"}
_NAME = "tan_of_slope"
_MOST_LISTED = 4


@readonly
class Slope:
    """The direction cosines of a line, with their signs."""

    cosine: Term
    sine: Term
    tangent: Term  # Of the acute angle.
    angle: Markup | None = None  # With the horizontal, for a figure.


class Slopes:
    """An angle is defined when it is first used, and once for all the load cases of a solution."""

    def __init__(self, work: Working, structure: Structure) -> None:
        self.work = work
        self.structure = structure
        posed = work.problem.subject if work.problem else None  # It has the members that a primary truss lacks.
        whole = posed if isinstance(posed, Structure) and posed.kind == "truss" else structure
        self.members = list(whole.members)  # Those that an angle's definition may name.
        self._found: dict[Vector, Slope] = {}

    def of(self, line: Vector, length: Expr) -> Slope:
        if line not in self._found:
            self._found[line] = self._slope(line, length)
        return self._found[line]

    def along(self, line: Vector, length: Expr, axis: Vector) -> Term:
        """The share of a force along the line that acts along a horizontal or vertical axis."""
        if line.dot(axis) == 0:
            return NOTHING
        slope = self.of(line, length)
        return times(slope.cosine, axis.x) if axis.y == 0 else times(slope.sine, axis.y)

    def across(self, line: Vector, length: Expr, other: Vector, other_length: Expr) -> Term:
        """Its share perpendicular to another line, which is the sine of the angle between them."""
        share = tidy(line.turning(other) / (length * other_length))
        if share in (0, 1, -1):
            return term(share)
        mine, theirs = self.of(line, length), self.of(other, other_length)
        between = Vector(line.dot(other), line.turning(other))
        if line.x != 0 and line.y != 0 and share.is_number and (angle := round_angle(between)) is not None:
            sine = ratio_of("sin", angle, tidy(abs(share)), (*mine.sine.inputs, *theirs.sine.inputs))
            return sine if share > 0 else -sine
        return scaled(mine.sine, theirs.cosine) - scaled(mine.cosine, theirs.sine)

    def _slope(self, line: Vector, length: Expr) -> Slope:
        ordering = self.structure.ordering
        right, up = ordering.known_sign(line.x), ordering.known_sign(line.y)
        has_own_angle = any(part.free_symbols and part.has(Function) for part in (line.x, line.y))
        if not right or not up or has_own_angle:
            return Slope(term(line.x / length), term(line.y / length), self._plain_tangent(line))
        run, rise = tidy(right * line.x), tidy(up * line.y)
        values = {"cos": tidy(run / length), "sin": tidy(rise / length)}
        if (degrees := round_angle(line)) is not None:
            angle = row(working_form(degrees), Word("°"))
            sources = self._work_out(line, angle)
            cosine, sine = (ratio_of(function, degrees, value, sources) for function, value in values.items())
            tangent = ratio_of("tan", degrees, tidy(rise / run), sources)
        else:
            letter, name = self._define(run, rise)
            cosine, sine = (Value(_of(function, letter), value, sources=(name,)) for function, value in values.items())
            tangent = Value(_of("tan", letter), tidy(rise / run), sources=(name,))
            angle = maths(letter)
        return Slope(cosine if right > 0 else -cosine, sine if up > 0 else -sine, tangent, angle)

    def _plain_tangent(self, line: Vector) -> Term:
        if line.x == 0:
            return NOTHING  # A vertical line has none, and none is used.
        tangent = tidy(line.y / line.x)
        return term(-tangent if self.structure.ordering.sample(tangent) < 0 else tangent)

    def _work_out(self, line: Vector, angle: Markup) -> tuple[str, ...]:
        """The name of the line that finds a round angle from a member. The angle of any other force is given."""
        chord = next((bar.chord for bar in self.members if parallel(bar.chord, line)), None)
        if chord is None:
            return ()
        run, rise = (tidy(part if self.structure.ordering.sample(part) > 0 else -part) for part in (chord.x, chord.y))
        return (self._define(run, rise, angle)[1],)

    def _define(self, run: Expr, rise: Expr, angle: Markup | None = None) -> tuple[str, str]:
        """The angle's letter, and the name of its tangent in the working."""
        tangent = tidy(rise / run)
        defined = [value for name, value in self.work.values.items() if _NAME in name]
        for index, value in enumerate(defined):
            if value.value == tangent:
                return self._letter(index), value.name
        letter = self._letter(len(defined))
        if tidy(run**2 + rise**2) == 1:  # A direction has no sides of its own.
            rise, run = tangent.as_numer_denom()
        is_small = tangent.is_Rational and max(tangent.p, tangent.q) < 20
        top, bottom = tangent.as_numer_denom() if is_small else (rise, run)
        note = prose("{}, {}", _ratio(_of("sin", letter), top, bottom), _ratio(_of("cos", letter), bottom, top))
        if angle is not None:
            note = prose("so {} = {}", maths(letter), angle)
        value = self.work.let(
            f"{_NAME}{len(defined) + 1}",
            Number(rise) / Number(run),
            label=_of("tan", letter),
            reason=self._members_at(run, rise),
            note=note,
            when_used=True,
        )
        return letter, value.name

    def _letter(self, index: int) -> str:
        taken = {symbol.name for symbol in self.work.problem.symbols} if self.work.problem else set()
        free = [letter for letter, name in _LETTERS.items() if name not in taken]
        return free[index] if index < len(free) else f"θ_{index + 1}"

    def _members_at(self, run: Expr, rise: Expr) -> str:
        lines = Vector(run, rise), Vector(-run, rise)
        names = [bar.name for bar in self.members if any(parallel(bar.chord, line) for line in lines)]
        if len(names) > _MOST_LISTED:
            return f"Slope of {', '.join(names[:_MOST_LISTED])}, etc."
        return f"Slope of {listed(names)}" if names else "Slope of the force"


def _of(function: str, letter: str) -> Markup:
    return row(Word(f" {function} "), maths(letter))


def _ratio(label: Markup, side: Expr, other: Expr) -> Prose:
    """As it is read off the triangle: 3/5, or 4/√17."""
    hypotenuse = sqrt(side**2 + other**2)
    ratio = Number(side) / (Number(hypotenuse.value) if hypotenuse.value.is_Rational else hypotenuse)
    if ratio.value.is_number:
        return prose("{} = {} = {}", label, ratio, ratio.value)
    return prose("{} = {}", label, ratio)


def scaled(size: Term, share: Term) -> Term:
    """A share of ±1 is only a sign."""
    return times(size, share.value) if share.value in (1, -1) else size * share
