"""The forces on each part: its own loads, the redundants, and what other parts pass to it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.own_loads import Acting, with_sign
from tutor.hand_methods.standard.page import Page, Quoted, Title
from tutor.hand_methods.standard.parts import AXES, Part
from tutor.hand_methods.standard.redundants import REACTION_SIGNS, REACTIONS, Push, Redundant
from tutor.hand_methods.standard.statics import (
    fixing_moment,
    is_symmetric,
    reaction_by_moments,
    sagging_moment,
    total_load,
)
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import Member
from tutor.model.units import FORCE, MOMENT
from tutor.notation.markup import Markup
from tutor.steps.standard_cases import CANTILEVER, FIXED, SIMPLE, Moment, Point, Sinking, Span, Triangle, Turning
from tutor.steps.sums import opposite_of, positives_first, times
from tutor.working.naming import CLOCKWISE, DOWNWARD, RIGHTWARD, TENSION, sense_of
from tutor.working.terms import NOTHING, Term, Value, add_up

_SENSES = {"dv": DOWNWARD, "dh": RIGHTWARD, "theta": CLOCKWISE}
_FREEDOMS = {"dv": "move vertically", "dh": "move horizontally", "theta": "rotate"}
_LETTERS = {"dv": "W", "dh": "P", "theta": "M"}


class Forces:
    """Under the problem's loads if `is_loaded`, and under the redundants that have a size."""

    def __init__(self, page: Page, sizes: Mapping[Redundant, Value], is_loaded: bool = True) -> None:
        self.page = page
        self.work = page.work
        self.layout = page.layout
        self.structure = page.layout.structure
        self.sizes = sizes
        self.is_loaded = is_loaded
        self._acting: dict[tuple[Part, str], list[Acting]] = {}

    def acting(self, part: Part, way: str) -> list[Acting]:
        """Across the part, with the couples; or along it."""
        if (part, way) not in self._acting:
            self._acting[part, way] = [*self._applied(part, way), *self._passed_to(part, way)]
        return self._acting[part, way]

    def _pushes(self) -> Iterator[tuple[Push, Value]]:
        return ((push, size) for redundant, size in self.sizes.items() for push in redundant.pushes)

    def _applied(self, part: Part, way: str) -> Iterator[Acting]:
        layout = self.layout
        if self.is_loaded:
            yield from self.page.own_loads[part, way]
        for push, size in self._pushes():
            owner = layout.part_with(push.member) if push.member else layout.owners.get(push.joint)
            if owner is part and way == (part.way if push.way == "theta" else push.way):
                yield _at(part, push.joint, push.way, size, push.sign)
        is_the_anchored_leg = part.is_cantilever and layout.owners.get(layout.anchor) is part
        if way == "dh" and is_the_anchored_leg and self._thrust().value != 0:
            yield _at(part, layout.anchor, "dh", self.reaction(layout.anchor, "dh"), 1)

    def _passed_to(self, part: Part, way: str) -> Iterator[Acting]:
        if way != part.way and not part.is_cantilever:  # Horizontal forces on a span go straight to its anchor.
            return
        for joint in (joint for joint in part.places if self.layout.owners[joint] is part):
            for other in self.layout.resting_at(joint):
                for passed in (way, "theta") if way == part.way else (way,):
                    if load := self._passed_on(other, joint, passed):
                        yield _at(part, joint, passed, *load)
            if way == "dv":
                yield from (_at(part, joint, way, *load) for load in self._hanging_from(joint))

    def _passed_on(self, part: Part, joint: str, way: str) -> tuple[Value, int] | None:
        """What a part puts on the joint where it rests: its size, and its sense."""
        formula = add_up(result for _, result in self._held(part, joint, way))
        formula = opposite_of(formula) if REACTION_SIGNS[way] > 0 else formula
        if formula.value == 0:
            return None
        sign = -1 if formula.value.could_extract_minus_sign() else 1
        formula = positives_first(formula if sign > 0 else opposite_of(formula))
        if isinstance(formula, Value):
            return formula, sign
        value = self.work.let(
            f"{_LETTERS[way]}_{joint}_from_{part.name}",
            formula,
            MOMENT if way == "theta" else FORCE,
            label=self._label_passed_on(part, joint, way),
            reason=f"{'Couple' if way == 'theta' else 'Force'} at {joint} from {part.name}",
            sense=_SENSES[way] if sign > 0 else _SENSES[way][::-1],
            symbols=False,
            when_used=True,
        )
        return value, sign

    def _label_passed_on(self, part: Part, joint: str, way: str) -> Markup:
        support = self.structure.support_at.get(joint)
        is_a_reaction = of_joint("M", joint) in self.page.problem.find or (support and support.resists_rotation)
        is_taken = way == "theta" and is_a_reaction
        if is_taken or len(self.layout.resting_at(joint)) > 1:
            return self.page.label("C" if way == "theta" else _LETTERS[way], part.name)
        return self.page.label(_LETTERS[way], joint)

    def _hanging_from(self, joint: str) -> Iterator[tuple[Value, int]]:
        for carried, link in self.layout.links.items():
            if link.holder == joint and link.bar is not None and (tension := self.tension(link.bar)).value != 0:
                yield tension, self.hangs(carried, joint)

    def hangs(self, carried: str, holder: str) -> int:
        """1 if it hangs from its holder, and −1 if it stands on it."""
        return self.work.ordering.sign(self.structure.places[holder].y - self.structure.places[carried].y)

    def _held(self, part: Part, joint: str, way: str) -> list[Quoted]:
        """The reaction that a part needs at one end, load by load."""
        span, place = self.page.span(part), part.places[joint]
        if way == "theta":
            loads = self.acting(part, part.way)
            return [(each, with_sign(each.signed(span.end_moment(each.loading, place)), part.turn)) for each in loads]
        results = [(each, each.signed(span.reaction(each.loading, place))) for each in self.acting(part, way)]
        return [(each, with_sign(result, -REACTION_SIGNS[way])) for each, result in results]

    def _record_holding(self, title: Title, joint: str, way: str, sign: int = 1) -> Value:
        """The reaction that a joint needs from whatever holds it."""
        layout = self.layout
        if way == "dh" and joint == layout.anchor:
            return self.work.let(title.name, self._thrust(), FORCE, label=title.label, reason="$ΣH = 0$", symbols=False)
        joint = next((top for top, link in layout.links.items() if link.holder == joint and not link.bar), joint)
        if joint in layout.owners:
            part = layout.owners[joint]
            quoted = [(each, with_sign(result, sign)) for each, result in self._held(part, joint, way)]
            return self.page.superpose(title, part, NOTHING, quoted)
        loads = [times(size, push.sign) for push, size in self._pushes() if (push.joint, push.way) == (joint, way)]
        if way == "dv":
            loads += [times(tension, sense) for tension, sense in self._hanging_from(joint)]
        if self.is_loaded:
            applied = (
                self.structure.couple_at(joint) if way == "theta" else self.structure.force_at(joint).dot(AXES[way])
            )
            loads.append(add_up([applied]))
        return self.page.let(title, with_sign(add_up(loads), -REACTION_SIGNS[way] * sign), f"Joint {joint}")

    def _thrust(self) -> Term:
        forces = []
        for part in self.layout.parts:
            span = Span(CANTILEVER, part.length, 1, self.work.ordering)
            own = self.page.own_loads[part, "dh"] if self.is_loaded else []
            forces += [each.signed(span.reaction(each.loading, ZERO)) for each in own]
        forces += [times(size, push.sign) for push, size in self._pushes() if push.way == "dh"]
        return opposite_of(add_up(forces))

    def reaction(self, joint: str, way: str) -> Value:
        quantity = of_joint(REACTIONS[way], joint)
        if quantity in self.work:
            return self.work[quantity]
        title = Title(quantity, self.page.label(quantity.name, joint), quantity.dimension, sense_of(quantity))
        if (joint, way) not in self.layout.holds:
            is_unloaded = way == "dh" and self.layout.is_flat
            reason = "There is no horizontal load" if is_unloaded else f"{joint} is free to {_FREEDOMS[way]}"
            return self.page.let(title, NOTHING, reason)
        return self._by_statics(title, joint, way) or self._record_holding(title, joint, way)

    def _by_statics(self, title: Title, joint: str, way: str) -> Value | None:
        """A reaction of an indeterminate beam. None for one that is quoted."""
        layout, page = self.layout, self.page
        part = layout.owners.get(joint)
        if part is None or layout.is_determinate or not layout.is_flat or page.prime:
            return None
        body = f"{part.name}, " if len(layout.parts) > 1 else ""
        if part.is_cantilever and way == "theta":
            return page.let(title, fixing_moment(part, self.acting(part, "dv")), f"{body}$ΣM_{{{joint}}} = 0$")
        if part.is_cantilever:
            return page.let(title, total_load(self.acting(part, way)), body + "$ΣV = 0$")
        if way != "dv" or not (part.ends == SIMPLE or self._is_a_fixed_beam(part)):
            return None
        loads = self.acting(part, way)
        other = part.last if joint == part.first else part.first
        if is_symmetric(part, loads):
            return page.let(title, total_load(loads) / 2, "By symmetry")
        is_supported = layout.owners[other] is part and (other, way) in layout.holds
        if is_supported and (known := self.work.get(of_joint("V", other))):
            return page.let(title, total_load(loads) - known, body + "$ΣV = 0$")
        formula = reaction_by_moments(part, self._on_a_simple_span(part), joint)
        return page.let(title, formula, f"{body}$ΣM_{{{other}}} = 0$")

    def _has_statics_at(self, part: Part, place: Expr) -> bool:
        """Whether it is a section within an indeterminate span, whose first end is on a support."""
        layout = self.layout
        if layout.is_determinate or not layout.is_flat or place in (0, part.length):
            return False
        if any(isinstance(each.loading, Triangle) for each in self.acting(part, "dv")):
            return False
        is_supported = layout.owners[part.first] is part and (part.first, "dv") in layout.holds
        return is_supported and (part.ends == SIMPLE or self._is_a_fixed_beam(part))

    def _is_a_fixed_beam(self, part: Part) -> bool:
        """Whether its end moments are the reactions of its supports."""
        return part.ends == FIXED and all(self.layout.owners[joint] is part for joint in (part.first, part.last))

    def _on_a_simple_span(self, part: Part) -> list[Acting]:
        """Its loads, with any fixed-end moments as couples."""
        loads = [each for each in self.acting(part, "dv") if not isinstance(each.loading, Sinking | Turning)]
        if part.ends == FIXED:
            loads += [_at(part, joint, "theta", self.reaction(joint, "theta"), 1) for joint in (part.first, part.last)]
        return loads

    def tension(self, bar: Member) -> Value:
        quantity = of_end("F", bar.ends[0])
        if quantity in self.work:
            return self.work[quantity]
        carried, link = next((joint, link) for joint, link in self.layout.links.items() if link.bar == bar)
        title = Title(quantity, self.page.label("F", bar.name), FORCE, TENSION)
        return self._record_holding(title, carried, "dv", self.hangs(carried, link.holder))

    def at_a_section(self, name: str, member: Member, distance: Expr, left: bool) -> tuple[Part, list[Quoted]]:
        """BM or SF, as seen with the member's first joint on the left."""
        part = self.layout.part_with(member)
        span, place = self.page.span(part), part.place_of(member, distance)
        forward = part.runs_with(member)
        sign = part.turn if forward or name == "SF" else -part.turn
        loads = self.acting(part, part.way)
        is_central = len(loads) == 1 and is_symmetric(part, loads) and tidy(2 * place - part.length) == 0
        is_quoted = name == "BM" and (place in (0, part.length) or is_central)  # wL²/24 and WL/8 are well known.
        if name == "BM" and self._has_statics_at(part, place) and not (part.ends == FIXED and is_quoted):
            self.page.say_once(f"For a bending moment in {part.name}, take the forces on the side of {part.first}.")
            reaction = _at(part, part.first, "dv", self.reaction(part.first, "dv"), -1)
            moment = sagging_moment(part, [reaction, *self._on_a_simple_span(part)], place, left == forward)
            return part, [(reaction, with_sign(moment, sign))]
        if self._is_a_fixed_beam(part) and not is_quoted:
            span, loads = replace(span, ends=SIMPLE), self._on_a_simple_span(part)
            self.page.say_once(f"Take {part.name} as simply supported, under its loads and its end moments.")
        quote = span.bending_moment if name == "BM" else span.shear
        results = [(each, quote(each.loading, place, left == forward)) for each in loads]
        return part, [(each, with_sign(each.signed(result), sign)) for each, result in results]


def _at(part: Part, joint: str, way: str, size: Value, sign: int) -> Acting:
    if way == "theta":
        return Acting(Moment(size, part.places[joint], mark=joint), sign * part.turn)
    return Acting(Point(size, part.places[joint], mark=joint), sign)
