"""One problem, through every method that is listed for it."""

import json
import re
from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache
from random import Random
from time import process_time
from typing import Any

import yaml

import tutor
from benchmarks.sweep.comparing import Answers, findings
from benchmarks.sweep.families.catalogue import Case
from benchmarks.sweep.faults import Fault, OutOfTime, cpu_limit, fault_from
from tutor.errors import Undecidable
from tutor.model.problem import Problem
from tutor.render.document import document_of
from tutor.render.formats import render
from tutor.render.json import render as as_json
from tutor.render.text import render as as_text
from tutor.study.solving import solution_of
from tutor.working.solution import WorkedSolution

COSTLY_FORMATS = ("markdown", "html", "latex", "pdf")
_SLOW_SECONDS = 5
_CUT_OFF_SECONDS = 15
_MOST_ASSUMPTIONS = 6  # The collapse of a frame in h and L has needed four.


@dataclass
class Rotation:
    """Each method's solves take the costly formats in turn, one solve in `every`."""

    every: int = 12
    solves: Counter[str] = field(default_factory=Counter)

    def formats_for(self, method: str) -> list[str]:
        self.solves[method] += 1
        turn, rest = divmod(self.solves[method], self.every)
        if rest:
            return []
        return [COSTLY_FORMATS[turn % len(COSTLY_FORMATS)]]


@dataclass(frozen=True)
class Solve:
    method: str
    formats: tuple[str, ...]
    seconds: float  # To solve, check and write as text.


@dataclass
class Outcome:
    case: Case
    kind: str = "unread"
    solves: list[Solve] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    checks: Counter[str] = field(default_factory=Counter)
    seconds: float = 0


class Trial:
    def __init__(self, case: Case, rotation: Rotation, timed: bool = True, most_methods: int | None = None) -> None:
        self.case = case
        self.rotation = rotation
        self.timed = timed
        self.most_methods = most_methods
        self.cut_off = _CUT_OFF_SECONDS if timed else None
        self.outcome = Outcome(case)
        self.text = ""  # It gains the assumptions that the tutor advises.
        self.started = 0.0  # When the solve in hand began.

    def run(self) -> Outcome:
        started = process_time()
        try:
            self._every_method()
        except (Exception, OutOfTime) as error:
            self.outcome.faults.append(fault_from(error, "", self.text))
        self.outcome.seconds = process_time() - started
        return self.outcome

    def _every_method(self) -> None:
        with cpu_limit(self.cut_off):
            self.text = self.case.text()
            problem = _read(self.text)
            self.outcome.kind = problem.kind
            methods = tutor.methods(problem)
        if not methods and _needs_numbers(problem):
            self.outcome.checks["problems that need numbers"] += 1
        elif not methods:
            self.outcome.faults.append(Fault("no method", problem.kind, "No method is listed.", "", self.text))
        if self.most_methods and len(methods) > self.most_methods:
            methods = Random(self.case.family).sample(methods, self.most_methods)
        answers = {}
        for method in methods:
            if found := self._attempt(method):
                answers[method] = found
        if answers:
            with cpu_limit(self.cut_off):
                self._compare(answers)

    def _attempt(self, method: str) -> Answers | None:
        self.started = process_time()
        seconds = None
        formats = []
        try:
            with cpu_limit(self.cut_off):
                solution = self._solve_as_advised(method)
                document = document_of(solution)  # Made once for both formats, as it takes most of their time.
                _require_content(as_text(document))
            seconds = process_time() - self.started
            _require_content(json.loads(as_json(solution, document))["answers"])
            formats += ["text", "json"]
            for name in self.rotation.formats_for(method):
                with cpu_limit(self.cut_off):
                    _require_content(render(solution, name))
                formats.append(name)
        except (Exception, OutOfTime) as error:
            self.outcome.faults.append(fault_from(error, method, self.text))
            return None
        finally:
            self.outcome.solves.append(Solve(method, tuple(formats), seconds or process_time() - self.started))
        if self.timed and seconds > _SLOW_SECONDS:
            self.outcome.faults.append(Fault("slow", self.case.family, f"{seconds:.1f} s", method, self.text))
        return tutor.Solution(solution).answers

    def _solve_as_advised(self, method: str) -> WorkedSolution:
        """Any advice to assume something is pasted in, as a student would."""
        while True:
            self.started = process_time()
            try:
                return solution_of(_read(self.text), method)
            except Undecidable as doubt:
                advice = re.search(r"assume: \[(.*?)\]", str(doubt))
                body, _, line = self.text.partition("assume: ")
                assumed = yaml.safe_load(line) or []
                if not advice or advice[1] in assumed or len(assumed) == _MOST_ASSUMPTIONS:
                    raise
                self.text = f"{body}assume: [{', '.join([*assumed, advice[1]])}]\n"
                self.outcome.checks["assumptions pasted"] += 1

    def _compare(self, answers: dict[str, Answers]) -> None:
        for sort, method, detail in findings(self.case, self.text, answers, self.outcome.checks):
            self.outcome.faults.append(Fault(sort, self.case.family, detail, method, self.text))


@lru_cache(maxsize=1)
def _read(text: str) -> Problem[Any]:
    return tutor.loads(text)


def _needs_numbers(problem: Problem[Any]) -> bool:
    try:
        solution_of(problem)
    except Undecidable as doubt:
        return not doubt.says_what_to_assume
    return False


def _require_content(written: object) -> None:
    if not written:
        raise ValueError("Nothing was written.")
