"""The words and arrows that may stand beside a value in place of its sign."""

import re

_SPELLINGS = {
    "up": "up(?:wards?)?|↑", "down": "down(?:wards?)?|dn|↓", "right": "(?:to the )?right(?:wards?)?|→|->",
    "left": "(?:to the )?left(?:wards?)?|←|<-", "anticlockwise": "(?:anti|counter)[- ]?clockwise|acw|ccw|↺",
    "clockwise": "clockwise|cw|↻", "sagging": "sag(?:ging)?", "hogging": "hog(?:ging)?",
    "tension": r"(?:in )?tens(?:ion|ile)", "compression": r"(?:in )?comp(?:ression|ressive|\.)?",
    "short": "(?:too )?short(?:er)?", "long": "(?:too )?long(?:er)?",
}  # fmt: skip
_WORDS = {name: rf"[(\[]?(?<![A-Za-z])(?:{spellings})(?![A-Za-z])[)\]]?" for name, spellings in _SPELLINGS.items()}


def direction_named(text: str) -> str | None:
    """The direction that the whole text names, by its usual word."""
    return next((name for name, word in _WORDS.items() if re.fullmatch(word, text, re.IGNORECASE)), None)


def split_direction(text: str) -> tuple[str, str | None]:
    """A value without the direction before or after it, and that direction."""
    if lettered := re.fullmatch(r"(.+?)[ ,]+\(([CT])\)", text):
        return lettered[1], "tension" if lettered[2] == "T" else "compression"
    if re.search(r"[^-+\d\s./]", text):  # A bare number is the commonest value, and has none.
        for name, word in _WORDS.items():
            if found := re.fullmatch(rf"(.+?)[ ,]*(?:{word})|(?:{word}) *(.+)", text, re.IGNORECASE):
                return found[1] or found[2], name
    return text, None
