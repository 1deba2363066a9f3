"""The influence line of a truss, or of a girder under floor beams, from its ordinates at the panel points."""

from contextlib import nullcontext
from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.errors import listed
from tutor.hand_methods.influence.deck import load_range
from tutor.hand_methods.influence.floor_sections import FloorSection
from tutor.hand_methods.influence.key_ordinates import key_at
from tutor.hand_methods.influence.lines import Line, corners, line_of, per_load, spanning
from tutor.hand_methods.influence.panel_deck import PanelDeck
from tutor.hand_methods.influence.truss_sections import TrussSection
from tutor.model.quantities import Quantity
from tutor.notation.markup import Markup
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose
from tutor.working.terms import Number, Term, Value

_MOST_PRIMED = 4


def joined(
    deck: PanelDeck,
    quantity: Quantity,
    formulas: dict[str, Term],
    section: TrussSection | FloorSection | None,
    only_peaks: bool = False,
) -> Line:
    """The ordinates at the panel points, joined by straight lines."""
    heights = [formula.value for formula in formulas.values()]
    panels = zip(pairwise(deck.stations), pairwise(heights), strict=True)
    slopes = [None, *(tidy((far - near) / (end - start)) for (start, end), (near, far) in panels), None]
    bends = zip(deck.joints, heights, pairwise(slopes), strict=True)
    peaks = [joint for joint, height, (before, after) in bends if height != 0 and before != after]
    places = deck.structure.places
    at_peaks = [places[joint].x for joint in peaks]
    needs_shape = not (deck.asks_for_ordinates and all(asked.at in at_peaks for asked in deck.problem.find))
    worked = peaks
    if quantity in deck.asked_whole:
        worked = [joint for joint in deck.joints if formulas[joint].value != 0]
    if section:
        ordinates = _record_by_ranges(deck, quantity, formulas, section, peaks, worked, needs_shape)
    else:
        ordinates = {
            joint: _record_ordinate(deck, quantity, joint, formulas[joint], prose("Unit load at {}", joint))
            for joint in (worked if only_peaks else deck.joints)
        }
    for joint in (joint for joint in deck.joints if joint not in ordinates):
        reason = section.reason(joint) if section else prose("Unit load at {}", joint)
        label = deck.label(quantity, joint, deck.ordinate_letter)
        with deck.work.only(FULL):
            ordinates[joint] = _record_ordinate(deck, quantity, joint, formulas[joint], reason, label)
    line = _equations(deck, quantity, [ordinates[joint] for joint in deck.joints])
    curve = spanning(line.curve)
    if zeros := [deck.names[x] for x in corners(curve) if curve.at(x) == 0 and peaks]:
        with deck.work.only(*EVERY_LEVEL) if needs_shape else nullcontext():
            deck.work.say("The ordinate is zero at {}. Join the ordinates with straight lines.", listed(zeros))
    if section and worked != peaks:
        deck.work.idea("The other ordinates follow by similar triangles.")
    return replace(line, keys=tuple(key_at(curve, places[joint].x, False, ordinates[joint]) for joint in peaks))


def _record_by_ranges(
    deck: PanelDeck,
    quantity: Quantity,
    formulas: dict[str, Term],
    section: TrussSection | FloorSection,
    peaks: list[str],
    worked: list[str],
    needs_shape: bool,
) -> dict[str, Value]:
    """Each equation, and the ordinates that are `worked` or end its range. In brief, only the peaks it needs."""
    work = deck.work
    ordinates = {}
    asked = {deck.names.get(each.at) for each in deck.problem.find if each.of == quantity}
    in_brief = set(peaks) if needs_shape else asked
    for number, joints in enumerate(each.joints for each in section.ranges):
        with nullcontext() if not peaks or in_brief & set(joints) else work.only(EXAM, FULL):
            section.write_equation(number)
        for joint in joints:
            is_at_an_end = joint in (joints[0], joints[-1]) and formulas[joint].value != 0
            if joint in worked or is_at_an_end:
                with nullcontext() if joint in in_brief else work.only(EXAM, FULL):
                    ordinates[joint] = _record_ordinate(deck, quantity, joint, formulas[joint], section.reason(joint))
    return ordinates


def _record_ordinate(
    deck: PanelDeck, quantity: Quantity, joint: str, formula: Term, reason: Prose, label: Markup | str = ""
) -> Value:
    if not label:  # Primes tell the ordinates of a few lines apart; with more, they are numbered.
        letter = deck.ordinate_letter
        earlier = sum(other.name in ("F", "BM", "SF") or other in deck.asked_whole for other in deck.lines)
        is_primed = max(len(deck.wanted), earlier + 1) <= _MOST_PRIMED
        label = deck.symbols.fresh(letter + "′" * earlier, joint) if is_primed else deck.symbols.numbered(letter)
    name = f"IL_{quantity.key}_at_{joint}"
    return deck.work.let(name, formula, per_load(quantity), label=label, reason=reason, symbols=False)


def _equations(deck: PanelDeck, quantity: Quantity, ordinates: list[Value]) -> Line:
    runs: list[tuple[Expr, Expr, Number]] = []
    for (start, end), (near, far) in zip(pairwise(deck.stations), pairwise(ordinates), strict=True):
        straight = tidy(near.value + (far.value - near.value) * (X - start) / (end - start))
        if runs and runs[-1][2].value == straight:
            start = runs.pop()[0]
        runs.append((start, end, Number(straight, (*near.inputs, *far.inputs))))
    parts = []
    stem = "panel" if f"IL_{quantity.key}_part1" in deck.work else "part"  # A girder has a line for a direct load too.
    for number, (start, end, line) in enumerate(runs, start=1):
        name = f"IL_{quantity.key}_{stem}{number}"
        reason = load_range(start, end)
        with deck.work.if_needed():
            equation = deck.work.let(name, line, per_load(quantity), label=deck.line_label(quantity), reason=reason)
        parts.append((start, end, equation))
    return line_of(quantity, parts, deck.ordering)
