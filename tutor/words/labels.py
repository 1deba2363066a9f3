"""Joining each value with the words that say what it is: `external diameter of 200 mm`, `8 mm thick`, `E = 200 GPa`.

The result is a `given`. The same words with no value are a `noun`, which is something to find.
"""

from collections.abc import Collection
from dataclasses import replace

from sympy import Expr, Rational

from tutor.algebra.exact import ONE
from tutor.words.binding import Binder
from tutor.words.grammar import members_of
from tutor.words.nouns import Row
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, unclear
from tutor.words.values import Value, written

_QUALIFIERS_OF_A_SECTION = set("limit same total external internal top bottom flange web metal hollow".split())
_FACTORS = {
    "half": Rational(1, 2),
    "third": Rational(1, 3),
    "quarter": Rational(1, 4),
    "fifth": Rational(1, 5),
    "sixth": Rational(1, 6),
    "eighth": Rational(1, 8),
    "tenth": Rational(1, 10),
    "twelfth": Rational(1, 12),
    "twice": 2,
    "thrice": 3,
}


def words_of(phrase: Phrase) -> set[str]:
    """The terms of a given or a noun, with the sort of its value."""
    return set(phrase.tags("words")) | set(phrase.tags("value"))


def head_of(phrase: Phrase) -> str:
    """The term that says what a given or a noun is: the `diameter` of `external diameter`."""
    heads = [tag for tag in phrase.tags("words") if tag not in members_of("WHICH")]
    return heads[-1] if heads else ""


def bind(sheet: Sheet, heads: Collection[str], bare_values: bool = True) -> None:
    """With `bare_values` false, only a value that has one of the heads is touched."""
    qualifiers = members_of("WHICH") if bare_values else _QUALIFIERS_OF_A_SECTION
    sheet.phrases = Binder(Row(sheet, heads, qualifiers), bare_values).bound()


def givens(sheet: Sheet, *ways: str) -> list[Phrase]:
    """The unused givens that have all the words of any one way, such as `top width`."""
    return [each for each in sheet.unused("given") if _is_any_of(each, ways)]


def _is_any_of(given: Phrase, ways: Collection[str]) -> bool:
    words = words_of(given)
    return any(words.issuperset(way.split()) for way in ways)


def value_of(sheet: Sheet, given: Phrase, known: dict[str, Value] | None = None) -> Value:
    """A share, such as `half the outer diameter`, is worked out from the given that it names, or else from `known`."""
    if given.value:
        return given.value
    share = given.one("value") or given
    wanted = set(share.tags("mods") + share.tags("of"))
    others = [each.value for each in sheet.everywhere("given") if each.value and wanted <= words_of(each)]
    others += [value for name, value in (known or {}).items() if name in wanted]
    if not others:
        raise unclear([share], "the question does not give that size.")
    return replace(others[0], size=written(factor_of(share) * others[0].number))


def factor_of(share: Phrase) -> Expr:
    """Two thirds for `two thirds of the span`."""
    factor = ONE
    for each in share.all("factor"):
        factor *= each.value.number if each.value else _FACTORS[each.tag]
    return 1 / factor if share.mark == "over" else factor
