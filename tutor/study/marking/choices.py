"""Option letters, and the marking of concept questions."""

import re

from tutor.errors import ProblemError
from tutor.reading.answers import read_answer
from tutor.study.bank.entries import LETTERS, Entry
from tutor.study.marking.comparing import TOLERANCE, distance
from tutor.study.marking.targets import Targets

_NEGATIONS = ("not", "no", "never", "non")


def letters_in(text: str, count: int) -> list[str] | None:
    """`B`, `(b)`, `option C`, `A, C`, `a and c` or `AC`; None for anything else."""
    bare = re.sub(r"(?i)\b(options?|and)\b|[\s(),.;&]", "", text).upper()
    return sorted(set(bare)) if bare and set(bare) <= set(LETTERS[:count]) and len(set(bare)) == len(bare) else None


def plain_option(option: str) -> str:
    return option.replace("$", "")


def right_options(entry: Entry, targets: Targets) -> list[str]:
    """The letters whose values match the computed answer. If none does, it is the option "None of these"."""
    name = targets.asked[0]
    rights = [right.value for right in (targets.value(name), targets.textbook_value(name)) if right]
    gaps = {}
    for letter, option in zip(LETTERS, entry.options, strict=False):
        if not option.lower().startswith("none"):
            values = read_answer(plain_option(option), targets.expecting(name)).values
            gaps[letter] = min(distance(value, right) for value in values for right in rights)
    nearest = [letter for letter, gap in gaps.items() if gap == min(gaps.values()) and gap <= 2 * TOLERANCE]
    return nearest or [letter for letter in LETTERS[: len(entry.options)] if letter not in gaps]


def mark_concept(entry: Entry, text: str) -> tuple[bool, str]:
    """Whether it is right, and how it was read."""
    if not text.strip():
        raise ProblemError("The answer is empty.")
    if not entry.options:
        return _mark_keywords(entry, text)
    chosen = ", ".join(_letters_chosen(entry, text))
    return chosen == entry.answer, chosen


def _mark_keywords(entry: Entry, text: str) -> tuple[bool, str]:
    made = [any(_mentions(text, word) for word in group) for group in entry.keywords]
    points = "points" if len(made) > 1 else "point"
    return all(made), f"making {sum(made)} of {len(made)} key {points}"


def _letters_chosen(entry: Entry, text: str) -> list[str]:
    """The student may also spell an option out."""
    spelt = [letter for letter, option in zip(LETTERS, entry.options, strict=False) if _bare(option) == _bare(text)]
    letters = letters_in(text, len(entry.options)) or spelt[:1]
    if not letters or (entry.type == "mcq" and len(letters) > 1):
        many = "letters of all the true options, such as A, C" if entry.type != "mcq" else "letter of one option"
        raise ProblemError(f"Cannot read '{text}'.", f"Give the {many} (A to {LETTERS[len(entry.options) - 1]}).")
    return letters


def _bare(text: str) -> str:
    return re.sub(r"[\s$]", "", text).removesuffix(".").lower()


def _mentions(text: str, word: str) -> bool:
    """At the start of a word, and not straight after a negation. Spaces and hyphens do not matter."""
    loose = r"[\s-]*".join(map(re.escape, re.sub(r"[\s-]", "", word)))
    ending = r"(?![\d.]\d|\d)" if word[-1].isdigit() else ""
    found = re.finditer(rf"(?<![^\W_]){loose}{ending}", text, re.IGNORECASE)
    return any((re.findall(r"\w+", text[: match.start()].lower()) or [""])[-1] not in _NEGATIONS for match in found)
