"""Dropping the terms that were printed round a question: marks, paper codes and words that only set the scene."""

from tutor.words.grammar import members_of
from tutor.words.phrases import Phrase, tag_at
from tutor.words.vocabulary import vocabulary

_SAY_NOTHING_ALONE = set(
    "Number Count unknown pair names name stop comma colon semicolon open close item slash times is or by of for "
    "positive minus analyse".split()
)
_PARTS_OF_MARKS = ("Number", "open", "close")  # `(8)`


def without_margins(terms: list[Phrase]) -> list[Phrase]:
    """A sentence at either end with no term of the subject is not part of the question; nor are marks between two."""
    telling = {each.sentence for each in terms if not _says_nothing(each)}
    if not telling:
        return terms
    first, last = min(telling), max(telling)
    terms = [each for each in terms if first <= each.sentence <= last]
    terms = [each for each in terms if each.sentence in telling or each.tag not in _PARTS_OF_MARKS]
    terms = _without_closing_marks(terms)
    return [each for index, each in enumerate(terms) if not _numbers_a_part(terms, index)]


def _says_nothing(term: Phrase) -> bool:
    is_a_bare_symbol = term.value is not None and term.value.is_symbolic and term.value.unit is None
    if is_a_bare_symbol and not term.text.islower():  # A code, such as `L2`.
        return True
    is_a_word = term.tag in ("unknown", "is") and term.text.islower() and len(term.text) > 1
    return term.tag in _SAY_NOTHING_ALONE and not is_a_word


def _without_closing_marks(terms: list[Phrase]) -> list[Phrase]:
    """The 10 of `Take E = 200 GPa 10`."""
    last = max(index for index, each in enumerate(terms) if not _says_nothing(each))
    value = terms[last].value
    if value and value.unit and tag_at(terms, last + 1) == "Number":
        return terms[: last + 1]
    return terms


def _numbers_a_part(terms: list[Phrase], index: int) -> bool:
    """The 4 of `... the span. 4 (b) Find`."""
    starts_a_sentence = tag_at(terms, index - 1) == "stop"
    return starts_a_sentence and terms[index].tag == "Number" and tag_at(terms, index + 1) == "item"


def without_descriptions(terms: list[Phrase], remarks: list[str]) -> list[Phrase]:
    """An unknown word is passed over, with a remark, only where it says what the structure is for."""
    kept = []
    for index, term in enumerate(terms):
        if _is_a_strange_word(term) and _describes_the_structure(terms, index):
            remarks.append(f"The word '{term.text}' is not known, and is taken not to matter.")
        else:
            kept.append(term)
    return kept


def _is_a_strange_word(term: Phrase) -> bool:
    is_an_unknown_word = term.tag == "unknown" and term.text.isalpha() and len(term.text) > 3
    return is_an_unknown_word and not vocabulary().is_like_a_term(term.text.lower())


def _describes_the_structure(terms: list[Phrase], index: int) -> bool:
    subjects = members_of("SUBJECT")
    link = tag_at(terms, index - 1)
    if link in ("of", "in", "for") and tag_at(terms, index - 2) in subjects:  # `a beam in a dormitory`
        return True
    if link in ("in", "for") and index < 3:  # `In a dormitory, a beam`
        return True
    is_a_verb = terms[index].text.endswith(("ed", "ing"))
    return tag_at(terms, index + 1) in subjects and not is_a_verb  # `a dormitory beam`
