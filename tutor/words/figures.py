"""A question that points to a figure, which the tutor cannot see."""

import re

from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, Unread

_SIZES_OF_LOADS = ("Force", "Intensity", "Moment", "Stress")
_ASSUMES_DATA = re.compile(r"taken (?:as|to (?!cover))")  # That a UDL covers the span goes without saying.
_NEAR = 12  # Characters.


def pass_idle_figures(sheet: Sheet) -> None:
    """`As shown in Fig. 2` adds nothing after data that are complete. `And the loads shown` does, and is refused."""
    sizes = [each for each in sheet.terms if each.tag in _SIZES_OF_LOADS]
    for figure in sheet.unused("in_a_figure"):
        if _shows_loads(sheet, figure, sizes) or _has_assumed_data(sheet) or _lacks_loads(sheet, sizes):
            cause = f"'{figure.text}': some of the data may be in the figure, which the tutor cannot see."
            raise Unread(cause, "Say them in words, and leave the figure out.", [figure.text])
        sheet.use(figure)
        sheet.remark("The tutor cannot see the figure. It takes the words to give all the data.")


def _shows_loads(sheet: Sheet, figure: Phrase, sizes: list[Phrase]) -> bool:
    """`the loads shown`, with no size close before it or anywhere after it."""
    before = [each.tag for each in sheet.terms if each.end <= figure.start]
    return "load" in before[-2:] and all(each.end <= figure.start - _NEAR for each in sizes)


def _has_assumed_data(sheet: Sheet) -> bool:
    return any(_ASSUMES_DATA.search(remark) for remark in sheet.remarks)


def _lacks_loads(sheet: Sheet, sizes: list[Phrase]) -> bool:
    needs_loads = sheet.data["kind"] in ("beam", "frame") and not sheet.says("influence")
    return needs_loads and not sizes
