"""The loads that a deck puts on the panel points. Each panel is a simple span."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import total
from tutor.errors import listed
from tutor.model.decks import DeckLoad, PanelLoad, deck_loads, without_deck_loads
from tutor.model.loads import JointForce
from tutor.model.structure import Structure
from tutor.model.units import FORCE
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, distance, term


def record_panel_loads(work: Working, structure: Structure) -> Structure:
    """Returns the structure with one load at each panel point, and no deck."""
    shares: dict[str, list[Term]] = {}
    for load in deck_loads(structure):
        for joint, share in _reactions(structure, load):
            shares.setdefault(joint, []).append(share)
    if not shares:
        return structure
    work.step("Loads at the panel points", "Each panel of the deck is a simple span. Its reactions load its two ends.")
    alike: dict[Expr, list[str]] = {}
    for joint in sorted(shares, key=lambda joint: work.ordering.sample(structure.places[joint].x)):
        alike.setdefault(add_up(shares[joint]).value, []).append(joint)
    found: dict[str, Expr] = {}
    for joints in alike.values():
        first = joints[0]
        reason = f"At {'each of ' if joints[1:] else ''}{listed(joints)}"
        value = work.let(f"panel_load_{first}", add_up(shares[first]), FORCE, label=f"W_{{{first}}}", reason=reason)
        work.confirm(value, partial(total, [load.size for load in structure.loads_of(PanelLoad, first)]))
        found |= dict.fromkeys(joints, value.value)
    loads = [JointForce(joint, found[joint]) for joint in structure.places if joint in found]
    return replace(structure, loads=(*loads, *without_deck_loads(structure).loads), floor_beams=())


def _reactions(structure: Structure, load: DeckLoad) -> Iterator[tuple[str, Term]]:
    joints = [each.joint for each in structure.loads_of(PanelLoad) if each.share_of == load]
    for left, right in pairwise(joints):
        start, end = structure.places[left].x, structure.places[right].x
        part = load.part_on(start, end, structure.ordering)
        assert part is not None
        force = term(load.size) * distance(part[1] - part[0]) if load.is_spread else term(load.size)
        centre = (part[0] + part[1]) / 2
        for joint, arm in ((left, end - centre), (right, centre - start)):
            yield joint, force / 2 if part == (start, end) else force * distance(arm) / distance(end - start)
