"""Mechanisms made ready to work: sized by θ, moving with the loads, and with any free hinge in its worst place."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr, zoo

from tutor.algebra.exact import ZERO, X, linear_parts, same, substitute, tidy, variable
from tutor.errors import Undecidable
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.mechanics.assembly import Assembly, Freedom
from tutor.mechanics.limit.collapse import Collapse
from tutor.mechanics.limit.kinematics import Coordinate, HingeKinematics, Mechanism, Places
from tutor.mechanics.limit.places import in_terms_of_x, stationary_places
from tutor.mechanics.limit.sections import CriticalSection, Sought
from tutor.model.loads import JointForce

THETA = variable("theta")
DELTA = variable("delta")


@dataclass(frozen=True)
class Trial:
    work: VirtualWork
    sought: Sought

    @property
    def mechanism(self) -> Mechanism:
        return self.work.mechanism

    @property
    def free(self) -> list[CriticalSection]:
        """The hinges whose places are written in x."""
        return [section for section in self.mechanism.hinges if self.mechanism.places[section].has(X)]

    @cached_property
    def formula(self) -> Expr | None:
        """What is sought, in x if a hinge is free. None where the work equation gives it no value."""
        balance = tidy((self.work.internal.value - self.work.external.value) / self.work.unit)
        slopes, rest = linear_parts(balance, [self.sought.symbol])
        return tidy(-rest / slopes[self.sought.symbol]) if slopes and rest != 0 else None

    @cached_property
    def value(self) -> Expr | None:
        """None also where the hinge happens to stand so that the loads do no work."""
        if self.formula is None or self.formula.xreplace({X: self.work.near}).has(zoo):
            return None
        return substitute(self.formula, {X: self.work.near})

    @property
    def rank(self) -> float:
        """The lower, the nearer to governing."""
        return float("inf") if self.value is None else self.sought.sense * self.work.size(self.value)

    def placed(self, x: Expr) -> Mechanism:
        return self.mechanism.changed(lambda value: value.xreplace({X: x}), lambda at: substitute(at, {X: x}))


def in_units(mechanism: Mechanism, near: Expr = ZERO) -> VirtualWork:
    """The first part to turn does so by θ. If only bars turn, a loaded joint moves by δ."""
    structure = mechanism.assembly.structure
    size = VirtualWork(mechanism, near=near).size
    turns = [
        part.turn
        for m in structure.members
        if not m.is_bar
        for part in mechanism.parts[m.name]
        if part.start != part.end
    ]
    turns += [mechanism.amount(Freedom("turn", joint)) for joint in structure.places]
    turns += [value for section, value in mechanism.hinges.items() if section.kind != "bar"]
    moves = [mechanism.movement(load.joint).dot(load.direction) for load in structure.loads_of(JointForce)]
    scale = next(value for value in (*turns, *moves, *mechanism.hinges.values()) if value != 0)
    if size(scale) < 0:
        scale = -scale
    unit = THETA if any(turn != 0 for turn in turns) else DELTA
    return VirtualWork(mechanism.changed(lambda value: value / scale), unit, near)


def trial_of(mechanism: Mechanism, sought: Sought, near: Expr = ZERO) -> Trial:
    work = in_units(mechanism, near)
    slopes, rest = linear_parts(tidy(work.external.value / work.unit), [sought.symbol])
    if work.size(slopes.get(sought.symbol, rest)) < 0:
        work = replace(work, mechanism=work.mechanism.changed(lambda value: -value))
    return Trial(work, sought)


def with_free_hinge(
    assembly: Assembly, sought: Sought, places: Places, near: Expr, still: Collection[Coordinate] = ()
) -> Trial | None:
    """For places in x: the mechanism with x at its worst. None if that is not within the hinge's own stretch."""
    if (mechanism := HingeKinematics(assembly, places).only(still)) is None:
        return None
    first = trial_of(mechanism, sought, near)
    if first.formula is None or not first.free:
        return None
    with suppress(Undecidable, ZeroDivisionError):
        roots = stationary_places(first.formula, first.free[0], assembly.structure.ordering)
        for root in roots:
            trial = Trial(replace(first.work, near=root), sought)
            turns_alike = all(trial.work.size(v) * first.work.size(v) > 0 for v in first.mechanism.hinges.values())
            is_at_least_as_bad = trial.rank <= first.rank + 1e-12 * abs(first.rank)
            if turns_alike and trial.work.size(first.formula) > 0 and is_at_least_as_bad:
                return trial
    return None


def at_its_worst(mechanism: Mechanism, sought: Sought, still: Collection[Coordinate]) -> Trial:
    """A lone hinge under a spread load is moved to its worst place. Several stay where they are, as a trial."""
    places = {section: mechanism.places[section] for section in mechanism.hinges}
    peaks = [section for section in places if section.kind == "peak"]
    found = None
    if len(peaks) == 1:
        found = with_free_hinge(mechanism.assembly, sought, places | {peaks[0]: X}, places[peaks[0]], still)
    return found or trial_of(mechanism, sought)


def true_trial(collapse: Collapse) -> Trial:
    """The mechanism whose hinges the static theorem picks out."""
    assembly = collapse.states.assembly
    sought = collapse.states.sought
    places = collapse.places
    sample = assembly.structure.ordering.sample
    shares = {section: sample(at / section.member.length) for section, at in places.items() if section.kind == "peak"}
    moving: Mapping[CriticalSection, Expr] | None = in_terms_of_x(shares) if shares else None
    if moving:
        found = with_free_hinge(assembly, sought, {**places, **moving}, places[next(iter(shares))])
        if found and found.value is not None and same(found.value, collapse.value):
            return found
    mechanism = HingeKinematics(assembly, places).only()
    assert mechanism is not None, "the hinges at collapse make no single mechanism"
    return trial_of(mechanism, sought)
