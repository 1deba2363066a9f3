"""The worst section of a three-hinged arch or girder under a long UDL, from the line for a section at any z.

That line is two triangles. One has its peak at the section, and the other at the hinge C. The maximum moment at z is
the load times the area of one of them, and its derivative in z gives the worst section.
"""

from sympy import Expr, Rational, factor, factor_list, together

from tutor.algebra.exact import X, same, tidy, variable
from tutor.hand_methods.influence.deck import Deck, DeckSection
from tutor.hand_methods.influence.patterns import Cover, Covers
from tutor.hand_methods.influence.span_deck import THRUST
from tutor.hand_methods.influence.words import state
from tutor.model.units import LENGTH
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.names import maths
from tutor.notation.unicode import to_unicode
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import Number, Value, named
from tutor.working.writing import Stage, write

Z = variable("z")
Y = variable("y")  # The height of a circular arch at z, which is too long to put in.


class GeneralSection:
    """For sections on one side of the hinge."""

    def __init__(self, deck: Deck, is_left_of_hinge: bool) -> None:
        self.deck = deck
        self.is_left_of_hinge = is_left_of_hinge
        self.hinge = deck.stations[1]
        self.is_written = False
        balance = deck.balances(DeckSection("BM", self.hinge))[0]
        self.height = -dict(balance.shares)[THRUST].xreplace({X: Z})
        self.is_parabola = bool(self.height.is_polynomial(Z))
        y = self.height if self.is_parabola else Y
        L, c = deck.end, self.hinge
        thrust = deck.lines[THRUST].curve
        near, far = (Z, c) if is_left_of_hinge else (c, Z)
        # For the unit load at the section, and at the hinge: the moment in a simple beam, and H.
        self.beam = [balance.portion * Z * (L - Z) / L, balance.portion * near * (L - far) / L]
        self.thrusts = [thrust.piece_at(c, is_left_of_hinge).function.expression.xreplace({X: Z}), thrust.at(c)]
        self.ordinates = [factor(moment - H * y) for moment, H in zip(self.beam, self.thrusts, strict=True)]
        self.crossing = factor(Z + (c - Z) * self.ordinates[0] / (self.ordinates[0] - self.ordinates[1]))

    def _base(self, sign: int, crossing: Expr) -> Expr:
        """Of the positive triangle, or of the negative one."""
        return crossing if (sign > 0) == self.is_left_of_hinge else self.deck.end - crossing

    def moment(self, size: Expr, sign: int) -> Expr:
        return factor(size * self.ordinates[0 if sign > 0 else 1] * self._base(sign, self.crossing) / 2)

    def gives(self, cover: Cover, size: Expr, sign: int) -> bool:
        """It does not if there is a dead-load moment, or if the supports are at different levels."""
        moment = self.moment(size, sign).xreplace({Y: self.height}).xreplace({Z: cover.section.x})
        return same(tidy(moment), cover.value)

    def record(self, work: Working, covers: Covers, cover: Cover) -> Value:
        """Returns the x of the worst section."""
        if not self.is_written:
            self._record_line(work)
        sign = covers.sign
        moment = self.moment(covers.size, sign)
        peak = named("η_z" if sign > 0 else "η_{Cz}", Z)
        base = named("x_z", Z) if (sign > 0) == self.is_left_of_hinge else Number(self.deck.end) - named("x_z", Z)
        formula = write(Number(covers.size) * peak * base / 2, Stage.SYMBOLS)
        reason = f"UDL on the {'positive' if sign > 0 else 'negative'} triangle"
        _show(work, "M(z)" if sign > 0 else "M′(z)", [formula, _written(moment)], reason)
        x = cover.section.x
        name = self.deck.name_of(x)
        reason_for_root: Prose = prose("By trial, the worst section {}", name)
        if self.is_parabola:
            reason_for_root = prose(
                "Its derivative is zero when {} = 0. By trial, the section is {}", self._slope(moment, x), name
            )
        else:
            self._try_sections(work, covers, x)
        sources = self.deck.lines[THRUST].sources
        return work.let("section", Number(x, sources), LENGTH, label=f"x_{{{name}}}", reason=reason_for_root)

    def _record_line(self, work: Working) -> None:
        side = "left" if self.is_left_of_hinge else "right"
        state(work, f"Take any section at $z$ from A, {side} of C. Each ordinate of its influence line is $M_0 − Hy$.")
        if self.is_parabola:
            work.show("y", self.height, LENGTH, "The parabola")
        else:
            state(work, "Here $y$ is the height of the arch at $z$.")
        y = named("y", Y)
        places = (("η_z", "the section"), ("η_{Cz}", "C"))
        for (label, place), moment, H, ordinate in zip(places, self.beam, self.thrusts, self.ordinates, strict=True):
            formula = Value(_written(moment), Z) - (Number(H) if H.is_number else Value(_written(H), Z)) * y
            _show(work, label, [write(formula, Stage.SYMBOLS), _written(ordinate)], f"Unit load at {place}")
        first, second = named("η_z", Z), named("η_{Cz}", Z)
        z = named("z", Z)
        similar = write(z + (Number(self.hinge) - z) * first / (first - second), Stage.SYMBOLS)
        _show(work, "x_z", [similar, _written(self.crossing)], "The line crosses zero, by similar triangles")
        self.is_written = True

    def _slope(self, moment: Expr, root: Expr) -> Markup:
        """The factor of the derivative that is zero at the root."""
        factors = [each for each, _ in factor_list(together(moment.diff(Z)).as_numer_denom()[0])[1] if each.has(Z)]
        return exact(min(factors, key=lambda each: abs(self.deck.ordering.sample(each.xreplace({Z: root})))))

    def _try_sections(self, work: Working, covers: Covers, x: Expr) -> None:
        step = self.deck.end / 50
        nearest = round(self.deck.ordering.sample(x / step))
        places = [tidy(step * (nearest + offset)) for offset in (-1, 0, 1)]
        rows = [[place, tidy(self.height.xreplace({Z: place})), covers.at(place).value] for place in places]
        work.table(["$z$", "$y$", "Moment"], rows, "Trials near the maximum")


def _written(expression: Expr) -> Markup:
    is_short = all(abs(number.p) < 10**5 > number.q for number in expression.atoms(Rational))
    return exact(expression) if is_short else working_form(expression)


def _show(work: Working, label: str, forms: list[Markup], reason: str) -> None:
    """The forms keep their factors, which a line of the working would multiply out."""
    first, second = forms
    right = Value(first if to_unicode(first) == to_unicode(second) else row(first, EQUALS, second), Z)
    work.add(Equation(Value(maths(label), Z), right, prose(reason), numbers=False))
