"""A circular shaft. Torques and twists are clockwise positive, seen from its right end."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.structure import End


@dataclass(frozen=True)
class Segment:
    """The length between two neighbouring joints. A size is None if the file leaves it out."""

    start: str
    end: str
    length: Expr | None
    outer: Expr | None
    inner: Expr | None
    J: Expr | None  # Where it is given in place of a section.
    G: Expr | None

    @property
    def name(self) -> str:
        return str(End(self.start, self.end))

    @property
    def section(self) -> tuple[Expr | None, ...]:
        return self.outer, self.inner, self.J

    @property
    def is_unsized(self) -> bool:
        """Whether its diameter is left out or is one symbol, with any bore in proportion to it."""
        if self.outer is None:
            return self.J is None
        return bool(self.outer.is_Symbol and (self.inner is None or (self.inner / self.outer).is_number))


@dataclass(frozen=True)
class Torque:
    joint: str
    size: Expr  # A power, if there is a speed.
    speed: Expr | None = None  # In rpm.


@dataclass(frozen=True)
class Shaft:
    segments: tuple[Segment, ...]  # From left to right.
    fixed: tuple[str, ...]  # None, one joint, or both ends.
    loads: tuple[Torque, ...]
    peak_factor: Expr | None = None  # The maximum torque over the mean one that a power gives.
    moment: Expr | None = None  # A bending moment, in a shaft of one segment.
    allowable_stress: Expr | None = None
    allowable_twist: Expr | None = None  # In degrees, over the whole length.
    speed: Expr | None = None  # In rpm, where it is given for the whole shaft.

    @property
    def has_a_limit(self) -> bool:
        return self.allowable_stress is not None or self.allowable_twist is not None

    @property
    def has_two_limits(self) -> bool:
        return self.allowable_stress is not None and self.allowable_twist is not None

    @property
    def only_transmits(self) -> bool:
        """Whether it turns, and carries one torque from end to end."""
        turns = self.speed is not None if not self.loads else self.loads[0].speed is not None
        return turns and not self.loads[1:] and not self.segments[1:]

    @property
    def joints(self) -> list[str]:
        return [self.segments[0].start, *(segment.end for segment in self.segments)]

    @property
    def datum(self) -> str:
        """The joint that twists are measured from."""
        return self.fixed[0] if self.fixed else self.joints[0]

    @property
    def has_one_section(self) -> bool:
        return len({segment.section for segment in self.segments}) == 1

    @property
    def has_one_material(self) -> bool:
        return len({segment.G for segment in self.segments}) == 1

    def between(self, first: str, second: str) -> tuple[Segment, ...]:
        start, end = sorted(map(self.joints.index, (first, second)))
        return self.segments[start:end]

    def is_right_of(self, joint: str, segment: Segment) -> bool:
        return self.joints.index(joint) > self.segments.index(segment)
