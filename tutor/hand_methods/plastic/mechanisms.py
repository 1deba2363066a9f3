"""Each mechanism worked by virtual work, and the one that governs."""

from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import X, approximate, components, linear_parts, same, substitute, tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.bodies import Body
from tutor.hand_methods.plastic.combinations import Combiner
from tutor.hand_methods.plastic.displacement_marks import with_displacements
from tutor.hand_methods.plastic.hinges import Hinges, title_of
from tutor.hand_methods.plastic.movement import Movement
from tutor.hand_methods.plastic.question import LOAD_FACTOR, PlasticQuestion
from tutor.hand_methods.plastic.trials import Trial
from tutor.hand_methods.plastic.unlike_hinges import in_own_distances, record_rounds
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.hand_methods.plastic.worst_place import at_midspan, measured_horizontally, record_worst_place
from tutor.mechanics.limit.kinematics import Coordinate, Mechanism
from tutor.mechanics.limit.places import as_ratio
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.units import LENGTH, RATIO
from tutor.notation.expressions import working_form
from tutor.notation.markup import Digits, Markup, Script, Word
from tutor.notation.unicode import to_unicode
from tutor.sketch.mechanisms import MechanismLabels, moving_mechanism
from tutor.sketch.shapes import Sketch
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell, Equation, Worked
from tutor.working.terms import Number, Term, Value, plain
from tutor.working.writing import Stage, write


@dataclass(frozen=True)
class Result:
    number: int
    title: str
    mechanism: Mechanism  # With every hinge in its place.
    value: Value


