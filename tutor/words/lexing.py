"""Tidy text to a row of terms, values and names. `pieces` cuts the text up, and `spelling` mends its words."""

from itertools import takewhile

from tutor.words.phrases import Phrase, cut_from, tag_at
from tutor.words.pieces import pieces_of
from tutor.words.spelling import spelt_rightly
from tutor.words.values import Value
from tutor.words.vocabulary import COUNTS, HARMLESS, vocabulary

_LINKS_OF_A_LIST = ("comma", "and", "times", "to", "by")


def terms_of(text: str, remarks: list[str]) -> list[Phrase]:
    """A remark is added for each number or word that had to be guessed."""
    pieces = pieces_of(text)
    remarks += [each.value.remark for each in pieces if each.value and each.value.remark]
    terms = _words_to_terms(spelt_rightly(pieces, text, remarks), text)
    _share_units(terms)
    _number_the_sentences(terms)
    return terms


def _words_to_terms(pieces: list[Phrase], text: str) -> list[Phrase]:
    terms = []
    index = 0
    while index < len(pieces):
        piece, count = pieces[index], 1
        if piece.tag == "word":
            tag, count = _longest_term(pieces[index : index + vocabulary().longest])
            value = Value(str(COUNTS.index(piece.text) + 1), None, "number") if tag == "Count" else None
            piece = cut_from(text, tag, piece.start, pieces[index + count - 1].end, value)
        if piece.tag != HARMLESS:
            terms.append(piece)
        index += count
    return terms


def _longest_term(pieces: list[Phrase]) -> tuple[str, int]:
    """The term that these pieces start with, and how many words it has."""
    words = [piece.text for piece in takewhile(lambda piece: piece.tag == "word", pieces)]
    known = vocabulary()
    for count in range(len(words), 0, -1):
        *leading, last = words[:count]
        for form in (last, *known.stems_of(last)):
            phrasing = (*leading, form)
            if phrasing in known.terms:
                return known.terms[phrasing], count
    tag = "Count" if words[0] in COUNTS else "unknown"
    return tag, 1


def _share_units(terms: list[Phrase]) -> None:
    """In `2, 4 and 6 m` and `100 x 200 mm`, the unit is given once. It is passed back from the last to the first."""
    for index, number in reversed(list(enumerate(terms))):
        if number.tag != "Number" or number.value is None:
            continue
        following = _next_in_the_list(terms, index)
        if following and following.value and following.value.unit:
            number.value = number.value.in_the_unit_of(following.value)
            number.tag = following.tag


def _next_in_the_list(terms: list[Phrase], index: int) -> Phrase | None:
    link = tag_at(terms, index + 1)
    if link not in _LINKS_OF_A_LIST:
        return None
    if link != "times" and _is_a_pure_number(terms, index):
        return None
    is_linked_twice = link == "comma" and tag_at(terms, index + 2) == "and"
    following = index + 3 if is_linked_twice else index + 2
    return terms[following] if following < len(terms) else None


def _is_a_pure_number(terms: list[Phrase], index: int) -> bool:
    """The 0.3 of `Poisson's ratio is 0.3 and 200 GPa ...`, whose label wants no unit."""
    label = tag_at(terms, index - 2)
    return tag_at(terms, index - 1) == "is" and "number" in vocabulary().sorts.get(label, ())


def _number_the_sentences(terms: list[Phrase]) -> None:
    sentence = 0
    for term in terms:
        term.sentence = sentence
        if term.tag == "stop":
            sentence += 1
