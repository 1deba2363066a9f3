"""The greatest and least deflection or slope of a beam."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, is_zero
from tutor.algebra.functions import function_of
from tutor.algebra.roots import roots_between
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.model.quantities import DIMENSIONS, Quantity
from tutor.model.structure import Member
from tutor.model.units import LENGTH, MOMENT
from tutor.steps.extremes import Extreme
from tutor.steps.whole_beam.beam import SCALED, BeamSection
from tutor.working.prose import prose
from tutor.working.terms import Number, Value

_RATES = {"dv": "slope", "theta": "curvature"}


def record_extreme(curve: ElasticCurve, quantity: Quantity) -> None:
    extreme = Extreme(curve.work, quantity)
    name = extreme.of.name
    elsewhere = "an end or a release" if curve.beam.releases else "an end"
    curve.work.step(
        f"The {'greatest' if extreme.is_greatest else 'least'} {WORDS[name]}",
        f"The {WORDS[name]} peaks where the {_RATES[name]} passes through zero, or else at {elsewhere}.",
    )
    sections = _candidates(curve, name, extreme.members(curve.structure))
    extreme.record_along_beam(curve.structure, [(section.x, _value_at(curve, name, section)) for section in sections])


def _value_at(curve: ElasticCurve, name: str, section: BeamSection) -> Value:
    beam = curve.beam
    left = section.side < 0 and any(release.after.x == section.x for release in beam.releases)
    return curve.find(Quantity(name, DIMENSIONS[name], at=section.x, left=left), asked=False)


def _candidates(curve: ElasticCurve, name: str, members: Sequence[Member]) -> list[BeamSection]:
    """Both ends, each place where the rate of change vanishes or may turn about, and both sides of each release."""
    beam = curve.beam
    pieces = _rates(curve, name, members)
    released = {release.after.x for release in beam.releases}
    found = [BeamSection(pieces[0].start, 1)]
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        if roots_between(piece.function, piece.start, piece.end, beam.ordering):
            found += [BeamSection(root, 1) for root in _record_roots(curve, name, piece)]
        x = piece.end
        if following is None:
            found.append(BeamSection(x, -1))
        elif x in released:
            found += [BeamSection(x, -1), BeamSection(x, 1)]
        elif name == "dv" and is_zero(piece.function(x)):
            curve.work.reveal(curve.scaled("theta", BeamSection(x), _key("theta", x)).inputs)
            found.append(BeamSection(x, 1))
        elif name == "theta" and beam.ordering.known_sign(piece.function(x) * following.function(x)) != 1:
            found.append(BeamSection(x, 1))
    return found


def _key(name: str, x: Expr) -> str:
    return Quantity(name, at=x).key


def _rates(curve: ElasticCurve, name: str, members: Sequence[Member]) -> list[Piece]:
    """Worked on the side, only to see which stretches are worth writing down."""
    whole = curve.curvature().scaled(-ONE)
    found: list[Piece] = []
    starts = [piece.start for piece in whole.pieces] + [whole.end]
    for member in members:
        start, end = member.start.place.x, member.end.place.x
        rate = Curve(whole.pieces[starts.index(start) : starts.index(end)], whole.ordering)
        if name == "dv":
            rate = rate.running_integral(curve.formula("theta", BeamSection(start, 1)).where(curve.found).value)
        found += rate.pieces
    return found


def _record_roots(curve: ElasticCurve, name: str, piece: Piece) -> list[Expr]:
    work = curve.work
    rate = _RATES[name]
    key = _key(f"{rate}_from", piece.start)
    if key not in work:
        words = f"The {rate} becomes zero at a point between $x$ = {{}} and $x$ = {{}}. In that stretch:"
        work.say(words, piece.start, piece.end)
        if name == "dv":
            work.let(key, curve.slope_after(piece.start), SCALED["theta"], label=curve.labels["theta"])
        else:
            work.let(key, curve.curvature_after(piece.start), MOMENT, label="EIκ")
    equation = work[key]
    roots = roots_between(function_of(equation.value), piece.start, piece.end, work.ordering)
    found = []
    for number, root in enumerate(roots, start=1):
        place = _key(f"x_zero_{rate}{number}_from", piece.start)
        reason = prose("Putting {} = 0", equation.label)
        formula = Number(root, equation.inputs)
        found.append((work.get(place) or work.let(place, formula, LENGTH, label="x", reason=reason)).value)
    return found
