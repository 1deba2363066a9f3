"""Choosing the sections that give the wanted forces."""

from collections.abc import Sequence
from functools import cache

from tutor.steps.trusses.cuts import MOST_CUT, TrussSection, effort, sections_for, sides_cut_off
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.working.recorder import Unknown


class SectionPlan:
    def __init__(self, bodies: FreeBodies) -> None:
        self.bodies, structure = bodies, bodies.structure
        members = {size: structure.member(name) for name, size in bodies.tensions.items()}
        self.sides = cache(lambda size, most: sides_cut_off(structure, members[size], most))
        self.found: dict[Unknown, TrussSection] = {}

    def is_open(self, pull: Pull) -> bool:
        return pull.size not in self.found and self.bodies.is_open(pull)

    def options(self, size: Unknown) -> list[TrussSection]:
        """Through three members if possible."""
        for most in (3, MOST_CUT):
            if sections := list(sections_for(self.bodies, size, self.sides(size, most), self.is_open)):
                return sections
        return []

    def sections(self, wanted: Sequence[Unknown]) -> list[TrussSection]:
        """In order, with any that must come first. A force that no chain of sections gives is left out."""
        pool = dict.fromkeys(wanted)
        while not self.found.keys() >= set(wanted):
            if self._choose([section for size in pool if size not in self.found for section in self.options(size)]):
                continue
            sides = (side for size in pool if size not in self.found for side in self.sides(size, MOST_CUT))
            beside = [
                pull.size for side in sides for pull in self.bodies.pulls_on(side) if pull.end and self.is_open(pull)
            ]
            if pool.keys() >= set(beside):
                break
            pool |= dict.fromkeys(beside)
        needed, kept = set(wanted), []
        for size, section in reversed(self.found.items()):
            if size in needed:
                kept.append(section)
                needed.update(pull.size for pull in section.used)
        return kept[::-1]

    def _choose(self, options: list[TrussSection]) -> bool:
        """Take first the cut that gives most of the forces. False if there is none to take."""
        by_side: dict[tuple[str, ...], list[TrussSection]] = {}
        for section in options:
            by_side.setdefault(section.side, []).append(section)
        groups = sorted(by_side.values(), key=lambda group: effort(self.bodies, group[0]))
        while groups:
            self.found |= {section.target.size: section for section in max(groups, key=len)}
            groups = [rest for group in groups if (rest := [s for s in group if s.target.size not in self.found])]
        return bool(options)
