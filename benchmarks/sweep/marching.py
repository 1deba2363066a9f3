"""A plane structure in floating point, sharing only the reader with the tutor.

Each member is followed from its first joint by Gauss quadrature. Points and forces are complex numbers, and turns and
couples are anticlockwise. Whatever is not yet known is a row of coefficients of the unknowns, with the constant last.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
from sympy import Expr, lambdify

from tutor.algebra.exact import X
from tutor.model.geometry import Vector
from tutor.model.loads import Couple, PointLoad, SpreadCouple, SpreadLoad
from tutor.model.structure import Member, Structure

Known = Callable[[Expr], Expr]  # Puts numbers in for the symbols.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
_NEARLY_RIGID = 1e9  # AE over EI, for members that do not stretch.
_HAIR = 1e-11


def _gauss(start: float, end: float) -> tuple[np.ndarray, np.ndarray]:
    half = (end - start) / 2
    return start + half * (_NODES + 1), half * _WEIGHTS


def _cross(arm: complex, force: np.ndarray) -> np.ndarray:
    return (np.conj(arm) * force).imag


class Model:
    def __init__(self, structure: Structure, known: Known) -> None:
        self.structure = structure
        self.known = known
        names = [(joint, part) for joint in structure.places for part in ("x", "y", "turn", "H", "V", "M")]
        names += [(member.name, part) for member in structure.members for part in ("Fx", "Fy", "C", "first turn")]
        rows = np.eye(len(names) + 1)
        self.unknown = dict(zip(names, rows, strict=False))
        self.one = rows[-1]
        bending = [member.end_rigidity for member in structure.members if member.EI is not None]
        self.stiff_AE = _NEARLY_RIGID * max(map(self.number, bending), default=1)
        self.paths = {member.name: Path(self, member) for member in structure.members}
        equations = np.array([*self._joint_equations(), *self._member_equations()])
        self.solution = np.append(np.linalg.solve(equations[:, :-1], -equations[:, -1]), 1)

    def number(self, value: Expr) -> float:
        return float(self.known(value))

    def point(self, vector: Vector) -> complex:
        return complex(self.number(vector.x), self.number(vector.y))

    def value(self, row: np.ndarray) -> complex:
        return complex(row @ self.solution)

    def movement(self, joint: str) -> np.ndarray:
        return self.unknown[joint, "x"] + 1j * self.unknown[joint, "y"]

    def _joint_equations(self) -> Iterator[np.ndarray]:
        structure = self.structure
        for joint in structure.places:
            reaction = self.unknown[joint, "H"] + 1j * self.unknown[joint, "V"]
            force = reaction + self.point(structure.force_at(joint)) * self.one
            couple = self.unknown[joint, "M"] - self.number(structure.couple_at(joint)) * self.one
            for end in structure.ends_at[joint]:
                on_member = self.paths[structure.member(end).name].end_actions(joint)
                force = force - on_member[0]
                couple = couple - on_member[1]
            yield force.real
            yield force.imag
            support = structure.support_at.get(joint)
            is_pin = not structure.rigid_ends_at(joint) and not (support and support.resists_rotation)
            yield self.unknown[joint, "turn"] if is_pin else couple
            yield from self._support_equations(joint, reaction)

    def _support_equations(self, joint: str, reaction: np.ndarray) -> Iterator[np.ndarray]:
        structure = self.structure
        support = structure.support_at.get(joint)
        held = [self.point(way) for way in support.holds] if support else []
        free = {0: [1, 1j], 1: [1j * way for way in held], 2: []}[len(held)]
        slip = self.movement(joint) - self.point(structure.settlement_at(joint)) * self.one
        if support and support.k is not None:
            slip = slip + reaction / self.number(support.k)
        yield from ((np.conj(way) * slip).real for way in held)
        yield from ((np.conj(way) * reaction).real for way in free)
        moment = self.unknown[joint, "M"]
        turn = self.unknown[joint, "turn"] + self.number(structure.rotation_at(joint)) * self.one
        if support and support.rotational_k is not None:
            yield turn + moment / self.number(support.rotational_k)
        elif support and support.holds_rotation:
            yield turn
        else:
            yield moment

    def _member_equations(self) -> Iterator[np.ndarray]:
        for path in self.paths.values():
            moved, last_turn = path.movement(path.length)
            gap = moved - self.movement(path.member.end.name)
            yield gap.real
            yield gap.imag
            for end, turn in zip(path.member.ends, (path.first_turn, last_turn), strict=True):
                if self.structure.is_released(end):
                    yield path.end_actions(end.near)[1]
                else:
                    yield turn - self.unknown[end.near, "turn"]


class Path:
    """One member, at a distance s from its first joint."""

    def __init__(self, model: Model, member: Member) -> None:
        self.model = model
        self.member = member
        self.length = model.number(member.length)
        self.start = model.point(member.start.place)
        self.heading = model.point(member.toward(member.ends[0]))
        self.bend = 0.0  # The curvature of its unloaded shape.
        if member.arc:
            self.bend = 1 / _cross(self.heading, model.point(member.arc.centre) - self.start)
        self.first_force = model.unknown[member.name, "Fx"] + 1j * model.unknown[member.name, "Fy"]
        self.first_couple = model.unknown[member.name, "C"]
        self.first_turn = model.unknown[member.name, "first turn"]
        self.AE = model.stiff_AE if member.AE is None else model.number(member.AE)
        self.GA = model.number(member.shearing.rigidity) if member.shearing else np.inf
        self.EI: Callable[[float], float] = lambda s: model.stiff_AE
        if member.is_tapered:
            self.EI = lambdify(X, model.known(member.EI))
        elif member.EI is not None:
            rigidity = model.number(member.EI)
            self.EI = lambda s: rigidity
        self._read_loads()

    def _read_loads(self) -> None:
        number, point = self.model.number, self.model.point
        loads = self.model.structure.loads_on(self.member.name)
        self.forces = [(number(p.at), number(p.size) * point(p.direction)) for p in loads if isinstance(p, PointLoad)]
        self.couples = [(number(c.at), -number(c.size)) for c in loads if isinstance(c, Couple)]
        self.spread = [
            ([number(w.start), number(w.end)], [number(w.first), number(w.last)], point(w.direction), w.per_horizontal)
            for w in loads
            if isinstance(w, SpreadLoad)
        ]
        self.breaks = {at for at, _ in self.forces + self.couples} | {at for ends, *_ in self.spread for at in ends}
        self.spread_couples = [
            (number(c.start), number(c.end), -number(c.size)) for c in loads if isinstance(c, SpreadCouple)
        ]
        self.breaks |= {at for start, end, _ in self.spread_couples for at in (start, end)}

    def tangent(self, s: float) -> complex:
        return self.heading * np.exp(1j * self.bend * s)

    def place(self, s: float) -> complex:
        if self.bend:
            return self.start + (self.tangent(s) - self.heading) / (1j * self.bend)
        return self.start + self.heading * s

    def behind(self, s: float) -> tuple[np.ndarray, np.ndarray]:
        """The resultant of everything on the member up to s, and its moment about that section."""
        here = self.place(s)
        force = 0j
        moment = sum(size for at, size in self.couples if at < s + _HAIR)
        moment += sum(size * (np.clip(s, start, end) - start) for start, end, size in self.spread_couples)
        for at, size in self.forces:
            if at < s + _HAIR:
                force += size
                moment += _cross(self.place(at) - here, size)
        for ends, heights, way, per_horizontal in self.spread:
            places, weights = _gauss(ends[0], np.clip(s, *ends))
            parts = way * weights * np.interp(places, ends, heights)
            if per_horizontal:
                parts = parts * abs(self.tangent(places).real)
            force += parts.sum()
            moment += _cross(self.place(places) - here, parts).sum()
        of_first = self.first_couple + _cross(self.start - here, self.first_force)
        return self.first_force + force * self.model.one, of_first + moment * self.model.one

    def end_actions(self, joint: str) -> tuple[np.ndarray, np.ndarray]:
        """The force and the couple that the joint puts on the member."""
        if joint == self.member.start.name:
            return self.first_force, self.first_couple
        force, moment = self.behind(self.length)
        return -force, -moment

    def movement(self, s: float) -> tuple[np.ndarray, np.ndarray]:
        """How far the section at s moves, and turns."""
        model, here = self.model, self.place(s)
        free_curvature = model.number(model.structure.free_curvature(self.member)) * model.one
        free_strain = model.number(model.structure.free_stretch(self.member)) / self.length * model.one
        turn = self.first_turn
        moved = model.movement(self.member.start.name) + 1j * (here - self.start) * turn
        for start, end in pairwise(sorted({0, s, *(at for at in self.breaks if at < s)})):
            for at, weight in zip(*_gauss(start, end), strict=True):
                force, moment = self.behind(at)
                curvature = free_curvature - moment / self.EI(at)
                strain = free_strain - (np.conj(self.tangent(at)) * force).real / self.AE
                strain = strain - 1j * _cross(self.tangent(at), force) / self.GA
                turn = turn + weight * curvature
                moved = moved + weight * (1j * (here - self.place(at)) * curvature + self.tangent(at) * strain)
        return moved, turn
