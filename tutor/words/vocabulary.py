"""The words that the reader knows, from the files in data/."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from functools import cache
from itertools import product
from pathlib import Path

HARMLESS = ""  # The term of a word that has no bearing on the mechanics.
ARTICLES = ("a", "an", "the", "its", "their", "his", "these", "s")
COUNTS = "one two three four five six seven eight nine ten eleven twelve".split()
# The ending of a word, and what its stem has in that place.
_ENDINGS = (("ies", "y"), ("s", ""), ("es", ""), ("ed", "e"), ("ed", ""), ("ing", "e"), ("ing", ""), ("ly", ""))


def entries(name: str) -> Iterator[tuple[str, str, str]]:
    """(section, left side, right side) of each `left: right` in a data file."""
    text = (Path(__file__).parent / "data" / f"{name}.txt").read_text(encoding="utf-8")
    text = re.sub(r"(?m)^#.*\n", "", text)
    text = re.sub(r"\n +", " ", text)  # An indented line goes on from the last.
    section = ""
    for line in text.splitlines():
        if line.startswith("["):
            section = line.strip("[]")
        elif line:
            left, _, right = line.partition(":")
            yield section, left.strip(), right.strip()


@dataclass(frozen=True)
class Vocabulary:
    terms: dict[tuple[str, ...], str]  # By their words.
    sorts: dict[str, tuple[str, ...]]  # For each term that labels a value, the sorts of value that it takes.
    words: frozenset[str]
    longest: int  # The most words in a term.

    def known_form(self, word: str) -> str | None:
        """The word as the vocabulary has it: `spans` may be known only as `span`."""
        return word if word in self.words else next(iter(self.stems_of(word)), None)

    def stems_of(self, word: str) -> list[str]:
        stems = (word.removesuffix(ending) + last for ending, last in _ENDINGS if word.endswith(ending))
        return [stem for stem in stems if len(stem) > 2 and stem in self.words]

    def respelt(self, word: str) -> str | None:
        """The one known word that a slip of the keys could have come from."""
        if swapped := self._with_two_letters_swapped(word):
            return swapped
        if len(word) < 6:
            return None
        close = get_close_matches(word, self._forms_like(word), n=2, cutoff=0.84)
        if not close or (len(close) == 2 and _are_rivals(word, *close)):
            return None
        best = close[0]
        if self._is_harmless(best) and _likeness(word, best) < 0.9:  # A word is dropped only on a very close match.
            return None
        return best

    def _with_two_letters_swapped(self, word: str) -> str | None:
        """`baem` for `beam`. The first letter is trusted."""
        if len(word) < 4:
            return None
        for at in range(1, len(word) - 1):
            swapped = word[:at] + word[at + 1] + word[at] + word[at + 2 :]
            if swapped in self.words:
                return swapped
        return None

    def _forms_like(self, word: str) -> list[str]:
        """Known words with the same first letter and nearly the same length, with or without this word's ending."""
        stems = {each for each in self.words if each[0] == word[0]}
        forms = set(stems)
        for ending in ("s", "ing", "ed"):
            if word.endswith(ending):
                forms |= {stem + ending for stem in stems}
        return sorted(each for each in forms if abs(len(each) - len(word)) <= 1)

    def _is_harmless(self, word: str) -> bool:
        known = self.known_form(word)
        return known is not None and self.terms.get((known,)) == HARMLESS

    def is_like_a_term(self, word: str) -> bool:
        first_words = [words[0] for words, term in self.terms.items() if words and term != HARMLESS]
        with_its_initial = [each for each in first_words if each.startswith(word[0])]
        return bool(get_close_matches(word, with_its_initial, n=1, cutoff=0.7))


def _likeness(word: str, other: str) -> float:
    return SequenceMatcher(None, word, other).ratio()


def _are_rivals(word: str, best: str, second: str) -> bool:
    """Whether the second guess is as good as the best, and differs in more than its ending."""
    return _likeness(word, second) >= _likeness(word, best) and not second.startswith(best[:-2])


@cache
def vocabulary() -> Vocabulary:
    terms: dict[tuple[str, ...], str] = {}
    for _, _, harmless in entries("harmless"):
        terms |= {(word,): HARMLESS for word in harmless.split()}
    sorts = {}
    for _, head, phrasings in entries("terms"):
        term, *its_sorts = re.findall(r"\w+", head)
        if its_sorts:
            sorts[term] = tuple(its_sorts)
        for phrasing in filter(None, phrasings.split(", ")):
            terms |= dict.fromkeys(_spellings(phrasing), HARMLESS if term == "harmless" else term)
    words = frozenset(word for phrasing in terms for word in phrasing) | frozenset(ARTICLES)
    return Vocabulary(terms, sorts, words, max(map(len, terms)))


def _spellings(phrasing: str) -> Iterator[tuple[str, ...]]:
    """`point/concentrated load?` stands for four phrasings."""
    choices = []
    for word in phrasing.split():
        ways = [word] if word == "/" else word.rstrip("?").split("/")
        choices.append([*ways, ""] if word.endswith("?") else ways)
    for words in product(*choices):
        yield tuple(word for word in words if word and word not in ARTICLES)
