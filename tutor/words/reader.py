"""A question in words to a problem file.

1. `tidying` drops what was only printed with the question, and `lexing` turns the rest into terms and values.
2. The terms suggest kinds of problem. For each in turn, the grammar joins terms into phrases, and the kind's reader
   uses them.
3. The first kind that uses every phrase gives the problem. If none does, the question is refused, quoting the rest.
"""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass

from tutor.errors import ProblemError, listed
from tutor.kinds.problem_files import read_problem
from tutor.reading.file_layout import problem_file
from tutor.words.cases import as_separate_questions, side_by_side
from tutor.words.definitions import with_values_put_in
from tutor.words.figures import pass_idle_figures
from tutor.words.grammar import joined, matching
from tutor.words.lexing import terms_of
from tutor.words.lines.beams import read_beam
from tutor.words.lines.frames import read_frame
from tutor.words.lines.spans import read_arch, read_cable, read_suspension_bridge
from tutor.words.margins import without_descriptions, without_margins
from tutor.words.sheet import Data, Sheet, Unread
from tutor.words.sizes.kinds import read_fields
from tutor.words.theory import without_theory
from tutor.words.tidying import tidied
from tutor.words.trusses import read_truss

MOST_CHARACTERS = 2000
_READERS: dict[str, Callable[[Sheet], tuple[str, ...]]] = {
    "beam": read_beam,
    "frame": read_frame,
    "truss": read_truss,
    "arch": read_arch,
    "cable": read_cable,
    "suspension_bridge": read_suspension_bridge,
}
_METHODS = {
    "unit_load_method": "unit-load",
    "stiffness_method": "stiffness",
    "muller": "influence-line",
    "ritz": "rayleigh-ritz",
}
_ENERGY_METHODS = {"strain_energy", "castigliano", "least_work"}
_LAST_KEYS = ("such_that", "cases", "method", "find")


@dataclass(frozen=True)
class Reading:
    data: Data  # Of the problem file.
    phrases: list[tuple[str, str]]  # Each part of the question, and what it became.

    @property
    def file(self) -> str:
        return problem_file(self.data)


def read_words(pasted: str) -> Reading:
    if len(pasted) > MOST_CHARACTERS:
        raise ProblemError(
            f"The text is longer than the limit of {MOST_CHARACTERS:,} characters.", "Paste one question at a time."
        )
    remarks: list[str] = []
    text = without_theory(tidied(pasted), remarks)
    return _read_as_cases(text, remarks) or _read_one(text, remarks)


def _read_as_cases(text: str, remarks: list[str]) -> Reading | None:
    """None if the question is better read whole, which then gives any refusal."""
    questions = as_separate_questions(text)
    if not questions:
        return None
    try:
        readings = [_read_one(each, list(remarks)) for each in questions]
    except ProblemError:
        return None
    data = side_by_side([each.data for each in readings])
    if data is None or not _is_readable(data):
        return None
    return Reading(data, _phrases_of_cases(readings))


def _phrases_of_cases(readings: list[Reading]) -> list[tuple[str, str]]:
    phrases = []
    for number, reading in enumerate(readings, start=1):
        for quote, meaning in reading.phrases:
            is_shared = all((quote, meaning) in other.phrases for other in readings)
            phrases.append((quote, meaning if is_shared else f"Case {number}. {meaning}"))
    return list(dict.fromkeys(phrases))


def _read_one(text: str, remarks: list[str]) -> Reading:
    terms = terms_of(text, remarks)
    if not terms:
        raise ProblemError("There is no question to read.", "Type or paste one.")
    terms = without_margins(terms)
    terms = with_values_put_in(terms)
    terms = joined(terms, "terms", text)
    terms = without_descriptions(terms, remarks)
    faults = []
    for kind in matching(terms, "kinds"):
        own = deepcopy(terms)
        try:
            return _read_as(kind, Sheet(text, own, list(own), list(remarks)))
        except Unread as fault:
            faults.append(fault)
    raise _best_refusal(faults)


def _best_refusal(faults: list[Unread]) -> Unread:
    """That of the likeliest kind that read more than half as much as any other."""
    if not faults:
        return Unread(
            "The tutor cannot tell what this question is about.", "Name the structure, as in 'A cantilever 3 m long'."
        )
    most = max(len(fault.readings) for fault in faults)
    got_far = [fault for fault in faults if len(fault.readings) > most / 2]
    return got_far[0] if got_far else faults[0]


def _read_as(kind: str, sheet: Sheet) -> Reading:
    with sheet.noting_gaps():
        sheet.join("any")
        passes = _READERS[kind](sheet) if kind in _READERS else read_fields(kind, sheet)
        _name_the_method(sheet)
        pass_idle_figures(sheet)
        if left := sheet.left_over(passes):
            quotes = sheet.quotes(left)
            fix = "Say it another way, or leave it out if it does not matter."
            raise Unread(f"The tutor did not understand {listed(map(repr, quotes))}.", fix, quotes)
        if not sheet.gaps:
            return Reading(_checked(sheet), sheet.readings())
    gap = sheet.gaps[0]
    gap.understood, gap.readings = _problem_data(sheet), sheet.readings()
    raise gap


def _name_the_method(sheet: Sheet) -> None:
    names = list(dict.fromkeys(each.tags("name")[0] for each in sheet.unused("method")))
    if names and sheet.data["kind"] in ("beam", "frame", "truss"):
        method = _METHODS.get(names[0], names[0].replace("_", "-"))
        if len(names) > 1:
            sheet.remark("Only the first method that the question names is used.")
        sheet.data.setdefault("method", method)
        sheet.take("method", meaning=f"Method: {method}")
        sheet.take("or")
    elif set(names) <= _ENERGY_METHODS:
        sheet.take("method")


def _problem_data(sheet: Sheet) -> Data:
    """What has been read so far, in the order of a problem file."""
    data: Data = {"kind": "beam", "units": "kN m"}
    data |= {key: value for key, value in sheet.data.items() if value}
    for key in _LAST_KEYS:
        if key in data:
            data[key] = data.pop(key)
    if sheet.remarks:
        data["remarks"] = sheet.remarks
    return data


def _is_readable(data: Data) -> bool:
    try:
        read_problem(problem_file(data))
    except ProblemError:
        return False
    return True


def _checked(sheet: Sheet) -> Data:
    """The problem file must itself be readable. An answer is put in the unit that the question names, if that fits."""
    data = _problem_data(sheet)
    wanted = data.get("find", [])
    units = []
    for phrase in sheet.phrases:
        if phrase.tag == "unit":
            units += phrase.all("unit")
    if len(units) == len(wanted) == 1:
        in_its_unit = data | {"find": [f"{wanted[0]} in {units[0].text}"]}
        if _is_readable(in_its_unit):
            return in_its_unit
    try:
        read_problem(problem_file(data))
    except ProblemError as error:
        raise Unread(re.sub(r"(?m)^Line \d+: ", "", error.cause), error.fix) from error
    return data