class Mechanisms:
    def __init__(self, work: Working, question: PlasticQuestion, hinges: Hinges) -> None:
        self.work = work
        self.question = question
        self.hinges = hinges
        self.names = hinges.names
        self.label = label_of(question.target)
        self.results: list[Result] = []
        self.lettered: dict[Expr, str] = {}  # The rotations other than θ.
        self.combined = Combiner(question.collapse, hinges).trials()
        self.several = bool(self.combined) or sum(each.value is not None for each in hinges.independent.values()) > 1

    @cached_property
    def _count_with_x(self) -> int:
        trials = [*self.hinges.independent.values(), *self.combined]
        return sum(bool(trial.free) and trial.value is not None and not at_midspan(trial) for trial in trials)

    def record(self) -> list[Result]:
        """Returns those that govern: more than one, if they tie."""
        numbers = {key: number for number, key in enumerate(self.hinges.independent, start=1)}
        self._record_independent(numbers)
        self._record_combined(numbers)
        return self._governing()

    def _record_independent(self, numbers: dict[Coordinate, int]) -> None:
        work = self.work
        if self.combined:
            work.step("Independent mechanisms")
        else:
            work.step("Mechanisms" if self.several else "Collapse mechanism")
        self._state_principle()
        idle: dict[int, str] = {}
        titles = [title_of(key, trial.mechanism, self.names) for key, trial in self.hinges.independent.items()]
        for key, trial in self.hinges.independent.items():
            title = title_of(key, trial.mechanism, self.names)
            if trial.value is None:
                idle[numbers[key]] = title
                continue
            if titles.count(title) > 1 and isinstance(key, CriticalSection):
                title += f", hinge at {self.names[key]}"
            if self.several:
                work.heading(f"Mechanism {numbers[key]}: {title}")
            self._record_trial(numbers[key], title, trial)
        if idle:
            with work.only(EXAM, FULL) if self.combined else work.only(FULL):
                self._record_idle(idle)

    def _record_combined(self, numbers: dict[Coordinate, int]) -> None:
        work = self.work
        independent = self.hinges.independent
        is_beam = self.question.structure.kind == "beam"
        if self.combined:
            work.step("Other mechanisms" if is_beam else "Combined mechanisms")
            work.explain("Adding two mechanisms can cancel the rotation of a hinge, and so reduce the internal work.")
        for number, trial in enumerate(self.combined, start=len(numbers) + 1):
            sources = [key for key in independent if trial.mechanism.amount(key) != 0]
            opened = {section for key in sources for section in independent[key].mechanism.hinges}
            closed = [name for s, name in self.names.items() if s in opened and s not in trial.mechanism.hinges]
            title = "beam" if is_beam else " + ".join(str(numbers[key]) for key in sources)
            heading = f"Mechanism {number}"
            if not is_beam:
                heading += f": {listed(numbers[key] for key in sources)} combined"
            if closed:
                heading += f", with no {'hinge' if self.hinges.bends else 'yielding'} at {listed(closed)}"
            work.heading(heading)
            self._record_trial(number, title, trial)

    def _state_principle(self) -> None:
        work = self.work
        factored = "Multiply every load by $λ$. " if self.question.target == LOAD_FACTOR else ""
        inside = "plastic moment × hinge rotation" if self.hinges.bends else "yield force × change of length"
        work.say(f"{factored}By virtual work, $W_e$ (load × displacement) equals $W_i$ ({inside}).")
        which = "for each mechanism" if self.several else "at collapse"
        work.idea(f"{factored}By virtual work, external work = internal work {which}.")

    def _record_idle(self, idle: dict[int, str]) -> None:
        work = self.work
        trials = dict(enumerate(self.hinges.independent.values(), start=1))
        work.heading(f"{_mechanisms_numbered(list(idle))}: {listed(idle.values())}")
        work.figure(
            "Mechanisms for combining",
            lambda: [
                replace(self._sketch(trials[n].work, loaded=False), width=170, height=110, title=f"{n}: {title}")
                for n, title in idle.items()
            ],
        )
        rows = [[str(n), trials[n].work.external.value, Worked(trials[n].work.internal)] for n in idle]
        work.table(["Mechanism", "$W_e$", "$W_i$"], rows)
        if len(idle) > 1:
            work.say("These give no value of {} by themselves. They are used only in combinations.", self.label)
        else:
            work.say("This gives no value of {} by itself. It is used only in combinations.", self.label)

    def _sketch(self, virtual: VirtualWork, loaded: bool = True, floating: Body | None = None) -> Sketch:
        """Drawn with each hinge in its final place, and labelled as the working has it."""
        places = {X: virtual.near, **virtual.settled}
        general = virtual.mechanism
        placed = general.changed(lambda value: value.xreplace(places), lambda at: substitute(at, places))
        labels = MechanismLabels(
            self.names,
            {section: write(virtual.strain(section), Stage.SYMBOLS) for section in general.hinges},
            {
                (name, index): write(virtual.rotation(part.turn), Stage.SYMBOLS)
                for name, parts in general.parts.items()
                for index, part in enumerate(parts)
                if part.turn != 0
            },
            [section for section in general.hinges if general.places[section].has(X)][:1],
        )
        centre = None
        if floating:
            centre = Vector(*(substitute(along, places) for along in (floating.centre.x, floating.centre.y)))
        sketch = moving_mechanism(placed, self.work.units, labels, loaded, centre)
        return with_displacements(sketch, virtual, self.names, self.work.units) if loaded else sketch

    def _record_trial(self, number: int, title: str, trial: Trial) -> None:
        work = self.work
        is_true = not trial.free and same(trial.value, self.question.collapse.value)
        central = at_midspan(trial)
        level = None if central else measured_horizontally(trial)
        trial = central or level or trial
        general = (is_true and in_own_distances(trial, self.names)) or trial
        movement = Movement(work, general.work, self.names, self.lettered)
        virtual = movement.virtual
        lead = self._hinges_in_words(general, is_true, bool(central), bool(level))
        if movement.by_theta and not self.several:
            work.idea("Let {} rotate by $θ$.", movement.by_theta)
        with work.only(EXAM, FULL) if self.several else nullcontext():
            caption = f"Mechanism {number}" if self.several else "The collapse mechanism"
            work.figure(caption, lambda: self._sketch(virtual, floating=movement.floating))
            movement.record(lead)
        external, internal = self._record_work(number, title, movement)
        formula = self._solved(general, external, internal)
        label = self._numbered(number) if self.several else self.label
        x = virtual.near
        if trial.free:
            work.show(label, formula, RATIO)
            letter = f"x_{number}" if self._count_with_x > 1 else "x"
            place = record_worst_place(work, f"x_{number}", letter, trial, formula, self.label)
            formula = formula.where({X: plain(place)})
            x = place.value
        elif virtual.settled:
            work.show(label, formula, RATIO)
            places = record_rounds(work, number, general, formula, self.label)
            formula = Number(formula.value, formula.inputs).where(places)
        target = self.question.target
        value = work.let(f"{target.key}_mechanism{number}", formula, target.dimension, label=label)
        self.results.append(Result(number, title, trial.placed(x), value))

    def _record_work(self, number: int, title: str, movement: Movement) -> tuple[Value, Value]:
        """The brief working has the work equation, without naming its two sides."""
        work, virtual = self.work, movement.virtual
        with work.only(EXAM, FULL):
            external = work.let(f"We_{number}", virtual.external, label="W_e", reason="External work")
            internal = work.let(f"Wi_{number}", virtual.internal, label="W_i", reason="Internal work")
            work.add(Equation(plain(external), plain(internal), work.prose("$W_e = W_i$")))
        with work.only(BRIEF):
            inside = replace(virtual, letters={}).internal if self.several else virtual.internal
            reason = self._hinges_in_brief(virtual.mechanism)
            if self.several:
                kind = "Combined" if "+" in title else title[0].upper() + title[1:]
                reason = work.prose(f"{kind}. {{}}", reason)
                if movement.by_theta:
                    reason += work.prose(". {} rotates by $θ$", movement.by_theta)
            work.add(Equation(virtual.external, inside, reason, numbers=False))
            if len(virtual.mechanism.hinges) > 1 and not self.several:
                work.add(Equation(plain(external), plain(internal), work.prose("That is")))
        return external, internal

    def _hinges_in_brief(self, mechanism: Mechanism) -> Prose:
        places = []
        for section in mechanism.hinges:
            place = Prose((self.names[section],))
            if section.is_inner and self.names[section] not in self.question.problem.subject.places:
                distance = mechanism.places[section], LENGTH
                place += self.work.prose(f" ({{}} from {section.member.start.name})", distance)
            places.append(place)
        if any(section.kind == "bar" for section in mechanism.hinges):
            return self.work.prose("Yielding at {}", series(places))
        return self.work.prose("Hinges at {}" if len(places) > 1 else "Hinge at {}", series(places))

    def _numbered(self, number: int) -> Markup:
        label = self.label
        if isinstance(label, Script) and label.below is not None:
            return Script(label.base, Word(f"{to_unicode(label.below)}{number}"))
        return Script(label, Digits(str(number)))

    def _hinges_in_words(self, trial: Trial, is_true: bool, is_central: bool, is_level: bool) -> Prose:
        work = self.work
        mechanism = trial.mechanism
        hinges = [self.names[section] for section in mechanism.hinges if section.kind != "bar"]
        if not hinges:
            return Prose()
        lead = work.prose(f"{'Hinges form' if len(hinges) > 1 else 'A hinge forms'} at {listed(hinges)}.")
        peaks = [section for section in mechanism.hinges if section.kind == "peak"]
        if not peaks:
            return lead
        if is_central:
            return lead + f" By symmetry, {self.names[peaks[0]]} is at the middle of {peaks[0].member.name}."
        places = series([self._place_in_words(section, trial, is_level) for section in peaks])
        if trial.free or trial.work.settled:
            return lead + work.prose(" Take {}.", places)
        if is_true:
            return lead + work.prose(" By repeated trials, the shear force is zero with {}.", places)
        return lead + work.prose(" As a trial, take {}.", places)

    def _place_in_words(self, section: CriticalSection, trial: Trial, is_level: bool) -> Prose:
        member = section.member
        place = trial.mechanism.places[section]
        lead = f"{self.names[section]} at"
        if is_level:
            place = tidy(place * member.along.x)
            place = -place if trial.work.size(place) < 0 else place
            lead += " a horizontal distance"
        return self.work.prose(f"{lead} {{}} from {member.start.name}", (place, LENGTH))

    def _solved(self, trial: Trial, external: Value, internal: Value) -> Term:
        """The work equation rearranged, with θ cancelled."""
        symbol = trial.sought.symbol
        sources = (external.name, internal.name)
        sides = (internal, external) if trial.sought.sense > 0 else (external, internal)
        balance = tidy((sides[0].value - sides[1].value).xreplace({trial.work.unit: tidy(1)}))
        slopes, rest = linear_parts(balance, [symbol])
        top, bottom = rest, tidy(-slopes.get(symbol, 0))
        if trial.free:
            top, bottom = (each.expression for each in as_ratio(tidy(top / bottom)))
            if trial.work.size(bottom) < 0:
                top, bottom = -top, -bottom
        if bottom.is_Rational and "/" in to_unicode(working_form(bottom * symbol * trial.work.unit)):
            over, under = bottom.as_numer_denom()  # It was printed as a fraction, so turn that over.
            return Number(top, sources) * under / Number(over, sources)
        return Number(top, sources) / Number(bottom, sources)

    def _governing(self) -> list[Result]:
        work = self.work
        target = self.question.target
        sense = self.question.sought.sense
        sample = self.question.collapse.response.structure.ordering.sample
        best = min(self.results, key=lambda result: sense * sample(result.value.value))
        tied = [result for result in self.results if same(result.value.value, best.value.value)]
        if len(self.results) == 1:
            work.keep(target, best.value)
            return tied
        work.step("Collapse load" if sense > 0 else "Required plastic moment")
        rows = [
            [str(result.number), result.title, self._yielding(result.mechanism), _entry(result.value)]
            for result in self.results
        ]
        with work.only(EXAM, FULL) if len(rows) > 2 else work.only(FULL):
            work.table(["Mechanism", "Type", "Hinges at" if self.hinges.bends else "Yields at", self.label], rows)
        if sense > 0:
            work.explain("By the upper bound theorem, no mechanism gives less than the true collapse load.")
        else:
            work.explain("The members must be strong enough to prevent every mechanism.")
        if len(tied) > 1:
            work.say(f"{_mechanisms_numbered([result.number for result in tied])} give the same value.")
        work.let(target, tied[0].value, reason=f"The {'lowest' if sense > 0 else 'highest'} value governs")
        needed = work["hinges_needed"]
        if len(tied) == 1 and len(best.mechanism.hinges) < needed.value and self.hinges.bends:
            work.say("This mechanism has fewer than {} hinges, so the collapse is partial.", needed)
        return tied

    def _yielding(self, mechanism: Mechanism) -> str:
        return ", ".join(self.names[section] for section in mechanism.hinges)


def _mechanisms_numbered(numbers: list[int]) -> str:
    return f"Mechanisms {listed(numbers)}" if len(numbers) > 1 else f"Mechanism {numbers[0]}"


def _entry(value: Value) -> Cell:
    """Decimals compare at a glance."""
    if value.value.is_number or len(components(value.value)) > 1:
        return value
    return Number(approximate(value.value), value.inputs)
