"""A term as markup, at each stage from its symbols to its numbers."""

from enum import Enum, auto

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, ZERO, approximate
from tutor.model.units import DEFLECTION, ROTATION, STRAIN
from tutor.notation.amounts import in_millionths
from tutor.notation.arranging import is_variable
from tutor.notation.expressions import FUNCTION_NAMES, exact, is_handy, is_rounded, working_form
from tutor.notation.markup import (
    GAP,
    INTEGRAL,
    NOUGHT,
    TIMES,
    UNITY,
    Digits,
    Fenced,
    Fraction,
    Markup,
    Name,
    Root,
    Script,
    Word,
    digits_in,
    fraction_of,
    is_negative,
    is_sum,
    items_of,
    negated,
    power_of,
    product_of,
    row,
    sum_of,
)
from tutor.notation.numbers import decimal, ends_soon, in_full
from tutor.working.integrals import ByHand
from tutor.working.terms import (
    Bracket,
    Call,
    Decimals,
    Distance,
    InDecimals,
    Integral,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Rounded,
    Sum,
    Term,
    Value,
)

_MINUS_ONE = -ONE


class Stage(Enum):
    SYMBOLS = auto()
    NUMBERS = auto()
    # The rest are as NUMBERS, with each integral one step further on.
    MULTIPLIED_OUT = auto()
    INTEGRATED = auto()
    AT_THE_LIMITS = auto()
    EVALUATED = auto()


def stages(formula: Term) -> list[Markup]:
    """The forms that a line passes through before its result. Neighbours may be alike."""
    forms = [write(formula, Stage.SYMBOLS), write(formula, Stage.NUMBERS)]
    steps = {each.steps for each in _integrals_in(formula)}
    if "all" not in steps and "antiderivative" in steps:
        forms.append(write(formula, Stage.INTEGRATED))
    if "all" in steps:
        forms += [write(formula, stage) for stage in (Stage.MULTIPLIED_OUT, Stage.INTEGRATED, Stage.AT_THE_LIMITS)]
        if not isinstance(formula, Sum) and all(each.value.is_number for each in _integrals_in(formula)):
            forms.append(write(formula, Stage.EVALUATED))
    if isinstance(formula, Sum):
        parts = [part for part in formula.parts if part.value != 0]
        constant = not any(is_variable(each) for part in parts for each in part.value.free_symbols)
        # Products of rounded numbers are left to the calculator: their true values would not match its digits.
        can_be_redone = _integrals_in(formula) or not any(digits.unrounded for digits in digits_in(forms[1]))
        if is_rounded(formula.value) and any(part.value in (formula.value, -formula.value) for part in parts):
            can_be_redone = False  # Rounded to the same places, 2a − a may never give a.
        if constant and can_be_redone and len(parts) > 1 and sum(map(_effort, parts)) > 2:
            has_decimals = any(isinstance(leaf, Decimals) or is_rounded(leaf.value) for leaf in formula.leaves())
            kind = Decimals if has_decimals or any(map(_is_a_decimal, parts)) else Number
            amounts = [write(kind(part.value), Stage.NUMBERS) for part in parts]
            if any(isinstance(leaf, Value) and leaf.dimension == STRAIN for leaf in formula.leaves()):
                amounts = [in_millionths(part.value, STRAIN) or working_form(part.value) for part in parts]
            if _share_a_surd(formula.value, parts):
                amounts = [exact(part.value) for part in parts]
            if not _mixes_forms(amounts):
                forms.append(sum_of([_bracketed(amount) for amount in amounts]))
    return forms


def _mixes_forms(amounts: list[Markup]) -> bool:
    """Nobody factorises one term, multiplies out another, and then adds them at sight."""
    return any(map(is_sum, amounts)) and any(_is_factorised(each) for each in amounts if not is_sum(each))


def _is_factorised(markup: Markup) -> bool:
    for item in items_of(markup):
        match item:
            case Fenced(body) | Script(Fenced(body)) if is_sum(body):
                return True
            case Fraction(top) if _is_factorised(top):
                return True
    return False


