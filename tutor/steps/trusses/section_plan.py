"""Choosing the sections that give the wanted forces."""

from collections.abc import Collection, Sequence
from functools import cache

from tutor.steps.trusses.cuts import MOST_CUT, TrussSection, effort, sections_for, sides_cut_off
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.working.recorder import Unknown


class SectionPlan:
    def __init__(self, bodies: FreeBodies, known: Collection[Unknown] = ()) -> None:
        """The `known` forces are not in the working yet, but can be found before any section is taken."""
        self.known = set(known)
        self.bodies = bodies
        self.members = {size: bodies.structure.member(name) for name, size in bodies.tensions.items()}
        self.sides = cache(self._sides)
        self.found: dict[Unknown, TrussSection] = {}

    def _sides(self, size: Unknown, most: int) -> list[tuple[str, ...]]:
        """A wall joins the hinges of a cantilever as a member would, so one cut can pass in front of them all."""
        structure, member = self.bodies.structure, self.members[size]
        sides = sides_cut_off(structure, member, most)
        hinges = [support.joint for support in structure.supports if len(support.holds) == 2]
        if len(hinges) > 1:
            beyond = sides_cut_off(structure, member, most, grounded=hinges)
            sides += [side for side in beyond if side not in sides and set(side).isdisjoint(hinges)]
        return sides

    def is_open(self, pull: Pull) -> bool:
        return pull.size not in self.found and pull.size not in self.known and self.bodies.is_open(pull)

    def options(self, size: Unknown) -> list[TrussSection]:
        """Through three members if possible."""
        for most in (3, MOST_CUT):
            if sections := list(sections_for(self.bodies, size, self.sides(size, most), self.is_open)):
                return sections
        return []

    def sections(self, wanted: Sequence[Unknown]) -> list[TrussSection]:
        """In order, with any that must come first. A force that no chain of sections gives is left out."""
        pool = dict.fromkeys(wanted)
        while any(size not in self.found for size in wanted):
            waiting = [size for size in pool if size not in self.found]
            if options := [section for size in waiting for section in self.options(size)]:
                self._choose(options)
            elif beside := [size for size in self._cut_with(waiting) if size not in pool]:
                pool |= dict.fromkeys(beside)
            else:
                break
        return self._leading_to(wanted)

    def _cut_with(self, sizes: list[Unknown]) -> list[Unknown]:
        """The unknown members that share a cut with any of these. Finding one of them first may open the way."""
        sides = [side for size in sizes for side in self.sides(size, MOST_CUT)]
        return [pull.size for side in sides for pull in self.bodies.pulls_on(side) if pull.end and self.is_open(pull)]

    def _leading_to(self, wanted: Sequence[Unknown]) -> list[TrussSection]:
        needed = set(wanted)
        kept: list[TrussSection] = []
        for size, section in reversed(self.found.items()):
            if size in needed:
                kept.insert(0, section)
                needed.update(pull.size for pull in section.acting)
        return kept

    def _choose(self, options: list[TrussSection]) -> None:
        """Take first the cut that gives most of the forces."""
        by_side: dict[tuple[str, ...], list[TrussSection]] = {}
        for section in options:
            by_side.setdefault(section.side, []).append(section)
        groups = sorted(by_side.values(), key=lambda group: effort(self.bodies, group[0]))
        while any(groups):
            self.found |= {section.target.size: section for section in max(groups, key=len)}
            groups = [[section for section in group if section.target.size not in self.found] for group in groups]
