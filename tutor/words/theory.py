"""A part of a question that asks for theory, which the tutor does not answer: `Define shape factor.`"""

import re

_ASKS_FOR_THEORY = (
    "define|state|explain|what (?:is|are|do)|write|list|distinguish|differentiate|derive|mention|describe|discuss|"
    "why|give|name|prove|show that|enumerate|how|obtain an expression|briefly"
)
_MARK_OF_THE_NEXT_PART = r"\(?(?:[a-d]|i{1,3})[).]\s*"
_THEORY = re.compile(rf"(?:{_ASKS_FOR_THEORY})\b[^.?]*[.?]\s*(?:{_MARK_OF_THE_NEXT_PART})?", re.IGNORECASE)
_ASKS_FOR_A_RESULT = re.compile(
    r"\b(?:find|determine|calculate|compute|draw|analy[sz]e|what|obtain|evaluate|sketch|locate|estimate|design)\b",
    re.IGNORECASE,
)
_FORCE_OR_LENGTH = re.compile(r"\d\s*(?:k?N|[mc]?m)\b")


def without_theory(text: str, remarks: list[str]) -> str:
    """Drops such sentences, with a remark, while they come before any data and a numerical question is left."""
    while found := _THEORY.match(text):
        sentence, rest = found.group(), text[found.end() :]
        leaves_a_problem = re.search(r"\d", rest) and _ASKS_FOR_A_RESULT.search(rest)
        if _FORCE_OR_LENGTH.search(sentence) or not leaves_a_problem:
            break
        quoted = re.sub(r"[.?][^.?]*$", "", sentence)
        remarks.append(f"The theory part, '{quoted}', is not answered.")
        text = rest
    return text
