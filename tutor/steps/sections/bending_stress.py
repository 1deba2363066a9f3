"""Bending stress in a section.

    σ = My/I        1/R = M/EI

y is measured from the neutral axis. A sagging moment is positive, and puts the bottom in tension. In a stiffer
material the stress is m times that in the transformed section.
"""

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.model.units import DEFLECTION, STRESS
from tutor.sketch.section_stresses import bending_diagram
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.working.naming import TENSION
from tutor.working.prose import prose
from tutor.working.records import Figure
from tutor.working.terms import Term, Value

_LEVELS = "abdefghjkmnqrstuvw"  # Not c or p, as y_c and y_p are the two neutral axes.


def needs_only_its_modulus(section: ElasticProperties) -> bool:
    return section.is_rectangle or section.section.shape == "circle"


class BendingStress:
    """Each stress is written the first time that it is read."""

    def __init__(self, section: ElasticProperties, moment: Value, mark: str = "", by_modulus: bool = False) -> None:
        """`mark` tells this moment's stresses from another's."""
        self.section = section
        self.work = section.work
        self.moment = moment
        self.mark = mark
        self.by_modulus = by_modulus
        self.found: dict[tuple[Expr, Expr], Value] = {}
        self.pieces = [n for n, piece in enumerate(section.section.as_pieces) if not piece.is_hole]

    def _ratio(self, piece: int) -> Expr:
        return self.section.ratios[piece].value if self.section.ratios else ONE

    def _faces(self, piece: int) -> tuple[Expr, Expr]:
        if not self.section.ratios:
            return ZERO, self.section.depth
        levels = self.section.ordering.sorted(corner.y for corner in self.section.section.pieces[piece].corners)
        return levels[0], levels[-1]

    def _stiffest_at(self, level: Expr) -> int:
        if not self.section.ratios:
            return 0
        less = self.section.ordering.less
        there = [n for n in self.pieces if not (less(level, self._faces(n)[0]) or less(self._faces(n)[1], level))]
        return there[self.section.ordering.greatest([self._ratio(n) for n in there])] if there else self.pieces[0]

    def _distance(self, level: Expr, name: str, is_above: bool) -> Value:
        """From the neutral axis."""
        section = self.section
        if known := self.work.get(f"y_{name}"):
            return known
        depth = section.overall if level == section.depth else level
        formula = section.y_c - level if is_above else depth - section.y_c
        words = {"top": "the top fibre", "bottom": "the bottom fibre"}.get(name, "this fibre")
        return self.work.let(f"y_{name}", formula, DEFLECTION, label=f"y_{{{name}}}", reason=f"From the NA to {words}")

    def at(self, level: Expr, piece: int | None = None) -> Value:
        """At a depth; in the stiffest material there, unless a piece is named."""
        section, work = self.section, self.work
        stiffest = self._stiffest_at(level)
        piece = stiffest if piece is None else piece
        key = level, self._ratio(piece)
        if key in self.found:
            return self.found[key]
        face = {ZERO: "top", section.depth: "bottom"}.get(level)
        inner = list(dict.fromkeys([*(y for y, _ in self.found if y not in (ZERO, section.depth)), level]))
        repeats, letter = divmod(inner.index(level), len(_LEVELS))
        place = face or _LEVELS[letter] * (1 + repeats)
        is_above = section.ordering.less(level, section.y_c.value)
        formula: Term
        if face and self.by_modulus:
            formula = self.moment / section.modulus
        else:
            formula = self.moment * self._distance(level, place, is_above) / section.xx
        if self._ratio(piece) != 1:
            formula = section.ratios[piece] * formula
        where = work.prose(f"At the {face}") if face else work.prose("At {} below the top", (level, DEFLECTION))
        name = place + self.mark
        if section.ratios:
            where += f", in part {piece + 1}"
            name += "" if face and self._ratio(piece) == self._ratio(stiffest) else f",{piece + 1}"
        self.found[key] = work.let(
            f"sigma_{name}",
            -formula if is_above else formula,
            STRESS,
            label=f"σ_{{{name}}}",
            reason=where,
            sense=TENSION,
        )
        return self.found[key]

    def of_piece(self, piece: int) -> list[Value]:
        """At its top and its bottom."""
        levels = self.section.ordering.sorted(c.y for c in self.section.section.as_pieces[piece].corners)
        return [self.at(level, piece) for level in (levels[0], levels[-1])]

    def at_every_face(self) -> list[Value]:
        return [self.at(level, piece) for piece in self.pieces for level in self._faces(piece)]

    def record_diagram(self) -> None:
        """Where it is shown, so is the line of every value on it."""
        names = [stress.name for stress in self.at_every_face()]
        ends = [[(level, self.at(level, piece).value) for level in self._faces(piece)] for piece in self.pieces]
        lines = [(top, bottom) for top, bottom in ends]
        caption = prose("Bending stress diagram: T is tension, and C is compression")
        self.work.add(Figure(caption, lambda: bending_diagram(self.section.drawing(), lines)), names)
