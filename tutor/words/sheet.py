"""One attempt to read a question: its phrases, which of them have been used and how, and what was assumed."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from tutor.errors import ProblemError, listed
from tutor.words.grammar import joined
from tutor.words.phrases import Phrase
from tutor.words.values import Value

Data = dict[str, Any]
# These say nothing by themselves, whatever the kind of problem.
_LINKS = set(
    "of is at from to on in for by and with if ask analyse only each same equal respectively stop comma semicolon "
    "colon open close item unit metal point member section size slash under".split()
)
_COUNTABLE = ("part", "noun", "wanted", "declared", "sized", "spot")
_NEAR = 16  # Characters.


class Unread(ProblemError):
    """A question that was read only in part. `quoted` is the gap, and `understood` the problem's data so far."""

    def __init__(self, cause: str, fix: str = "", quoted: Iterable[str] = ()) -> None:
        super().__init__(cause, fix)
        self.quoted = list(quoted)
        self.understood: Data = {}
        self.readings: list[tuple[str, str]] = []


def missing(what: str, example: str = "") -> Unread:
    fix = f"Add it to the question, as in '{example}'." if example else "Add it to the question."
    return Unread(f"The question does not give {what}.", fix)


def unclear(phrases: Iterable[Phrase], why: str) -> Unread:
    quoted = [each.text for each in phrases]
    return Unread(f"{listed(map(repr, quoted))}: {why}", quoted=quoted)


@dataclass
class Sheet:
    text: str
    terms: list[Phrase]  # As they were first found.
    phrases: list[Phrase]  # As they have been joined so far.
    remarks: list[str]
    data: Data = field(default_factory=dict)
    span: Value | None = None
    gaps: list[Unread] = field(default_factory=list)
    meanings: dict[Phrase, str] = field(default_factory=dict)  # Of the phrases that have been used.

    @contextmanager
    def noting_gaps(self) -> Iterator[None]:
        """A gap in this part is kept for the refusal, and the rest of the question is still read for the editor."""
        try:
            yield
        except Unread as gap:
            self.gaps.append(gap)

    def join(self, *stages: str) -> None:
        for stage in stages:
            self.phrases = joined(self.phrases, stage, self.text)

    def says(self, *tags: str) -> bool:
        return any(each.tag in tags for each in self.terms)

    def unused(self, *tags: str) -> list[Phrase]:
        return [each for each in self.phrases if each.tag in tags and each not in self.meanings]

    def everywhere(self, *tags: str) -> Iterator[Phrase]:
        """Those within other phrases too."""
        return (part for each in self.phrases for part in each.within() if part.tag in tags)

    def use(self, phrases: Phrase | Iterable[Phrase], meaning: str = "") -> None:
        if isinstance(phrases, Phrase):
            phrases = [phrases]
        for each in phrases:
            self.meanings[each] = meaning or self.meanings.get(each, "")

    def take(self, *tags: str, meaning: str = "") -> list[Phrase]:
        """The unused phrases with these tags, which now count as used."""
        found = self.unused(*tags)
        self.use(found, meaning)
        return found

    def remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)

    def beside(self, phrase: Phrase, steps: int) -> Phrase:
        """The phrase that many places on. Past either end it is a full stop."""
        index = self.phrases.index(phrase) + steps
        return self.phrases[index] if 0 <= index < len(self.phrases) else Phrase("stop", 0, 0, "")

    def beside_text(self, phrase: Phrase) -> str:
        """All the text after the phrase, in lower case."""
        return self.text[phrase.end :].lstrip().lower()

    def sentences(self) -> list[list[Phrase]]:
        by_number: dict[int, list[Phrase]] = {}
        for each in self.phrases:
            by_number.setdefault(each.sentence, []).append(each)
        return list(by_number.values())

    def left_over(self, passes: Iterable[str]) -> list[Phrase]:
        """The unused phrases that may matter. Those with a tag in `passes` do not."""
        idle = _LINKS | set(passes)
        unused = [each for each in self.phrases if each not in self.meanings]
        return [each for each in unused if each.tag not in idle and not self._only_counts(each)]

    def _only_counts(self, phrase: Phrase) -> bool:
        """As in `the two outer spans`, where what is counted has been used."""
        return phrase.tag == "Count" and self.beside(phrase, 1).tag in _COUNTABLE

    def quotes(self, phrases: list[Phrase]) -> list[str]:
        """Their text, with near neighbours run together."""
        runs: list[tuple[int, int]] = []
        for each in sorted(phrases, key=lambda phrase: phrase.start):
            if runs and self._are_near(runs[-1][1], each.start):
                start, end = runs.pop()
                runs.append((start, max(end, each.end)))
            else:
                runs.append((each.start, each.end))
        return [self.text[start:end] for start, end in runs]

    def _are_near(self, end: int, next_start: int) -> bool:
        return next_start - end < _NEAR and "." not in self.text[end:next_start]

    def readings(self) -> list[tuple[str, str]]:
        """Each part of the question beside what it became, in the question's order."""
        groups: dict[str, list[Phrase]] = {}
        for phrase, meaning in sorted(self.meanings.items(), key=lambda pair: pair[0].start):
            if meaning:
                groups.setdefault(meaning, []).append(phrase)
        return [(" … ".join(self.quotes(phrases)), meaning) for meaning, phrases in groups.items()]