def _share_a_surd(total: Expr, parts: list[Term]) -> bool:
    """As in √3 wL²/18 − √3 wL²/54 = √3 wL²/27, where no one part should become a decimal."""
    if total.is_number or not total.is_Mul or total.as_independent(*total.free_symbols)[0].is_Rational:
        return False
    shares = [part.value / total for part in parts]
    return working_form(total) == exact(total) and all(share.is_Rational and share.q <= 12 for share in shares)


def _is_a_decimal(part: Term) -> bool:
    return bool(part.value.is_Rational and not part.value.is_Integer and not is_handy(part.value))


def _effort(formula: Term) -> int:
    return len(list(formula.leaves())) - 1


def _integrals_in(formula: Term) -> list[Integral]:
    if isinstance(formula, Integral):
        return [formula]
    return [each for part in formula.parts for each in _integrals_in(part)]


def _bracketed(markup: Markup) -> Markup:
    return Fenced(markup) if is_sum(markup) else markup


def _is_written_as(formula: Term, value: Expr, stage: Stage) -> bool:
    """Whether it would appear as that bare 0, 1 or −1, and so can be left out."""
    if stage != Stage.SYMBOLS or formula.is_all_numbers:
        return formula.value is value
    if value is ZERO and isinstance(formula, Product | Negative | Quotient):
        return any(_is_written_as(part, ZERO, stage) for part in formula.parts)
    return False


def write(formula: Term, stage: Stage) -> Markup:
    parts = formula.parts
    if not isinstance(formula, Sum | Value) and _is_written_as(formula, ZERO, stage):
        return NOUGHT
    match formula:
        case InDecimals() if stage != Stage.SYMBOLS:
            digits = write(Decimals(formula.value / 10**formula.power), stage)
            return row(digits, TIMES, power_of(Digits("10"), Digits(str(formula.power)))) if formula.power else digits
        case Value() if stage != Stage.SYMBOLS and (strain := in_millionths(formula.value, formula.dimension)):
            return strain
        case Value() if stage != Stage.SYMBOLS and _is_a_small_displacement(formula):
            return decimal(formula.value)
        case Value() if stage != Stage.SYMBOLS and formula.in_fractions:
            return exact(formula.value)
        case Value():
            return formula.label if stage == Stage.SYMBOLS else working_form(formula.value)
        case Rounded():
            return in_full(formula.shown)
        case Decimals() if not ends_soon(formula.value):
            return working_form(approximate(formula.value))
        case Number():
            return working_form(formula.value)
        case Sum():
            kept = [part for part in parts if not _is_written_as(part, ZERO, stage)]
            written = [write(part, stage) for part in kept]
            if len(written) > 1:
                written = [
                    _bracketed(w) if isinstance(p, Value | Integral) else w for p, w in zip(kept, written, strict=True)
                ]
            return sum_of(written)
        case Negative():
            return negated(write(parts[0], stage))
        case Product():
            return _product(parts, stage)
        case Quotient():
            bottom = UNITY if _is_written_as(parts[1], ONE, stage) else write(parts[1], stage)
            return fraction_of(write(parts[0], stage), bottom)
        case Power():
            base, power = write(parts[0], stage), parts[1].value
            slashed = power.is_Rational and power.q > 1
            return base if power == 1 else power_of(base, Word(str(Rational(power))) if slashed else exact(power))
        case Bracket():
            return Fenced(write(parts[0], stage), formula.fences)
        case Call():
            return _call(formula, write(parts[0], stage))
        case Integral():
            return _integral(formula, stage)
    raise TypeError(formula)


def _is_a_small_displacement(value: Value) -> bool:
    """It is used as 0.000667 rad, never as 1/1500."""
    return value.dimension in (DEFLECTION, ROTATION) and isinstance(value.value, Rational) and value.value.q >= 100


