"""A beam's supports: those that the question states, and those that the beam's name implies."""

from collections.abc import Callable

from sympy import Expr, Rational

from tutor.words.lines.axis import Support
from tutor.words.lines.declaring import MISFIT, VAGUE, add_internal_hinges, declarations, stated_types
from tutor.words.lines.line import Line
from tutor.words.lines.slots import count_of, names_of, spot_names_in, tagged, which_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, Unread, missing, unclear

Held = dict[Expr, str]  # The type of support at each place.
_BEAMS = {
    "cantilever": "A cantilever",
    "propped_cantilever": "Fixed at one end, and propped",
    "fixed_beam": "Fixed at both ends",
    "continuous": "A continuous beam",
    "simple": "Simply supported",
    "overhanging": "An overhanging beam",
}
_IN_A_FILE = {"hinge": "pin", "supported": "roller", "simple": "roller", "prop": "roller"}


class Supports:
    """`slots` are the unknown places of as many supports as the beam seems to have, from left to right."""

    def __init__(self, line: Line, order: list[str], unknown_near: Callable[[Expr], Expr]) -> None:
        self.sheet, self.line, self.order = line.sheet, line, order
        self.is_a_cantilever = _is_a_cantilever(self.sheet)
        count = _number_of_supports(self.sheet)
        self.slots = [unknown_near(Rational(index, count - 1)) for index in range(count)]
        self.assumed: list[Expr] = []  # Ends of a continuous beam, of which the question says nothing.

    def placeholders(self) -> list[Support]:
        if self.sheet.says("fixed_beam"):
            return [(end, "fixed") for end in self.line.ends]
        return [(slot, "simple") for slot in self.slots]

    def settled(self) -> list[Support]:
        line, sheet = self.line, self.sheet
        add_internal_hinges(line)
        stated = stated_types(line, declarations(sheet), self.is_a_cantilever)
        free = [place for place, kind in stated.items() if kind == "free"]
        held = {place: kind for place, kind in stated.items() if kind != "free"}
        _use_names_of_beams(sheet)
        is_continuous = sheet.says("continuous") or len(self.slots) > 2
        is_held_at_joints = set(held) <= {*line.points.values(), *self.slots}
        is_only_fixed = list(held.values()) == ["fixed"] and not sheet.says("simple", "prop")
        if self.is_a_cantilever:
            held = self._of_a_cantilever(held)
        elif sheet.says("fixed_beam"):
            held = self._of_a_fixed_beam(held)
        elif is_continuous and len(self.order) > 2 and is_held_at_joints:
            held = self._of_a_named_beam(held, free)
        elif is_continuous or not is_only_fixed:
            held = self._filled(held)
        return sorted(held.items(), key=lambda support: line.size(support[0]))

    def _of_a_cantilever(self, held: Held) -> Held:
        wall = self.line.held[0]
        if "fixed" not in held.values():
            held[wall] = "fixed"
            if self.order:
                name = self.order[0] if wall == 0 else self.order[-1]
                self.sheet.remark(f"The fixed end is taken to be {name}.")
        if self.sheet.says("propped_cantilever", "prop") and len(held) == 1:
            held[self.line.length - wall] = "prop"
        return held

    def _of_a_fixed_beam(self, held: Held) -> Held:
        """`The support A` leaves that end fixed."""
        ends = self.line.ends
        others = {at: kind for at, kind in held.items() if kind != "supported" or at not in ends}
        return dict.fromkeys(ends, "fixed") | others

    def _of_a_named_beam(self, held: Held, free: list[Expr]) -> Held:
        """Every joint has a support, but for a hinge, the tip of an overhang, and any that a list leaves out."""
        named = [self.line.points[name] for name in self.order]
        ends = (named[0], named[-1])
        tips = free + [at for at in ends if at not in held and self._is_a_tip(at)]
        stations = [at for at in named if at not in tips and at not in self.line.hinges]
        if self._are_all_listed(held, named):
            stations = [at for at in stations if at in held]
        on_slots = {slot: held.pop(slot) for slot in self.slots if slot in held}
        kinds = dict.fromkeys(stations, "simple")
        for slot, kind in on_slots.items():
            index = -1 if slot == self.slots[-1] else self.slots.index(slot)
            kinds[stations[index]] = kind
        if not on_slots:
            self.assumed = [at for at in ends if at in stations and at not in held]
        return kinds | held

    def _are_all_listed(self, held: Held, named: list[Expr]) -> bool:
        """As in `a beam ABCD is supported at A, B and C`."""
        has_an_inner_one = any(at in held for at in named[1:-1])
        not_fixed = [kind for kind in held.values() if kind != "fixed"]
        names = [name for each in self.sheet.everywhere("declared") for name in spot_names_in(each)]
        return has_an_inner_one and len(not_fixed) > 1 and len(names) > 2

    def _is_a_tip(self, end: Expr) -> bool:
        name = next(name for name, at in self.line.points.items() if at == end)
        return any(_puts_on_an_overhang(self.sheet, phrase, name) for phrase in self.sheet.phrases)

    def _filled(self, held: Held) -> Held:
        """Each stated support takes the nearest of the slots, and the slots that are left are simple supports."""
        line = self.line
        if len(held) >= len(self.slots):
            return held
        if len(self.slots) == 2:
            self._check_it_is_a_simple_span(held)
        slots = list(self.slots)
        for place in held:
            slots.remove(min(slots, key=lambda slot: abs(line.size(slot) - line.size(place))))
        if len(self.slots) > 2:
            self.assumed = [slot for slot in slots if slot in (self.slots[0], self.slots[-1])]
        return held | dict.fromkeys(slots, "prop" if self.sheet.says("prop") and held else "simple")

    def _check_it_is_a_simple_span(self, held: Held) -> None:
        sheet = self.sheet
        if sheet.says("continuous"):
            raise missing("the spans of the continuous beam", "spans of 4 m and 6 m")
        if sheet.says("simple", "supported", "support", "overhanging", "overhang", "prop"):
            return
        if held or not sheet.says("moving", "wheel", "influence"):
            cause = "The question does not say how the beam is supported."
            raise Unread(cause, "Say 'simply supported', or 'fixed at A'.")
        sheet.remark("The girder is taken to be simply supported.")

    def typed(self, supports: list[Support], line: Line) -> list[Support]:
        """Once their places are known. Two that turn out to be at one place become one, of the more exact type."""
        if self.assumed and not self.sheet.says("simple"):
            ends = "ends of the continuous beam are" if self.assumed[1:] else "other end of the continuous beam is"
            self.sheet.remark(f"The {ends} taken to be simply supported.")
        if self.sheet.says("simple") and all(kind == "fixed" for _, kind in supports):
            raise unclear(tagged(self.sheet.terms, "simple"), MISFIT)
        merged: Held = {}
        for place, kind in sorted(supports, key=lambda support: line.size(support[0])):
            if place not in merged or merged[place] in VAGUE:
                merged[place] = kind
        return list(merged.items())


