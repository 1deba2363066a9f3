"""Every set of forces that balances the loads, in terms of the redundants."""

from collections.abc import Mapping
from functools import cached_property
from typing import TypeAlias

from sympy import Expr, Symbol

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, linear_parts, substitute, total
from tutor.algebra.linear import solve_linear
from tutor.algebra.polynomials import Polynomial
from tutor.mechanics.assembly import Action, Assembly
from tutor.mechanics.limit.sections import CriticalSection, Sought, sections_of, strength_of
from tutor.mechanics.response import Response
from tutor.mechanics.stability import require_stable
from tutor.model.structure import Structure

Forces = dict[Action, Expr]
Unknown: TypeAlias = Action | Symbol  # A redundant, or what is sought.
Linear = dict[Unknown | None, Polynomial]  # In x along a member: the part for each unknown, and for None the rest.


class States:
    def __init__(self, structure: Structure, sought: Sought) -> None:
        self.structure = structure
        self.sought = sought
        self.assembly = Assembly(structure)
        require_stable(self.assembly)
        self.sections = sections_of(structure)
        self.limited = [section for section in self.sections if section.strength]
        equations = [(column, self.assembly.loads[freedom]) for freedom, column in self.assembly.equilibrium.items()]
        # With the forces that can yield last, any redundant that is not one of them strains none of them.
        order = sorted(self.assembly.deformations, key=lambda action: self.capacity(action) is not None)
        solution = solve_linear(equations, order, in_order=True)
        self.loaded = solution.values
        self.redundants = {key: forces for key, forces in solution.free.items() if self.capacity(key)}
        self.idle = [forces for key, forces in solution.free.items() if key not in self.redundants]
        self._excesses: dict[tuple[CriticalSection, int], Linear] = {}

    def capacity(self, action: Action) -> Expr | None:
        """The size at which a basic force yields."""
        if action.kind != "member":
            return None
        member = self.structure.member(action.place)
        strength = strength_of(self.structure, member)
        if strength is None or member.is_bar != (action.number == 0):
            return None
        return strength / member.length if member.is_bar else strength

    @cached_property
    def _moments(self) -> dict[str, Curve]:
        response = Response(self.assembly, self.loaded, {})
        names = {section.member.name for section in self.sections if section.is_inner}
        return {name: response.curve("BM", self.structure.member(name)) for name in names}

    @cached_property
    def _stresses(self) -> dict[CriticalSection, dict[Unknown | None, Polynomial]]:
        return {
            section: {
                key: line for key, forces in self.redundants.items() if (line := _line(section, forces)).degree >= 0
            }
            for section in self.limited
        }

    def is_determinate(self, section: CriticalSection) -> bool:
        lines = self._stresses[section].values()
        return all(line(place) == 0 for line in lines for place in (section.start, section.end))

    def excess(self, section: CriticalSection, sign: int) -> Linear:
        """How far its sagging moment or tension (with `sign` −1, the opposite) is above its strength."""
        if (section, sign) not in self._excesses:
            self._excesses[section, sign] = self._excess(section, sign)
        return self._excesses[section, sign]

    def _excess(self, section: CriticalSection, sign: int) -> Linear:
        loaded = _line(section, self.loaded)
        if section.is_inner:
            function = self._moments[section.member.name].piece_at(section.start, section.left).function
            assert isinstance(function, Polynomial)
            loaded = function
        symbol = self.sought.symbol
        whole = loaded.scaled(sign) + Polynomial.of(-section.capacity)
        parts = [linear_parts(coefficient, [symbol]) for coefficient in whole.coefficients]
        return {
            **{key: line.scaled(sign) for key, line in self._stresses[section].items()},
            symbol: Polynomial.of(*(slopes.get(symbol, ZERO) for slopes, _ in parts)),
            None: Polynomial.of(*(rest for _, rest in parts)),
        }

    def forces(self, values: Mapping[Unknown, Expr]) -> Forces:
        """With the redundants, and what is sought, at these values."""
        known = {self.sought.symbol: values[self.sought.symbol]}
        stresses = self.self_stress(values)
        return {action: total([substitute(value, known), stresses[action]]) for action, value in self.loaded.items()}

    def self_stress(self, values: Mapping[Unknown, Expr]) -> Forces:
        given = [(values[key], forces) for key, forces in self.redundants.items() if key in values]
        return {action: total(size * forces.get(action, ZERO) for size, forces in given) for action in self.loaded}


def _line(section: CriticalSection, forces: Forces) -> Polynomial:
    """The tension in a bar, or the moment along a member that has no load."""
    member = section.member
    tension, near, far = (forces.get(Action("member", member.name, number), ZERO) for number in range(3))
    if member.is_bar:
        return Polynomial.of(tension * member.length)
    return Polynomial.of(near, -(near + far) / member.length)
