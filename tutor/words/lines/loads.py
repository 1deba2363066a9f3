"""The loads of a question, as a problem file's `loads`."""

from sympy import Expr

from tutor.errors import listed
from tutor.words.lines.line import Line
from tutor.words.lines.load_words import SPECIFIC_KINDS, VARYING_KINDS, Load
from tutor.words.lines.placing import incomplete, way_of
from tutor.words.lines.point_loads import point_entries
from tutor.words.lines.slots import places_in, tagged, which_of
from tutor.words.lines.spread_loads import uniform_entries, varying_entries
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, unclear
from tutor.words.values import Value, written

__all__ = ["Placer", "along_x", "settlements", "way_of"]

_RECALLING_WORDS = ("load", "working", "udl", "point_load", "wheel", "max", "Count")


class Placer:
    """Places are distances along the line. They stay as expressions, for the caller to write."""

    def __init__(self, line: Line, loads: list[Load], may_be_unknown: bool) -> None:
        self.line = line
        _drop_recalled_symbols(line.sheet, loads)
        self.loads = _without_recalled_loads(line.sheet, loads, may_be_unknown)

    def placed(self) -> list[Data]:
        """In the question's order. Point loads are placed first, because a UDL may lie `between the loads`."""
        line, loads = self.line, self.loads
        points = [load for load in loads if not load.is_spread and not load.extents]
        varying = [load for load in loads if load.varies]
        uniform = [load for load in loads if load not in points + varying]
        entries = {}
        for load in points + uniform:
            with line.sheet.noting_gaps():
                entries_of = point_entries if load in points else uniform_entries
                entries[load] = entries_of(line, load, loads)
        if varying:
            with line.sheet.noting_gaps():
                entries[varying[0]] = varying_entries(line, varying, loads)
        return [entry for load in loads for entry in entries.get(load, [])]


def _drop_recalled_symbols(sheet: Sheet, loads: list[Load]) -> None:
    """`The value of W` is not a second load W."""
    acting = [load for load in loads if load.is_placed or load.says("udl")]
    symbols = {load.size.text for load in acting if load.size and load.size.text.isalpha()}
    for load in loads:
        is_bare = load not in acting and not load.parts and not load.varies
        if is_bare and load.size and load.size.text in symbols:
            sheet.use(load.size)
            load.size = None


def _without_recalled_loads(sheet: Sheet, loads: list[Load], may_be_unknown: bool) -> list[Load]:
    """Words such as `the point load` may only recall a load that is given elsewhere."""
    sized = [load for load in loads if load.size]
    kept: list[Load] = []
    for load in loads:
        is_recalled = any(_may_recall(load, other) for other in sized + kept)
        is_a_new_kind = load.says(*SPECIFIC_KINDS, *VARYING_KINDS) and not is_recalled
        if load.size or load.is_placed or is_a_new_kind:
            if load.size is None and not may_be_unknown:
                sheet.gaps.append(incomplete(sheet, load, "the size of this load is missing."))
            else:
                kept.append(load)
        elif is_recalled and len(sized) == 1 and _says_more_of(load, sized[0]):
            sized[0].words += load.words
            sized[0].parts = load.parts
        else:
            sheet.use(tagged(load.words, *_RECALLING_WORDS))
    return kept


def _may_recall(load: Load, other: Load) -> bool:
    return other.is_spread == load.is_spread or not load.says("udl", "point_load")


def _says_more_of(load: Load, other: Load) -> bool:
    """`The load is on BC`, `the load acts upward`."""
    return not other.parts and (bool(load.parts) or load.says("udl", "up", "total"))


def settlements(line: Line) -> list[tuple[Expr, Value]]:
    found = []
    for phrase in line.sheet.unused("sinking"):
        pairs = _settlements_in(line, phrase)
        pieces = [piece for place in phrase.all("places") for piece in place.within()]
        if any(which_of(piece) == ["Count"] for piece in pieces):  # `One support sinks`.
            line.sheet.remark("The support that sinks is taken to be the one on the left.")
        line.sheet.use(phrase, listed(f"Settlement of {size.text} at {line.said(at)}" for at, size in pairs))
        found += pairs
    return found


def _settlements_in(line: Line, phrase: Phrase) -> list[tuple[Expr, Value]]:
    places = [at for place in places_in(phrase) for at in line.places(place)]
    if not phrase.all("places") and line.sheet.says("prop"):
        places = line.held_but_not_fixed
    sizes = phrase.values("values")
    if len(sizes) == 1 and ("each" in phrase.text or "and" in phrase.text):  # `B and C sink by 5 mm`.
        sizes = sizes * len(places)
    if len(sizes) != len(places) or not set(places) <= set(line.held):
        raise unclear([phrase], "it is not clear which support sinks.")
    return list(zip(places, sizes, strict=True))


def along_x(entries: list[Data], line: Line) -> list[Data]:
    """Written as distances, without a `from` and `to` that only repeat the ends."""
    plain = []
    for entry in entries:
        is_whole = (entry.get("from"), entry.get("to")) == line.ends
        kept = {key: value for key, value in entry.items() if not (is_whole and key in ("from", "to"))}
        plain.append({key: written(value) if isinstance(value, Expr) else value for key, value in kept.items()})
    return plain
