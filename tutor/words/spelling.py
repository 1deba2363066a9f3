"""Each word as the vocabulary has it: broken words joined, run-together words parted and slips mended."""

import re
from dataclasses import replace

from tutor.words.phrases import Phrase
from tutor.words.vocabulary import ARTICLES, COUNTS, vocabulary


def spelt_rightly(pieces: list[Phrase], text: str, remarks: list[str]) -> list[Phrase]:
    """Articles and blanks are dropped. A remark is added for each slip that is mended."""
    spelt = []
    for piece in _rejoined(pieces, text):
        if piece.tag == "word":
            words = _known_words_in(piece.text, remarks)
            spelt += [replace(piece, text=word) for word in words if word not in ARTICLES]
        else:
            spelt.append(piece)
    return spelt


def _rejoined(pieces: list[Phrase], text: str) -> list[Phrase]:
    """`canti-lever` is one word, and a minus sign is part of its value."""
    kept: list[Phrase] = []
    for piece in pieces:
        if piece.tag == "word":
            piece.text = re.sub("'s?$", "", piece.text).lower()
        if kept and _are_one_word(kept[-1], piece, text):
            kept[-1] = replace(kept[-1], end=piece.end, text=kept[-1].text + piece.text)
        elif kept and kept[-1].tag == "minus" and piece.value:
            kept[-1] = replace(piece, start=kept[-1].start, value=piece.value.negated())
        elif piece.tag != "blank":
            kept.append(piece)
    return kept


def _are_one_word(first: Phrase, second: Phrase, text: str) -> bool:
    if first.tag != "word" or second.tag != "word":
        return False
    known = vocabulary()
    whole = first.text + second.text
    if len(whole) <= 3 or not known.known_form(whole):
        return False
    if not known.known_form(first.text) or not known.known_form(second.text):
        return True
    is_hyphened = text[first.end : second.start].strip() == "-"
    return is_hyphened and (first.text, second.text) not in known.terms


def _known_words_in(word: str, remarks: list[str]) -> list[str]:
    """The word itself, if nothing better is found."""
    known = vocabulary()
    if known.known_form(word) or word in COUNTS:
        return [word]
    if term := _as_a_term_of_two_words(word):
        return term
    if f"{word}s" in known.words:
        return [f"{word}s"]
    if right := known.respelt(word):
        remarks.append(f"'{word}' is read as '{right}'.")
        return [right]
    return _as_any_two_words(word) or [word]


def _as_a_term_of_two_words(word: str) -> list[str]:
    """`pointload`."""
    for cut in range(4, len(word) - 2):
        first, second = word[:cut], word[cut:]
        if (first, second) in vocabulary().terms:
            return [first, second]
    return []


def _as_any_two_words(word: str) -> list[str]:
    """`beamcarries`, `ofspan`."""
    known = vocabulary()
    for cut in range(1, len(word) - 2):
        first, second = word[:cut], word[cut:]
        is_likely = min(len(first), len(second)) > 3 or first in ("of", "the", "at", "a")
        if is_likely and first in known.words and known.known_form(second):
            return [first, second]
    return []
