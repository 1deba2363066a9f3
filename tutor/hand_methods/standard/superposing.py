"""Superposition on any structure: draw each load alone on its part, work each case in turn, and then add them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.hand_methods.standard.displacements import Displacements, Spot
from tutor.hand_methods.standard.figures import record_cases
from tutor.hand_methods.standard.own_loads import Acting
from tutor.hand_methods.standard.page import Quoted, Title
from tutor.hand_methods.standard.parts import Part
from tutor.hand_methods.standard.words import case_in_words
from tutor.notation.markup import Markup, Script, Word, items_of, row
from tutor.notation.unicode import to_unicode
from tutor.steps.standard_cases import Moment
from tutor.working.detail import EXAM, FULL
from tutor.working.terms import NOTHING, Term, term


class Target(NamedTuple):
    """A slope or a deflection that is to be found."""

    part: Part | None
    place: Expr | str
    way: str
    title: Title | None = None
    why: str = ""


class _Sum(NamedTuple):
    target: Target
    title: Title
    quoted: list[Quoted]
    is_whole: bool  # Whether one case gives all of it.


class Superposition(Displacements):
    """Follows the displacements that the targets rest on, without finding them, to see what each case must give."""

    def __init__(self, moves: Displacements, targets: Sequence[Target]) -> None:
        super().__init__(moves.forces)
        self.moves = moves
        self.titles = {self._spot(*each[:3]): each for each in reversed(targets)}
        self.sums: dict[Spot, _Sum] = {}
        self.cases: dict[int, tuple[Part, Acting]] = {}
        for each in targets:
            self.at(each.part, each.place, each.way)

    def _record(self, part: Part | None, place: Expr | str, way: str, title: Title | None, why: str) -> Term:
        joint = place if isinstance(place, str) else part and part.joint_at(place)
        moved, quoted, _ = self._makings(part, place, joint or "", way)
        if part is None or isinstance(place, str) or not quoted:
            return moved
        is_mirrored = self.is_mirrored(part, place, way)
        for acting in self.forces.acting(part, way) if is_mirrored else [acting for acting, _ in quoted]:
            self.cases[self.page.number_of(part, acting)] = part, acting
        if not is_mirrored:
            target = self.titles.get((part, place, way), Target(part, place, way))
            title = target.title or self.title_on(part, str(joint), way)
            self.sums[part, place, way] = _Sum(target, title, quoted, moved is NOTHING and len(quoted) == 1)
        return term(1)

    def record(self) -> None:
        """The lines of each case. The sums are left for `moves` to write."""
        page, work = self.page, self.page.work
        self._say_what_is_passed_on()
        for number, (part, acting) in sorted(self.cases.items()):
            results = [
                (spot, each, result)
                for spot, each in self.sums.items()
                for load, result in each.quoted
                if spot[0] is part and page.number_of(part, load) == number
            ]
            if results:
                work.heading(f"Case {number}: {{}}", case_in_words(page, part, acting))
            for spot, each, result in results:
                if each.is_whole:
                    self.moves.at(*each.target)
                    continue
                page.explain_letters(result, part)
                title = replace(each.title, name=f"{each.title.key}_load{number}")
                with work.only(EXAM, FULL):
                    label = _numbered(title.label, number)
                    share = work.let(
                        title.name, result, title.dimension, label=label, sense=title.sense, reason=_where(spot)
                    )
                self.moves.shares.setdefault(spot, []).append(share)
        if self.moves.shares:
            are_all = len(self.cases) in (1, len(page.case_numbers))
            work.heading("Add the cases" if are_all else f"Add Cases {listed(map(str, sorted(self.cases)))}")

    def _say_what_is_passed_on(self) -> None:
        layout = self.layout
        bent = [part for part, _ in self.cases.values()]
        for part in layout.parts:
            root, carrier = part.first, layout.owners.get(part.first)
            is_loaded = part.is_cantilever and self.forces.acting(part, part.way)
            if not is_loaded or carrier is part or carrier not in bent:
                continue
            sentence = f"The load on {part.name} passes to {root} as a force and a couple."
            if all(isinstance(acting.loading, Moment) for acting in self.forces.acting(part, part.way)):
                sentence = f"The couple on {part.name} passes to {root}."
            elif (root, part.way) in layout.holds:
                sentence += " The force goes into the support, and causes no bending."
            self.page.work.say(sentence)


def record_superposition(moves: Displacements, targets: Sequence[Target]) -> None:
    drawn = len(moves.page.case_numbers)
    plan = Superposition(moves, targets)
    new = {number: case for number, case in plan.cases.items() if number > drawn}
    record_cases(moves.page.work, new, is_numbered=len(moves.page.case_numbers) > 1)
    if len(plan.cases) > 1:
        plan.record()


def _numbered(label: Markup, number: int) -> Markup:
    """θ_A gives θ_A1, and δ(x = 3) gives δ₁(x = 3). A share of a maximum need not be a maximum."""
    letter, *rest = items_of(label)
    if not isinstance(letter, Script):
        return row(Script(letter, Word(str(number))), *rest)
    below = to_unicode(letter.below) if letter.below is not None else ""
    return row(Script(letter.base, Word(f"{below.removeprefix('max').removeprefix('min')}{number}")), *rest)


def _where(spot: Spot) -> str:
    part, place, _ = spot
    if part is None or isinstance(place, str) or tidy(2 * place - part.length) != 0:
        return ""
    return f"At the middle of {part.name}"