def _integral(integral: Integral, stage: Stage) -> Markup:
    integrand, start, end = (write(part, stage) for part in integral.parts)
    if stage == Stage.EVALUATED:
        return ByHand(integral, integrand).evaluated(integral.value)
    if isinstance(product := integral.parts[0], Product) and all(isinstance(each, Value) for each in product.parts):
        factors = [write(each, stage) for each in product.parts]
        if any(map(is_negative, factors)):
            integrand = row(*map(Fenced, factors))  # (−20x)(−x)
    if stage not in (Stage.SYMBOLS, Stage.NUMBERS):
        by_hand = ByHand(integral, integrand)
        if stage == Stage.AT_THE_LIMITS and (difference := by_hand.at_the_limits()):
            return difference
        if stage != Stage.MULTIPLIED_OUT:
            return Script(Fenced(by_hand.integrated(), "[]"), start, end)
        integrand = by_hand.multiplied_out()
    return row(Script(INTEGRAL, start, end), _bracketed(integrand), GAP, Name("d"), exact(integral.variable))


def _call(call: Call, inside: Markup) -> Markup:
    if call.function == "sqrt":
        return Root(inside)
    if call.function == "Abs":
        return Fenced(inside, "||")
    name, bare = FUNCTION_NAMES.get(call.function, call.function), isinstance(inside, Digits | Name | Script)
    if (
        call.degrees
        and call.function[0] != "a"
        and not any(isinstance(item, Name | Script) for item in items_of(inside))
    ):
        inside = row(inside, Word("°"))
    return row(Word(f" {name} "), inside) if bare else row(Word(f" {name}"), Fenced(inside))


def _is_only_a_sign(factor: Term) -> bool:
    """A factor of ±1 is left out, unless it stands for a symbol or a distance that the reader will look for."""
    if any(isinstance(leaf, Value | Distance) for leaf in factor.leaves()):
        return False
    return factor.value is ONE or factor.value is _MINUS_ONE


def _product(factors: tuple[Term, ...], stage: Stage) -> Markup:
    kept = [factor for factor in factors if not _is_only_a_sign(factor)]
    flips = sum(factor.value is _MINUS_ONE for factor in factors if factor not in kept)
    if len(kept) == 1:
        written = write(kept[0], stage)
    elif quotient := _integral_over_divisor(kept, stage):
        written = quotient
    else:
        written, before = UNITY, None
        for factor in kept:
            markup = write(factor, stage)
            if before is None:
                written = _bracketed(markup)
            elif _side_by_side(before, factor, markup, stage):
                written = product_of([written, markup])
            else:
                written = row(written, TIMES, Fenced(markup) if is_sum(markup) or is_negative(markup) else markup)
            before = factor
    return negated(written) if flips % 2 else written


def _integral_over_divisor(factors: list[Term], stage: Stage) -> Markup | None:
    """(1/EI) times an integral that has come to one whole or decimal number is written 320/EI."""
    if stage not in (Stage.AT_THE_LIMITS, Stage.EVALUATED) or len(factors) != 2:
        return None
    ratio, integral = factors
    if not (isinstance(ratio, Quotient) and isinstance(integral, Integral) and ratio.parts[0].value == 1):
        return None
    top = write(integral, stage)
    if not isinstance(negated(top) if is_negative(top) else top, Digits):
        return None
    return fraction_of(top, write(ratio.parts[1], stage))


def _side_by_side(before: Term, after: Term, markup: Markup, stage: Stage) -> bool:
    """Symbols may touch, as in the formula. Numbers put in for them are kept apart by ×. `markup` is of `after`."""
    first = items_of(markup)[0]
    base = first.base if isinstance(first, Script) else first
    if isinstance(after, Integral) and stage in (Stage.AT_THE_LIMITS, Stage.EVALUATED):
        return is_sum(markup) or isinstance(base, Fenced)
    if is_sum(markup) or isinstance(after, Integral | Call):
        return True
    if isinstance(base, Fenced | Fraction):
        return isinstance(base, Fenced) and is_sum(base.body)
    if (before.value in (1, -1) and stage != Stage.SYMBOLS) or isinstance(before, Distance):
        return False  # 1 × x, never 1x.
    if isinstance(before, Number) and before.value.is_number:
        return True
    if not _is_still_a_symbol(after, stage):
        return False
    return _is_still_a_symbol(before, stage) or any(map(is_variable, after.value.free_symbols))


def _is_still_a_symbol(factor: Term, stage: Stage) -> bool:
    if not isinstance(factor, Value | Power):
        return False
    return stage == Stage.SYMBOLS or write(factor, Stage.SYMBOLS) == write(factor, stage)
