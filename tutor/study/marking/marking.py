"""Marking a student's answers and working."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import substitute
from tutor.errors import ProblemError, listed
from tutor.model.problem import Problem
from tutor.notation.unicode import to_unicode
from tutor.reading.answers import Reading, read_answer
from tutor.study.bank.entries import CONCEPT_TYPES, LETTERS, Entry
from tutor.study.bank.loading import entry_of
from tutor.study.marking.choices import letters_in, mark_concept, plain_option, right_options
from tutor.study.marking.comparing import distance, is_rounding_of, is_within, shown
from tutor.study.marking.ranges import accepted_range
from tutor.study.marking.results import Marking, Result
from tutor.study.marking.targets import Targets
from tutor.study.slips.diagnosing import Diagnoser
from tutor.working.prose import written


def mark(
    problem: Problem[Any], answers: Mapping[str, object] | Sequence[object] | str, method: str | None = None
) -> Marking:
    """Unnamed answers are taken in the order that the problem asks for them."""
    entry = entry_of(problem)
    named: dict[str, str] = {}
    bare: list[str] = []
    if isinstance(answers, Mapping):
        named = {name: str(text) for name, text in answers.items()}
    elif isinstance(answers, list | tuple):
        bare = [str(answer) for answer in answers]
    else:
        bare = [str(answers)]
    if not named and not bare:
        raise ProblemError("There is no answer to mark.")
    if entry and entry.type in CONCEPT_TYPES:
        return mark_concept_question(entry, " ".join([*bare, *named.values()]))
    return Marker(Targets(problem, list(named), method), entry).mark(named, bare)


def mark_concept_question(entry: Entry, text: str) -> Marking:
    correct, read_as = mark_concept(entry, text)
    erratum = " ".join(str(written(note)) for _, note in entry.errata)
    why = None if correct else str(written(entry.explanation))
    return Marking((Result("answer", correct, read_as, str(written(entry.answer)), why, erratum=erratum),))


class Marker:
    def __init__(self, targets: Targets, entry: Entry | None = None, diagnoser: Diagnoser | None = None) -> None:
        self.targets = targets
        self.entry = entry
        self.diagnoser = diagnoser or Diagnoser(targets)

    def reveal(self, name: str) -> tuple[Result, None]:
        """The result for a value that the student gave up on."""
        expected = to_unicode(shown(self.targets.value(name), self.targets.problem.units))
        return Result(name, False, "", expected, step=self.targets.step_of(name)), None

    def value_of(self, name: str, text: str) -> Expr:
        reading = read_answer(text, self.targets.expecting(name))
        return min(reading.values, key=lambda value: _log_distance(value, self.targets.value(name).value))

    def _agrees(self, name: str, value: Expr, right: Expr) -> bool:
        """A rounded table entry may also be out by one or two in its last place."""
        places = self.targets.value(name).places
        return is_within(value, right) or (
            places is not None and value.is_number and abs(value - right) * 10**places <= 2
        )

    def mark(self, named: Mapping[str, str], bare: Sequence[str] = ()) -> Marking:
        targets = self.targets
        if len(bare) > len(targets.asked):
            raise ProblemError(
                f"There are {len(bare)} answers, but the problem asks only for {listed(targets.asked)}.",
                "Put an answer that holds spaces in quotes.",
            )
        order = list(targets.solution.values)
        texts = dict(zip(targets.asked, bare, strict=False))
        texts |= {targets.printed_names.get(name, name): text for name, text in named.items()}
        texts = {name: text for name, text in texts.items() if text.strip()} or texts  # Parts may be left blank.
        results: list[Result] = []
        mistakes: dict[str, Expr] = {}
        for name in sorted(texts, key=lambda name: order.index(targets.key(name))):
            result, value = self.mark_one(name, texts[name], mistakes)
            results.append(result)
            if not result.correct and not result.follow_through and value is not None:
                mistakes[targets.key(name)] = value
        return Marking(tuple(results))

    def mark_one(self, name: str, text: str, mistakes: Mapping[str, Expr]) -> tuple[Result, Expr | None]:
        """`mistakes` are the student's earlier wrong values. Also returns the value that was read."""
        targets = self.targets
        if as_a_bending_moment := self._mark_stand_ins(name, text, mistakes):
            return as_a_bending_moment, None
        self._allow_for_the_roots(name, text)
        expected = to_unicode(shown(targets.value(name), targets.problem.units))
        label = ""
        right_option = None
        if option := self._option_chosen(name, text):
            letter, text, right_option = option
            label = f"option {letter}, "
            if text.lower().startswith("none"):
                return Result(name, right_option, label + text, expected, erratum=self._erratum(name)), None
        reading = read_answer(text, targets.expecting(name))
        value = self.value_of(name, text)
        read_as = label + to_unicode(reading.shown[reading.values.index(value)])
        correct = self._is_right(name, value) if right_option is None else right_option
        if textbook := targets.textbook_value(name):
            by_formula = to_unicode(shown(textbook, targets.problem.units))
            matched = self._matched(name, value, textbook.value)
            if right_option is None:
                correct = correct or bool(matched)
            if correct and matched:
                read_as += f", which matches {matched}"
            expected = f"{by_formula} by the textbook formula, or {expected} exactly"
        result = Result(name, bool(correct), read_as, expected, step=targets.step_of(name), erratum=self._erratum(name))
        return (result if correct else self._explained(result, reading, value, mistakes)), value

    def _allow_for_the_roots(self, name: str, text: str) -> None:
        """A value that the working has in terms of an unknown may also be given with the root in place."""
        targets = self.targets
        targets.at_the_roots.pop(name, None)
        right, roots = targets.value(name), targets.roots
        is_in_unknowns = not right.value.free_symbols.isdisjoint(roots)
        if is_in_unknowns and self.value_of(name, text).free_symbols.isdisjoint(roots):
            targets.at_the_roots[name] = replace(right, amount=substitute(right.value, roots))

    def _matched(self, name: str, value: Expr, textbook: Expr) -> str:
        """Which of an answer's two values this is nearer to. Nothing, if it is near to neither."""
        exact = self.targets.value(name).value
        if distance(value, textbook) < distance(value, exact):
            return "the textbook formula" if is_within(value, textbook) else ""
        return "the exact value" if is_within(value, exact) else ""

    def _mark_stand_ins(self, name: str, text: str, mistakes: Mapping[str, Expr]) -> Result | None:
        """A moment at a pin that is not given as 0 is meant for the bending moment there."""
        stand_ins = [] if self.entry and self.entry.options else self.targets.stand_ins.get(name, [])
        if not stand_ins or self.value_of(stand_ins[0], text) == 0:
            return None
        results = [self.mark_one(other, text, mistakes)[0] for other in stand_ins]
        best = max(results, key=lambda result: result.correct)
        return replace(best, quantity=name, read_as=f"a bending moment of {best.read_as}")

    def _option_chosen(self, name: str, text: str) -> tuple[str, str, bool] | None:
        """If the answer is an option's letter: that letter, the option's text, and whether it is the right one."""
        entry = self.entry
        if not (entry and entry.options and name == self.targets.asked[0]):
            return None
        letters = letters_in(text, len(entry.options))
        if not letters:
            return None
        if len(letters) > 1:
            raise ProblemError(f"Only one option is right, but '{text}' gives {len(letters)}.")
        option = plain_option(entry.options[LETTERS.index(letters[0])])
        return letters[0], option, letters == right_options(entry, self.targets)

    def _explained(self, wrong: Result, reading: Reading, value: Expr, mistakes: Mapping[str, Expr]) -> Result:
        """By the student's earlier mistakes, by the book's misprint, or by a slip."""
        name = wrong.quantity
        followed = self.diagnoser.followed(name, mistakes) if mistakes else None
        if followed is not None and self._agrees(name, value, followed):
            why = "It follows correctly from your own earlier values."
            return replace(wrong, diagnosis=why, follow_through=True, erratum="")
        if wrong.erratum and self._is_printed(name, reading):
            return replace(wrong, diagnosis=wrong.erratum, slip="misprint")
        if found := self.diagnoser.diagnose(name, reading.values):
            return replace(wrong, diagnosis=found.explanation, slip=found.slip, step=found.step)
        return wrong

    def _is_right(self, name: str, value: Expr) -> bool:
        right = self.targets.value(name).value
        if not (self.entry and self.entry.range and name == self.targets.asked[0] and value.is_number):
            return self._agrees(name, value, right)
        try:
            low, high = accepted_range(self.entry.range, self.targets.expecting(name), right)
        except ProblemError:  # The teacher's mistake, which `bank verify` reports. The student must not pay for it.
            return self._agrees(name, value, right)
        return bool(low <= value <= high) or is_rounding_of(value, right)

    def _printed(self, name: str) -> tuple[str, str] | None:
        """The wrong value that the source prints, and why it is wrong."""
        errata = dict(self.entry.errata) if self.entry else {}
        same_thing = (key for key in errata if key and self.targets.key(key) == self.targets.key(name))
        key = next(same_thing, None)
        return (dict(self.entry.printed)[key], errata[key]) if self.entry and key else None

    def _erratum(self, name: str) -> str:
        if printed := self._printed(name):
            right = to_unicode(shown(self.targets.value(name), self.targets.problem.units))
            return f"The book prints {printed[0]}, but it is {right}. {written(printed[1])}"
        return ""

    def _is_printed(self, name: str, reading: Reading) -> bool:
        with suppress(ProblemError):
            printed = self.value_of(name, (self._printed(name) or ("",))[0])
            return any(is_within(value, printed) for value in reading.values)
        return False


def _log_distance(value: Expr, right: Expr) -> float:
    """Of two ways to read a bare number, the nearer in size is the one meant."""
    gap = distance(value, right)
    if not gap.is_finite or not (isinstance(value, Expr) and value.is_number and right.is_number) or value == 0:
        return float(gap)
    return float(max(abs(value / right), abs(right / value)))
