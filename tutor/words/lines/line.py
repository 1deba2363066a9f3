"""Places and extents, such as `2 m from the free end` and `the left half`, as distances from the left end."""

from sympy import Expr

from tutor.words.lines.axis import Axis, Stretch, shown
from tutor.words.lines.distances import places_of
from tutor.words.lines.extents import stretches_of_extent
from tutor.words.lines.parts import stretches_of_parts
from tutor.words.lines.slots import names_of, parts_in, which_of
from tutor.words.phrases import Phrase

__all__ = ["Line", "Stretch", "names_of", "shown", "which_of"]


class Line(Axis):
    """An axis on which phrases can be looked up. `within` is the part that the sentence is about, if any."""

    def places(self, phrase: Phrase, within: Stretch | None = None) -> list[Expr]:
        return places_of(self, phrase, within)

    def stretches(self, phrase: Phrase, within: Stretch | None = None) -> list[Stretch]:
        if phrase.tag == "sized":
            return stretches_of_parts(self, parts_in(phrase))
        if phrase.tag == "part":
            return stretches_of_parts(self, [phrase])
        return stretches_of_extent(self, phrase, within)
