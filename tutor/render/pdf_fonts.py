"""Choosing the computer's fonts for the letters that Typst's own fonts cannot print."""

import re
import unicodedata
from collections import defaultdict
from functools import cache
from typing import Any

from tutor.errors import ProblemError
from tutor.notation.typst import quoted

_OWN_FAMILY = "New Computer Modern"
# Latin, Greek, Cyrillic and symbols. Typst's fonts hold Devanagari letters too, but cannot join them.
_MAY_BE_OWN = re.compile("[\u0080-\u052f\u1d00-\u2bff\ufffd\U0001d400-\U0001d7ff]")
_NO_HELP = re.compile(rf"Last ?Resort|{_OWN_FAMILY}|^\.")  # A last-resort font draws a box for every letter.


def typst_package() -> Any:
    try:
        import typst
    except ImportError:
        raise ProblemError("PDF output needs the typst package.", "Install it, or write HTML and print that.") from None
    return typst


def fonts_for(text: str) -> dict[str, str]:
    """The font family for each script in the text that needs one, keyed by that script's letters.

    Raises a ProblemError if no font has them, since they would print as boxes, or not at all.
    """
    by_script: dict[str, str] = defaultdict(str)
    for letter in _foreign_letters(text):
        by_script[unicodedata.name(letter, "unknown").split()[0].title()] += letter
    return {letters: _family_with(letters, script) for script, letters in by_script.items()}


@cache
def font_book(with_the_computers: bool) -> Any:
    """Searching the computer's fonts can be slow, so it is done once, and only if they are needed."""
    return typst_package().Fonts(include_system_fonts=with_the_computers)


def _foreign_letters(text: str) -> list[str]:
    letters = sorted(letter for letter in set(text) if not letter.isascii())
    own = [letter for letter in letters if _MAY_BE_OWN.match(letter)]
    if own and not _prints(" ".join(own)):
        own = [letter for letter in own if _prints(letter)]
    return [letter for letter in letters if letter not in own]


@cache
def _family_with(letters: str, script: str) -> str:
    families: list[str] = [family for family in font_book(True).families() if not _NO_HELP.search(family)]
    families.sort(key=lambda family: script not in family)  # Such as Noto Sans Tamil, before fonts for everything.
    for family in families:
        if _prints(letters, family):
            return family
    example = f"'{letters[0]}' ({unicodedata.name(letters[0], 'no name').lower()})"
    raise ProblemError(
        f"No font on this computer has {example}, so it cannot go in a PDF.",
        "Install a font that has it and start the tutor again, or take it out, or write HTML in place of PDF.",
    )


def _prints(letters: str, family: str = "") -> bool:
    """In one of the computer's families, or else in any of Typst's own. PDF/A refuses a missing letter."""
    typst = typst_package()
    setting = f"font: {quoted(family)}, fallback: false" if family else f"font: {quoted(_OWN_FAMILY)}"
    source = f"#set text({setting})\n#{quoted(letters)}"
    try:
        typst.compile(source.encode(), format="pdf", font_paths=font_book(bool(family)), pdf_standards=["a-2b"])
    except typst.TypstError:
        return False
    return True
