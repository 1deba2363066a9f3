"""Two or more cases in one question: `... when it is (a) simply supported, (b) fixed at both ends`."""

import re

from tutor.words.sheet import Data

_MARK = r"\(?(?:i{1,3}|iv|[a-d])\)"
_ONE_CONDITION = rf"\b(?:when|if|cases|conditions)\b[^.()]{{0,40}}(?={_MARK})"  # `when it is (a) ... (b) ...`
_A_CONDITION_EACH = rf"(?={_MARK}\.? ?(?:[Ww]hen|[Ii]f)\b)"  # `(a) when ... (b) when ...`
_LIST_OF_CASES = re.compile(f"{_ONE_CONDITION}|{_A_CONDITION_EACH}")
_NAMES = ("first", "second", "third", "fourth")
_OF_THE_WHOLE = ("units", "find", "remarks")


def as_separate_questions(text: str) -> list[str]:
    """The question once with each case, or nothing if it lists none."""
    start = _LIST_OF_CASES.search(text)
    if start is None:
        return []
    _, *items = re.split(rf"{_MARK}\.?", text[start.end() :])
    if not 1 < len(items) <= len(_NAMES):
        return []
    items[-1], _, ending = items[-1].partition(". ")
    items = [re.sub(r"(?:\W|\b(?:and|or))+$", "", item) for item in items]  # What led on to the next.
    return [f"{text[: start.end()]} {item}. {ending}" for item in items]


def side_by_side(problems: list[Data]) -> Data | None:
    """One problem file with `cases`; or None, if the problems differ only in what they ask."""
    first = problems[0]
    shared = _shared_by(problems)
    cases = {}
    for name, problem in zip(_NAMES, problems, strict=False):
        cases[name] = {key: value for key, value in problem.items() if key not in (*shared, *_OF_THE_WHOLE)}
    if not any(cases.values()) or "find" not in shared or "cases" in first:
        return None
    find = shared.pop("find")
    if "such_that" in first:  # Each case solves for its own unknowns.
        for case in cases.values():
            case["find"] = find
        find = [f"{name}.{entry}" for name in cases for entry in find]
    shared.pop("remarks", None)
    data = shared | {"cases": cases, "find": find}
    remarks = [remark for problem in problems for remark in problem.get("remarks", [])]
    if remarks:
        data["remarks"] = list(dict.fromkeys(remarks))
    return data


def _shared_by(problems: list[Data]) -> Data:
    shared = {}
    for key, value in problems[0].items():
        if all(each.get(key) == value for each in problems):
            shared[key] = value
    return shared
