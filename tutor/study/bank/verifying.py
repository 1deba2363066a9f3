"""Solving the bank, and comparing it with what its sources print."""

from dataclasses import dataclass
from pathlib import Path

from sympy import Expr, Rational

from tutor.errors import ProblemError, SelfCheckError
from tutor.notation.unicode import to_unicode
from tutor.reading.answers import Reading, read_answer
from tutor.render.formats import render
from tutor.study.bank.entries import Entry, read_entry
from tutor.study.bank.loading import problem_of
from tutor.study.marking.choices import right_options
from tutor.study.marking.comparing import distance, is_one_number, shown
from tutor.study.marking.ranges import accepted_range
from tutor.study.marking.targets import Targets
from tutor.working.terms import Value

AGREES, ROUNDING, ERRATUM, UNEXPLAINED = VERDICTS = ("agrees", "differs by rounding", "erratum", "unexplained")
_USUAL_ROUNDING = Rational(1, 100)
_EXPLAINED_ROUNDING = Rational(1, 20)


@dataclass(frozen=True)
class Difference:
    quantity: str
    printed: str
    right: str
    verdict: str
    note: str = ""


@dataclass(frozen=True)
class Report:
    id: str
    differences: tuple[Difference, ...]

    @property
    def verdict(self) -> str:
        return max((difference.verdict for difference in self.differences), key=VERDICTS.index, default=AGREES)


def verify_file(item: tuple[str, Path]) -> Report:
    """A fault is reported rather than raised, so that one bad entry does not hide the rest."""
    try:
        return verify(read_entry(*item))
    except (ProblemError, SelfCheckError) as error:
        return Report(item[0], (Difference("", "", "", UNEXPLAINED, str(error)),))


def verify(entry: Entry) -> Report:
    errata = dict(entry.errata)
    found = _computed(entry, errata) if entry.problem else _concept(entry, errata)
    for name in errata.keys() - {difference.quantity for difference in found if difference.verdict == ERRATUM}:
        stale = f"An erratum is recorded for {name}, but no printed value of it is wrong."
        found.append(
            Difference(name, "", "", UNEXPLAINED, stale) if name else Difference("", "", "", ERRATUM, errata[name])
        )
    return Report(entry.id, tuple(found))


def _concept(entry: Entry, errata: dict[str, str]) -> list[Difference]:
    wrong = [printed for _, printed in entry.printed if printed.upper() != entry.answer.upper()]
    verdict = ERRATUM if "answer" in errata else UNEXPLAINED
    return [Difference("answer", printed, entry.answer, verdict, errata.get("answer", "")) for printed in wrong]


def _computed(entry: Entry, errata: dict[str, str]) -> list[Difference]:
    problem = problem_of(entry)
    targets = Targets(problem, [name for name, _ in entry.printed])
    render(targets.solution, "text")
    if entry.options and len(right_options(entry, targets)) != 1:
        raise ProblemError("Exactly one of its options should match the computed answer.")
    if entry.range:
        accepted_range(entry.range, targets.expecting(targets.asked[0]), targets.value(targets.asked[0]).value)
    found = []
    values = [targets.value(name) for name, _ in entry.printed]
    for (name, text), value in zip(entry.printed, values, strict=True):
        reading = read_answer(text, targets.expecting(name))
        verdict = _closeness(reading, value, values, bool(entry.rounding))
        verdict = ERRATUM if verdict != AGREES and name in errata else verdict
        note = errata.get(name, entry.rounding if verdict == ROUNDING else "")
        found.append(Difference(name, text, to_unicode(shown(value, problem.units)), verdict, note))
    return found


def _closeness(reading: Reading, value: Value, others: list[Value], explained: bool) -> str:
    printed = min(reading.values, key=lambda meaning: distance(meaning, value.value))  # In whichever unit it was meant.
    gap = distance(printed, value.value)
    last_place = reading.last_place * (printed / reading.values[0] if reading.values[1:] and printed else 1)
    if gap == 0:
        return AGREES
    tolerance = _EXPLAINED_ROUNDING if explained else _USUAL_ROUNDING
    if not (is_one_number(printed) and is_one_number(value.value)):
        if gap < Rational(1, 2000):
            return AGREES
        return ROUNDING if gap <= tolerance else UNEXPLAINED
    error = abs(printed - value.value)
    has_enough_figures = gap < _EXPLAINED_ROUNDING or (printed == 0 and last_place < 1)
    if error <= last_place / 2 and has_enough_figures:
        return AGREES
    # A small value that is the difference of large ones carries their rounding.
    return ROUNDING if gap <= tolerance or error <= _largest_like(value, others) * tolerance / 4 else UNEXPLAINED


def _largest_like(value: Value, others: list[Value]) -> Expr:
    return max(abs(other.value) for other in others if other.dimension == value.dimension and other.value.is_number)