def _is_a_cantilever(sheet: Sheet) -> bool:
    """Not so in `a simply supported beam with a cantilever CD`."""
    if sheet.says("propped_cantilever"):
        return True
    if not sheet.says("cantilever") or sheet.says("continuous", "overhanging"):
        return False
    subject = tagged(sheet.terms, "beam", "cantilever", "simple", "fixed_beam")[0]
    return subject.tag == "cantilever" or not sheet.says("simple", "fixed_beam", "supported")


def _number_of_supports(sheet: Sheet) -> int:
    """From `two spans`, `three supports`, or words such as `the middle span`."""
    if lists := sheet.unused("spans"):
        counts = lists[0].values("count")
        spans = int(counts[0].number) if counts else len(lists[0].values("values"))
        return spans + 1
    for spot in sheet.everywhere("spot"):
        if spot.mark == "support" and count_of(spot) > 1:
            return count_of(spot)
    parts = [part for part in sheet.everywhere("part") if part.mark == "span"]
    ordinals = {which for part in parts for which in which_of(part)}
    if ordinals & {"third", "middle"}:
        return 4
    return 3 if "second" in ordinals or {"left", "right"} <= ordinals else 2


def _use_names_of_beams(sheet: Sheet) -> None:
    """But not the `simply supported` of `simply supported at B`, which has its meaning."""
    declared = tagged(sheet.meanings, "declared")
    for term in tagged(sheet.terms, *_BEAMS):
        if not any(each.start <= term.start < each.end for each in declared):
            sheet.use(term, _BEAMS[term.tag])


def _puts_on_an_overhang(sheet: Sheet, phrase: Phrase, name: str) -> bool:
    """For D: `the overhang CD`, `CD is a cantilever`."""
    parts = tagged(phrase.within(), "part")
    if not any(name in "".join(names_of(part)) for part in parts):
        return False
    if len(parts) < 3 and any(part.all("role") or part.mark == "overhang" for part in parts):
        return True
    verb, noun = sheet.beside(phrase, 1), sheet.beside(phrase, 2)
    return verb.tag == "is" and (noun.mark == "overhang" or noun.tag in ("overhanging", "cantilever"))


def support_types(line: Line) -> list[str | Data]:
    """In a problem file's words. A simple support is a roller, but one of them must hold the beam lengthwise."""
    stated = [kind for _, kind in line.supports]
    kinds = [_IN_A_FILE.get(kind, kind) for kind in stated]
    vague = [index for index, kind in enumerate(stated) if kind in VAGUE]
    if vague and not {"fixed", "pin"} & set(kinds):
        kinds[vague[0]] = "pin"
    springs = [{"type": "spring", "k": each.values("value")[0].text} for each in line.sheet.everywhere("sprung")]
    if len(springs) > 1:
        raise unclear(line.sheet.everywhere("sprung"), "a beam on several springs must be set in the editor.")
    return [springs[0] if kind == "sprung" else kind for kind in kinds]
