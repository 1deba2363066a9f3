"""A fixed or continuous beam, with its support moments as the redundants.

Its diagram is then the free moment diagram of each span, and a fixing moment diagram that runs straight from one
support to the next. Support moments are sagging.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.hand_methods.elastic_curve.reactions import bending_reactions
from tutor.model.geometry import UP
from tutor.model.quantities import Quantity, of_joint
from tutor.model.units import FORCE, MOMENT
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.steps.whole_beam.quoted_moments import is_standard, quoted_moment
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import Prose, series
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Term, add_up, distance


def has_plain_spans(beam: Beam) -> bool:
    """Whether each support is firm and has one moment. A propped cantilever is quicker from its prop."""
    structure = beam.structure
    places = [beam.places[support.joint] for support in structure.supports]
    fixed = [beam.places[support.joint] for support in structure.supports if support.resists_rotation]
    if beam.releases or not set(fixed) <= {beam.start, beam.end} or len(places) + len(fixed) < 3:
        return False
    if len(places) == 2 and len(fixed) == 1:
        return False
    if any(not holds_up(support) or support.k or support.rotational_k for support in structure.supports):
        return False
    if any(beam.heat(member) is not NOTHING for member in structure.members):
        return False
    return not any(shape.kind == "couple" and shape.start in places for shape in beam.loads)


class FixingMoments:
    def __init__(self, beam: Beam, is_symmetrical: bool) -> None:
        self.beam = beam
        self.work = beam.work
        self.supports = beam.ordering.sorted(beam.places[support.joint] for support in beam.structure.supports)
        self.is_symmetrical = is_symmetrical
        self.moments: dict[Expr, Unknown] = {}  # By their places. Mirror images share one.
        for place in self.supports:
            joint = beam.joint_at[place]
            if is_symmetrical and beam.mirror(place) in self.moments:
                self.moments[place] = self.moments[beam.mirror(place)]
            elif place in self.supports[1:-1] or beam.structure.support_at[joint].resists_rotation:
                self.moments[place] = unknown(_moment_at(place), symbol=f"M_{joint}")
        self.redundants = list(dict.fromkeys(self.moments.values()))

    def describe(self) -> None:
        work, beam = self.work, self.beam
        labels = series([work.prose(f"$M_{{{beam.joint_at[place]}}}$") for place in self.moments])
        words = "moments {} as the redundants" if len(self.moments) > 1 else "moment {} as the redundant"
        with work.only(BRIEF, EXAM, FULL):
            work.say(f"Take the support {words}, sagging positive.", labels)
            for place, moment in self.moments.items():
                if moment.target != _moment_at(place):
                    work.say(f"By symmetry, $M_{{{beam.joint_at[place]}}}$ = {{}}.", Prose((moment.label,)))
        work.say("Draw the diagram by parts: the free (simply supported) moment $μ$, and each support moment alone.")

    def loadings(self) -> list[Loading]:
        found: list[Loading] = []
        for start, end in pairwise(self.supports):
            found += self._free_parts(start, end)
        for number, redundant in enumerate(self.redundants):
            heights = {x: redundant if self.moments.get(x) is redundant else NOTHING for x in self.supports}
            found.append(_Fixing(self.beam, heights, redundant, "m" + "′" * number))
        return found

    def _free_parts(self, start: Expr, end: Expr) -> list[Loading]:
        """A UDL over the whole span has a diagram of its own, and so has an overhang beside the span."""
        beam = self.beam
        within = [shape for shape in _loads_between(beam, start, end) if shape.end != start and shape.start != end]
        covering = [shape for shape in within if shape.kind == "uniform" and is_standard(shape, end - start)]
        hanging = []
        if start == self.supports[0]:
            hanging += [shape for shape in _loads_between(beam, beam.start, start) if shape.start != start]
        if end == self.supports[-1]:
            hanging += [shape for shape in _loads_between(beam, end, beam.end) if shape.end != end]
        groups = [
            ("Free moment", [shape for shape in within if shape not in covering]),
            ("Free moment", covering),
            ("Overhang", hanging),
        ]
        groups = [(title, shapes) for title, shapes in groups if shapes]
        parts: list[Loading] = [
            _Free(beam, shapes, start, end, title, "μ" + "′" * n) for n, (title, shapes) in enumerate(groups)
        ]
        if covering and len(within) > len(covering):
            parts[0].row = 1
        return parts

    def record_reactions(self) -> None:
        """From the support moments, once they are known."""
        work, beam = self.work, self.beam
        work.step("Reactions")
        with work.if_needed():
            for place, moment in self.moments.items():
                if _moment_at(place) not in work:
                    label = f"M_{{{beam.joint_at[place]}}}"
                    work.let(_moment_at(place), work[moment.target], label=label, reason="By symmetry")
            quantities = bending_reactions(beam.structure)
            couples = {each: self._couple(each) for each in quantities if each.name == "M"}
            forces = {each: unknown(each) for each in quantities if each.name == "V"}
            if self.is_symmetrical and len(forces) == 2:
                for reaction in forces:
                    work.let(reaction, add_up(shape.force for shape in beam.loads) / 2, reason="By symmetry")
                return
            with work.together():
                solve_in_turn(work, self._conditions(loading_of(beam, {**couples, **forces})), list(forces.values()))

    def _couple(self, reaction: Quantity) -> Term:
        """The clockwise reaction at a fixed end, in terms of the sagging moment there."""
        work, joint = self.work, str(reaction.joint)
        moment = work[_moment_at(self.beam.places[joint])]
        if self.beam.places[joint] == self.beam.start:
            work.keep(reaction, moment, label=moment.label)
            return moment
        reason = f"Reaction moment at {joint}, clockwise positive"
        work.let(of_joint("M", joint), -moment, label=f"M′_{{{joint}}}", reason=reason)
        return -moment

    def _conditions(self, loading: Loading) -> list[Condition]:
        """The moment at each support, from the forces on one side of it. ΣV = 0 gives the one force that is left."""
        beam = self.beam
        sides = [(place, "left", loading.left_of(place, True)) for place in self.supports[1:-1]]
        sides.append((self.supports[-2], "right", loading.right_of(self.supports[-2])))
        found = [
            Condition(side.sagging, self.work[_moment_at(place)], f"Moment at {beam.joint_at[place]}, from the {way}")
            for place, way, side in sides
        ]
        return [*found, loading.left_of(beam.end).resolving(UP, "$ΣV = 0$")]


def _moment_at(place: Expr) -> Quantity:
    return Quantity("BM", MOMENT, at=place)


def _loads_between(beam: Beam, start: Expr, end: Expr) -> list[LoadShape]:
    """Only a UDL can run on past a joint, and it is cut there."""
    less = beam.ordering.less
    found = []
    for shape in beam.loads:
        if shape.is_concentrated and not less(shape.start, start) and not less(end, shape.start):
            found.append(shape)
        elif not shape.is_concentrated and less(shape.start, end) and less(start, shape.end) and start != end:
            first = start if less(shape.start, start) else shape.start
            found.append(replace(shape, start=first, end=end if less(end, shape.end) else shape.end))
    return found


class _Free(Loading):
    """Some loads, carried by one simply supported span."""

    def __init__(self, beam: Beam, loads: Sequence[LoadShape], start: Expr, end: Expr, title: str, letter: str) -> None:
        length = tidy(end - start)
        tag = f"free{len(letter)}_{beam.joint_at[start]}"
        about_end = add_up(-shape.sagging_at(end) for shape in loads)
        about_start = add_up(shape.sagging_at(start) for shape in loads)
        reactions = []
        for near, far, moment in ((start, end, about_end), (end, start, about_start)):
            name = beam.joint_at[near] + beam.joint_at[far]
            label, reason = f"R{letter[1:]}_{{{name}}}", f"Free reaction at {beam.joint_at[near]}"
            size = beam.work.let(f"{tag}.R_{name}", moment / length, FORCE, label=label, reason=reason, when_used=True)
            reactions.append(LoadShape("point", size, -1, near, near))
        shapes = sorted([*reactions, *loads], key=lambda shape: beam.ordering.sample(shape.start))
        super().__init__(shapes, beam.start, beam.end, beam.ordering, tag, title, letter=letter)
        self.supported = [start, end]
        self.loads = loads
        self.is_quoted = title != "Overhang" and len(loads) == 1 and is_standard(loads[0], length)

    def moment_at(self, place: Expr, left: bool) -> tuple[Term, str]:
        start, end = self.supported
        if place in self.supported:
            left = place == start  # Just outside the span, so that only an overhang counts.
        formula, whence = super().moment_at(place, left)
        if formula.value == 0:
            return NOTHING, ""
        if self.is_quoted:
            return quoted_moment(self.loads, start, end, place, self.ordering), ""
        return formula, whence


class _Fixing(Loading):
    """The diagram of one support moment, from its height at each support."""

    def __init__(self, beam: Beam, heights: Mapping[Expr, Term], moment: Unknown, letter: str) -> None:
        name = moment.value.name
        super().__init__([], beam.start, beam.end, beam.ordering, name, f"${name}$ alone", letter=letter)
        self.heights = heights

    def moment_at(self, place: Expr, left: bool) -> tuple[Term, str]:
        if place in self.heights:
            return self.heights[place], ""
        for (start, first), (end, last) in pairwise(self.heights.items()):
            if self.ordering.less(start, place) and self.ordering.less(place, end):
                if first is last:
                    return first, ""
                return (first * distance(end - place) + last * distance(place - start)) / (end - start), ""
        return NOTHING, ""
