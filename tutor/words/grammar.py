"""The rules of data/phrases.txt. Each stage joins runs of phrases into larger ones.

Every tag is given one character, so a question is a short string and a rule is a regular expression.
"""

import re
from dataclasses import dataclass
from functools import cache

from tutor.words.phrases import Phrase, spanning
from tutor.words.vocabulary import entries

_CHARACTERS: dict[str, str] = {}
_PART = re.compile(
    r"(?P<slot>\w+)="  # `size=`
    r"|(?P<name>\w+(?:\.\w+)?)"  # A tag or a class.
    r"|(?P<open>\((?:\?<?[=!])?)"  # A bracket, which may look ahead or behind.
    r"|[)|?*+^$.]"
)
_REPEATS = ("?", "*", "+")


@dataclass(frozen=True)
class Rule:
    tag: str
    mark: str
    pattern: re.Pattern[str]


def _character(tag: str) -> str:
    return _CHARACTERS.setdefault(tag, chr(0x100 + len(_CHARACTERS)))


@cache
def _written() -> list[tuple[str, str, str]]:
    """The stage, head and pattern of each rule."""
    return list(entries("phrases"))


@cache
def _classes() -> dict[str, str]:
    return {name: pattern for stage, name, pattern in _written() if stage == "classes"}


@cache
def _marked_tags() -> set[str]:
    """Such as `spot.middle`, which the pattern `spot` also matches."""
    return {head for _, head, _ in _written() if "." in head}


@cache
def members_of(name: str) -> frozenset[str]:
    """The tags of a class that is a plain list of them."""
    tags: set[str] = set()
    for each in re.findall(r"\w+", _classes()[name]):
        tags |= members_of(each) if each in _classes() else {each}
    return frozenset(tags)


def _expression(pattern: str, slots: list[str]) -> str:
    """The regular expression of a pattern. A slot takes in the next tag, class or bracket, with any ?, * or +."""
    expression = ""
    depth = 0
    depths_of_open_slots: list[int] = []
    parts = list(_PART.finditer(pattern))
    for part, following in zip(parts, [*parts[1:], None], strict=True):
        if part["slot"]:
            slots.append(part["slot"])
            expression += f"(?P<{part['slot']}_{len(slots)}>"  # Numbered, since a rule may fill one slot twice.
            depths_of_open_slots.append(depth)
            continue
        expression += _expression_of_a_part(part, slots)
        if part["open"]:
            depth += 1
        elif part.group() == ")":
            depth -= 1
        is_repeated = following is not None and following.group() in _REPEATS
        if depths_of_open_slots and depths_of_open_slots[-1] == depth and not is_repeated:
            expression += ")"
            depths_of_open_slots.pop()
    return expression


def _expression_of_a_part(part: re.Match[str], slots: list[str]) -> str:
    name = part["name"]
    if name in _classes():
        return f"(?:{_expression(_classes()[name], slots)})"
    if name:
        marked = [tag for tag in _marked_tags() if tag.startswith(f"{name}.")]
        characters = "".join(_character(tag) for tag in [name, *marked])
        return f"[{characters}]"
    return "(?:" if part.group() == "(" else part.group()


@cache
def rules_of(stage: str) -> list[Rule]:
    rules = []
    for section, head, pattern in _written():
        if section == stage:
            tag, _, mark = head.partition(".")
            rules.append(Rule(tag, mark, re.compile(_expression(pattern, []))))
    return rules


def _encoded(phrases: list[Phrase]) -> str:
    return "".join(_character(each.marked_tag) for each in phrases)


def joined(phrases: list[Phrase], stage: str, text: str) -> list[Phrase]:
    """From left to right, taking the longest match at each place. A rule named `nothing` drops what it matches."""
    row = _encoded(phrases)
    rules = [rule for rule in rules_of(stage) if rule.pattern.search(row)]
    made, position = [], 0
    while position < len(row):
        longest = _longest_match(rules, row, position)
        if longest is None:
            made.append(phrases[position])
            position += 1
            continue
        rule, found = longest
        if rule.tag != "nothing":
            made.append(_phrase_of(rule, found, phrases, text))
        position = found.end()
    return made


def _longest_match(rules: list[Rule], row: str, position: int) -> tuple[Rule, re.Match[str]] | None:
    """Of two that are as long, the earlier rule's."""
    longest, end = None, position
    for rule in rules:
        found = rule.pattern.match(row, position)
        if found and found.end() > end:
            longest, end = (rule, found), found.end()
    return longest


def _phrase_of(rule: Rule, found: re.Match[str], phrases: list[Phrase], text: str) -> Phrase:
    made = spanning(text, rule.tag, phrases[found.start() : found.end()])
    made.mark = rule.mark
    for group, matched in found.groupdict().items():
        if matched:
            slot, _, _ = group.rpartition("_")
            made.slots.setdefault(slot, []).extend(phrases[found.start(group) : found.end(group)])
    if made.values("value"):
        made.value = made.values("value")[0]
    return made


def matching(phrases: list[Phrase], stage: str) -> list[str]:
    """The tags of the rules that match anywhere, in the order of the rules."""
    row = _encoded(phrases)
    return list(dict.fromkeys(rule.tag for rule in rules_of(stage) if rule.pattern.search(row)))
