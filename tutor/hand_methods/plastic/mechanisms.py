"""Each mechanism worked by virtual work, and the one that governs."""

from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import X, approximate, components, linear_parts, same, tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.combinations import Combiner
from tutor.hand_methods.plastic.hinges import Hinges, title_of
from tutor.hand_methods.plastic.movement import record_movement
from tutor.hand_methods.plastic.question import LOAD_FACTOR, PlasticQuestion
from tutor.hand_methods.plastic.trials import Trial
from tutor.hand_methods.plastic.unlike_hinges import in_own_distances, record_rounds
from tutor.mechanics.limit.kinematics import Coordinate, Mechanism
from tutor.mechanics.limit.places import as_ratio, slope_numerator, stationary_places
from tutor.model.units import LENGTH, RATIO
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, NOUGHT, Digits, Markup, Script, Word, row
from tutor.notation.unicode import to_unicode
from tutor.sketch.mechanisms import moving_mechanism
from tutor.sketch.shapes import Sketch
from tutor.working.naming import label_of
from tutor.working.prose import series
from tutor.working.recorder import Working
from tutor.working.records import Cell, Equation, Fixed, Worked
from tutor.working.terms import Number, Term, Value, plain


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

    def record(self) -> list[Result]:
        """Returns those that govern: more than one, if they tie."""
        numbers = {key: number for number, key in enumerate(self.hinges.independent, start=1)}
        self._record_independent(numbers)
        self._record_combined(numbers)
        return self._governing()

    def _record_independent(self, numbers: dict[Coordinate, int]) -> None:
        self.work.step("Independent mechanisms", self._principle())
        idle: dict[int, str] = {}
        for key, trial in self.hinges.independent.items():
            title = title_of(key, trial.mechanism, self.names)
            if trial.value is None:
                idle[numbers[key]] = title
            else:
                self.work.heading(f"Mechanism {numbers[key]}: {title}")
                self._record_trial(numbers[key], title, trial)
        if idle:
            self._record_idle(idle)

    def _record_combined(self, numbers: dict[Coordinate, int]) -> None:
        work = self.work
        independent = self.hinges.independent
        if combined := Combiner(self.question.collapse, self.hinges).trials():
            work.step("Combined mechanisms", "Adding mechanisms can close a hinge, and so save the work done in it.")
        for number, trial in enumerate(combined, start=len(numbers) + 1):
            sources = [key for key in independent if trial.mechanism.amount(key) != 0]
            opened = {section for key in sources for section in independent[key].mechanism.hinges}
            closed = [name for s, name in self.names.items() if s in opened and s not in trial.mechanism.hinges]
            work.heading(f"Mechanism {number}: combining {listed(numbers[key] for key in sources)}")
            if closed:
                work.say(f"They are added in the proportion that cancels the yielding at {listed(closed)}.")
            self._record_trial(number, " + ".join(str(numbers[key]) for key in sources), trial)

    def _principle(self) -> str:
        principle = (
            "Give each mechanism a small movement. The external work $W_e$ is each load times the distance "
            "that it moves. It equals the internal work $W_i$, which is each strength times the yielding there."
        )
        if self.question.target == LOAD_FACTOR:
            return f"Multiply every load by $λ$. {principle}"
        return principle

    def _record_idle(self, idle: dict[int, str]) -> None:
        work = self.work
        trials = dict(enumerate(self.hinges.independent.values(), start=1))
        work.heading(f"{_mechanisms_numbered(list(idle))}: {listed(idle.values())}")
        work.figure(
            "Mechanisms for combining",
            lambda: [
                replace(self._sketch(trials[n], trials[n].mechanism), width=200, height=150, title=f"{n}: {title}")
                for n, title in idle.items()
            ],
        )
        rows = [[str(n), trials[n].work.external.value, Worked(trials[n].work.internal)] for n in idle]
        work.table(["Mechanism", "$W_e$", "$W_i$"], rows)
        if len(idle) > 1:
            work.say("Alone, these give no value for {}, so they matter only in combination.", self.label)
        else:
            work.say("Alone, this gives no value for {}, so it matters only in combination.", self.label)

    def _sketch(self, trial: Trial, mechanism: Mechanism) -> Sketch:
        strains = {section: trial.work.magnitude(value) for section, value in trial.mechanism.hinges.items()}
        return moving_mechanism(mechanism, self.work.units, self.names, strains, loaded=trial.value is not None)

    def _record_trial(self, number: int, title: str, trial: Trial) -> None:
        is_true = not trial.free and same(trial.value, self.question.collapse.value)
        general = (is_true and in_own_distances(trial, self.names)) or trial
        work = self.work
        virtual = general.work
        self._record_places(general, is_true)
        work.figure(f"Mechanism {number}", lambda: self._sketch(trial, trial.placed(virtual.near)))
        record_movement(work, virtual, self.names)
        external = work.let(f"We_{number}", virtual.external, label="W_e", reason="External work")
        internal = work.let(f"Wi_{number}", virtual.internal, label="W_i", reason="Internal work")
        work.add(Equation(plain(external), plain(internal), work.prose("$W_e = W_i$")))
        formula = self._solved(general, external, internal)
        x = virtual.near
        if trial.free:
            place = self._record_worst_place(number, trial, formula)
            formula = formula.where({X: plain(place)})
            x = place.value
        elif virtual.settled:
            work.show(self._numbered(number), formula, RATIO)
            places = record_rounds(work, number, general, formula, self.label)
            formula = Number(formula.value, formula.inputs).where(places)
        target = self.question.target
        value = work.let(f"{target.key}_mechanism{number}", formula, target.dimension, label=self._numbered(number))
        self.results.append(Result(number, title, trial.placed(x), value))

    def _numbered(self, number: int) -> Markup:
        label = self.label
        if isinstance(label, Script) and label.below is not None:
            return Script(label.base, Word(f"{to_unicode(label.below)}{number}"))
        return Script(label, Digits(str(number)))

    def _record_places(self, trial: Trial, is_true: bool) -> None:
        work = self.work
        mechanism = trial.mechanism
        hinges = [self.names[section] for section in mechanism.hinges if section.kind != "bar"]
        lead = f"{'Hinges form' if len(hinges) > 1 else 'A hinge forms'} at {listed(hinges)}."
        peaks = [section for section in mechanism.hinges if section.kind == "peak"]
        places = [
            work.prose(f"{self.names[s]} at {{}} from {s.member.start.name}", (mechanism.places[s], LENGTH))
            for s in peaks
        ]
        if trial.free and len(peaks) > 1:
            work.say(lead + " Put {}. Like hinges stand in like places.", series(places))
        elif trial.free or trial.work.settled:
            work.say(lead + " Put {}.", series(places))
        elif peaks and is_true:
            work.say(
                lead
                + " Under a spread load, each hinge is moved to the peak of the last trial's moment diagram until none "
                "moves. That puts {}. The moments at collapse, below, confirm that the shear is zero there.",
                series(places),
            )
        elif peaks:
            work.say(lead + " As a trial, put {}.", series(places))
        elif hinges:
            work.say(lead)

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
        return Number(top, sources) / Number(bottom, sources)

    def _record_worst_place(self, number: int, trial: Trial, formula: Term) -> Value:
        work = self.work
        section = trial.free[0]
        work.show(self._numbered(number), formula, RATIO)
        slope = slope_numerator(formula.value)
        lead = next(iter(components(slope.coefficients[-1]).items()))
        equation = slope.scaled(1 / (lead[0] * lead[1])).expression.as_content_primitive()[1]
        extreme = "least" if trial.sought.sense > 0 else "greatest"
        rule = "Its derivative is zero when {}."
        if formula.value.as_numer_denom()[1].has(X):
            rule = "For a fraction $u/v$, the derivative is zero when $vu′ − uv′ = 0$, which here reduces to {}."
        work.say(
            f"The hinge forms where {{}} is {extreme}. {rule}",
            self.label,
            row(working_form(equation), EQUALS, NOUGHT),
        )
        root = Number(_root_of(trial, formula.value), formula.inputs)
        return work.let(f"x_{number}", root, LENGTH, label="x", reason=f"The root that lies in {section.member.name}")

    def _governing(self) -> list[Result]:
        work = self.work
        target = self.question.target
        sense = self.question.sought.sense
        sample = self.question.collapse.response.structure.ordering.sample
        best = min(self.results, key=lambda result: sense * sample(result.value.value))
        tied = [result for result in self.results if same(result.value.value, best.value.value)]
        work.step("Collapse")
        if len(self.results) > 1:
            rows = [
                [str(result.number), result.title, self._yielding(result.mechanism), _entry(result.value)]
                for result in self.results
            ]
            work.table(["Mechanism", "Kind", "Yields at", self.label], rows)
            work.say(
                "No mechanism can give less than the true collapse load, so the least value governs."
                if sense > 0
                else "The members must be strong enough for every mechanism, so the greatest value governs."
            )
        if len(tied) > 1:
            yielding = (self.names[s] for s in self.names if any(s in result.mechanism.hinges for result in tied))
            work.say(f"Mechanisms that tie can move together, so there is yielding at all of {listed(yielding)}.")
        work.let(target, tied[0].value, reason=_mechanisms_numbered([result.number for result in tied]))
        return tied

    def _yielding(self, mechanism: Mechanism) -> str:
        return ", ".join(self.names[section] for section in mechanism.hinges)


def _mechanisms_numbered(numbers: list[int]) -> str:
    return f"Mechanisms {listed(numbers)}" if len(numbers) > 1 else f"Mechanism {numbers[0]}"


def _entry(value: Value) -> Cell:
    """Decimals compare at a glance."""
    if value.value.is_number:
        return Fixed(value, 3) if 0.1 < value.value < 1e5 else value
    return Number(approximate(value.value), value.inputs) if len(components(value.value)) == 1 else value


def _root_of(trial: Trial, formula: Expr) -> Expr:
    """The trial's own, unless a replaced value has changed the formula."""
    if formula == trial.formula:
        return trial.work.near
    roots = stationary_places(formula, trial.free[0], trial.mechanism.assembly.structure.ordering)
    return min(roots, key=lambda root: abs(trial.work.size(root - X)), default=trial.work.near)
