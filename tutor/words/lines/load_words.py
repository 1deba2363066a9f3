"""The phrases that belong to one load, and the tags by which they are known."""

from dataclasses import dataclass, field

from tutor.words.lines.slots import tagged
from tutor.words.phrases import Phrase

SIZES = ("Force", "Intensity", "Moment")
SPECIFIC_KINDS = ("point_load", "udl", "couple")
VARYING_KINDS = ("uvl", "triangular_load")
KINDS = ("load", "working", "wheel", *SPECIFIC_KINDS, *VARYING_KINDS)
SENSES = ("clockwise", "anticlockwise", "up", "down")
MANNERS = (*SENSES, "horizontal", "vertical", "direction", "total", "wind", "max")
COUNTS = ("Count", "Number")
PLACES = ("place", "spot")
PARTS = ("part", "sized")


@dataclass(eq=False)
class Load:
    words: list[Phrase]  # Its kind, direction and count.
    size: Phrase | None = None
    places: list[Phrase] = field(default_factory=list)  # Loads that are paired off with places share one list.
    extents: list[Phrase] = field(default_factory=list)
    parts: list[Phrase] = field(default_factory=list)
    parts_are_its_own: bool = False  # Rather than those of the sentence's subject, as in `AB carries`.

    def says(self, *tags: str) -> bool:
        return any(each.tag in tags for each in self.words)

    @property
    def is_placed(self) -> bool:
        return bool(self.places or self.extents)

    @property
    def varies(self) -> bool:
        return self.says(*VARYING_KINDS)

    @property
    def is_spread(self) -> bool:
        if self.varies:
            return True
        if self.size and self.size.tag == "Intensity":
            return not (self.says("point_load") and self.size.text.isalpha())  # `A point load w`.
        return self.says("udl") and not self.says("point_load")

    @property
    def phrases(self) -> list[Phrase]:
        size = [self.size] if self.size else []
        return [*self.words, *size, *self.places, *self.extents, *tagged(self.parts, "part")]
