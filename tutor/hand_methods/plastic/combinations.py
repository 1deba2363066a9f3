"""The combinations worth trying: those that close a hinge, tried out in rough numbers as a person would."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from tutor.algebra.exact import linear_parts, same, tidy
from tutor.hand_methods.plastic.hinges import Hinges
from tutor.hand_methods.plastic.trials import Trial, at_its_worst, true_trial
from tutor.mechanics.limit.collapse import Collapse
from tutor.mechanics.limit.kinematics import Coordinate, HingeKinematics
from tutor.mechanics.limit.sections import CriticalSection

_MOST_PAIRS = 3
_NOISE = 1e-9


@dataclass(frozen=True)
class Rough:
    """A mechanism in floats, with what is sought at its value for collapse."""

    strains: dict[CriticalSection, float]
    external: float
    sources: frozenset[Coordinate]

    def plus(self, other: Rough, share: float) -> Rough:
        strains = dict(self.strains)
        for section, strain in other.strains.items():
            strains[section] = strains.get(section, 0) + share * strain
        noise = _NOISE * max(map(abs, self.strains.values()))
        kept = {section: strain for section, strain in strains.items() if abs(strain) > noise}
        return Rough(kept, self.external + share * other.external, self.sources | other.sources)


class Combiner:
    def __init__(self, collapse: Collapse, hinges: Hinges) -> None:
        self.collapse = collapse
        self.hinges = hinges
        sample = collapse.response.structure.ordering.sample
        symbol = collapse.states.sought.symbol
        self.strengths = {s: sample(s.capacity.xreplace({symbol: collapse.value})) for s in hinges.names}
        self.rough = {}
        for key, trial in hinges.independent.items():
            slopes, rest = linear_parts(tidy(trial.work.external.value / trial.work.unit), [symbol])
            external = trial.work.size(slopes.get(symbol, 0) * collapse.value + rest)
            strains = {section: trial.work.size(value) for section, value in trial.mechanism.hinges.items()}
            self.rough[key] = Rough(strains, external, frozenset([key]))
        self.joints = [
            rough for key, rough in self.rough.items() if not isinstance(key, CriticalSection) and key.kind == "turn"
        ]
        self.others = [rough for rough in self.rough.values() if rough not in self.joints]

    def trials(self) -> list[Trial]:
        """The best pairs, what adding to the best leads to, and the true mechanism unless another ties with it."""
        found: dict[frozenset[CriticalSection], Trial] = {}
        known = [frozenset(rough.strains) for rough in self.rough.values()]
        for rough in self._promising():
            if (sections := frozenset(rough.strains)) not in (*known, *found) and (trial := self._exact(rough)):
                found[sections] = trial
        values = [trial.value for trial in (*self.hinges.independent.values(), *found.values())]
        if not any(value is not None and same(value, self.collapse.value) for value in values):
            found.pop(frozenset(self.collapse.places), None)
            found[frozenset(self.collapse.places)] = true_trial(self.collapse)
        return list(found.values())

    def _promising(self) -> list[Rough]:
        by_hinges = {}
        for index, first in enumerate(self.others):
            for second in self.others[:index]:
                if pair := min(self._sums(first, second), key=self._cost_and_hinges, default=None):
                    by_hinges[frozenset(pair.strains)] = pair
        pairs = sorted(by_hinges.values(), key=self._cost)[:_MOST_PAIRS]
        grown = pairs[:1]
        while grown:
            last = grown[-1]
            sums = [
                rough for other in self.others if not other.sources <= last.sources for rough in self._sums(last, other)
            ]
            best = min(sums, key=self._cost, default=last)
            if self._cost(best) > self._cost(last) - _NOISE:
                break
            grown.append(best)
        return [*reversed(pairs), *grown[-1:]]

    def _internal(self, rough: Rough) -> float:
        return sum(self.strengths[section] * abs(strain) for section, strain in rough.strains.items())

    def _cost(self, rough: Rough) -> float:
        return self._internal(rough) / rough.external if rough.external > 0 else float("inf")

    def _cost_and_hinges(self, rough: Rough) -> tuple[float, int]:
        """Of two that tie, the one that has lost a hinge is the single mechanism."""
        return round(self._cost(rough), 9), len(rough.strains)

    def _sums(self, first: Rough, second: Rough) -> Iterator[Rough]:
        """In each proportion that matches two hinges at one place, where that saves work."""
        shares = [
            abs(own / theirs)
            for here, own in first.strains.items()
            for there, theirs in second.strains.items()
            if here is there or (here.kind == there.kind == "end" and here.member_end.near == there.member_end.near)
        ]
        only_bars = all(section.kind == "bar" for section in (*first.strains, *second.strains))
        ways = [(1, 1)]
        if only_bars or not second.external:
            ways.append((1, -1))
        if only_bars or not first.external:
            ways.append((-1, 1))
        for share in dict.fromkeys(shares):
            for own, theirs in ways:
                whole = self._with_joints_turned(first.plus(first, own - 1).plus(second, theirs * share))
                apart = self._internal(first) + share * self._internal(second)
                if whole.strains and whole.external > _NOISE * apart and self._internal(whole) < apart * (1 - _NOISE):
                    yield whole

    def _with_joints_turned(self, rough: Rough) -> Rough:
        """Each joint goes with whichever of its members leaves the least work to do."""
        for joint in self.joints:
            shares = [-rough.strains.get(section, 0) / strain for section, strain in joint.strains.items()]
            options = [rough.plus(joint, share) for share in shares if share]
            best = min(options, key=self._cost, default=rough)
            if self._cost(best) < self._cost(rough) - _NOISE:
                rough = best
        return rough

    def _exact(self, rough: Rough) -> Trial | None:
        states = self.collapse.states
        places = {section: section.middle for section in self.hinges.names if section in rough.strains}
        still = [key for key in self.hinges.keys if key not in rough.sources]
        mechanism = HingeKinematics(states.assembly, places).only(still)
        trial = mechanism and at_its_worst(mechanism, states.sought, still)
        return trial if trial and trial.value is not None else None
