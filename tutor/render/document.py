"""A solution with every formula written out as markup: all that the templates see."""

from collections.abc import Sequence
from dataclasses import field, replace

from tutor.model.units import AREA, SECOND_MOMENT, SECTION_MODULUS, Units
from tutor.notation.amounts import results
from tutor.notation.markup import Markup, Word, items_of
from tutor.notation.unicode import to_unicode
from tutor.readonly import readonly
from tutor.render.digits import PageDigits
from tutor.render.parts import Line, Part, Picture, Table, parts_of
from tutor.working import records
from tutor.working.detail import BRIEF, EXAM, FULL, Detail
from tutor.working.naming import without_place
from tutor.working.places import says_where
from tutor.working.prose import Prose
from tutor.working.selecting import steps_at
from tutor.working.solution import WorkedSolution

_MANY_METHODS = ("beam", "frame", "truss")  # For any other kind, the method's name says what the problem is.
_MOST_WITHOUT_TITLES = 10
_MOST_WITH_WORDS = 4


@readonly
class WrittenStep:
    """One numbered step of a solution."""

    title: str
    parts: list[Part] = field(default_factory=list)
    names: Sequence[str] = ()


@readonly
class Document:
    title: str
    method: str = ""
    statement: Prose = Prose()
    signs: Prose = Prose()
    picture: Picture | None = None
    steps: Sequence[WrittenStep] = ()
    answers: Sequence[Line | Table] = ()
    check: str = ""
    options: Sequence[tuple[str, Prose]] = ()
    remarks: Sequence[Prose] = ()
    detail: str = EXAM.value

    @property
    def has_numbered_steps(self) -> bool:
        return bool(self.answers) and self.detail != BRIEF.value

    def titled(self, title: str) -> "Document":
        return replace(self, title=title)


def document_of(solution: WorkedSolution, question_only: bool = False, detail: Detail = EXAM) -> Document:
    if detail is FULL and not question_only:
        solution = solution.in_full()
    steps = steps_at(solution, detail if solution.answers else FULL)
    posed = replace(_question_of(solution), signs=_signs(solution, steps))
    if question_only:  # The solution's own remarks could give the answer away.
        return posed
    units = solution.problem.units
    written = [_written(step, units) for step in steps]
    if detail is BRIEF and solution.answers:
        posed = replace(posed, signs=Prose())  # Each result says which way it acts.
        written = written if solution.cases else _as_one_argument(written)
    parts = [part for step in written for part in step.parts]
    answers = [_as_worked(answer, parts) for answer in _boxed(solution.answers, units)]
    digits = PageDigits(parts, answers)
    written = [replace(step, parts=[new for old in step.parts for new in digits.in_working(old)]) for step in written]
    check = _check(solution, detail)
    if digits.differ_from(answers):
        check += " Rounding changes a last digit in the working, but not in the answer."
    return replace(
        posed,
        detail=detail.value,
        method=_method(solution, detail),
        steps=written,
        answers=[digits.in_answer(answer) for answer in answers],
        check=check,
        remarks=[*posed.remarks, *solution.remarks],
    )


def _method(solution: WorkedSolution, detail: Detail) -> str:
    """Nothing, if the title has said it all."""
    if solution.choice and detail is FULL:
        return f"{solution.method_title}, chosen because {solution.choice}"
    return solution.method_title if solution.problem.title else ""


def _signs(solution: WorkedSolution, steps: Sequence[records.Step]) -> Prose:
    question = solution.question
    if question.signs_for is None:
        return question.signs
    names = {name for step in steps for name in step.names}
    shown = [quantity for name, quantity in solution.quantities.items() if name in names]
    return question.signs_for([*shown, *(answer.quantity for answer in solution.answers if answer.boxed)])


def _as_one_argument(steps: list[WrittenStep]) -> list[WrittenStep]:
    """A few lines need no titles."""
    parts = [part for step in steps for part in step.parts]
    if not steps or (len(steps) > 1 and len(parts) > _MOST_WITHOUT_TITLES):
        return steps
    return [WrittenStep("", parts, [name for step in steps for name in step.names])]


def _question_of(solution: WorkedSolution) -> Document:
    problem = solution.problem
    question = solution.question
    title = solution.question.title or solution.method_title
    if problem.kind in _MANY_METHODS:
        title = f"{problem.kind.capitalize()}: {title}"
    return Document(
        problem.title or title,
        statement=question.statement,
        picture=Picture(question.figure) if question.figure else None,
        options=[(chr(ord("A") + index), option) for index, option in enumerate(question.options)],
        remarks=[Prose((remark,)) for remark in problem.remarks],
    )


def _written(step: records.Step, units: Units) -> WrittenStep:
    return WrittenStep(step.title, [part for block in step.blocks for part in parts_of(block, units)], step.names)


def _both_values(answer: records.Answer) -> list[records.Answer]:
    """The textbook's approximation comes first, as it does in the working."""
    if answer.textbook is None:
        return [answer]
    by_formula = replace(answer, value=answer.textbook, words=f"{answer.words}, by the textbook formula")
    return [by_formula, replace(answer, words=f"{answer.words}, exact")]


def _boxed(answers: Sequence[records.Answer], units: Units) -> list[Line | Table]:
    boxed: list[Line | Table] = []
    shown = set()
    answers = [answer for answer in answers if answer.boxed]
    is_long = len(answers) > _MOST_WITH_WORDS
    for answer in answers:
        if answer.part_of is None:
            if is_long and answer.quantity.name in ("M", "V", "H") and (answer.quantity.joint or answer.quantity.end):
                answer = replace(answer, words="")  # M_AB and V_A speak for themselves, and can then go two abreast.
            boxed += [_answer(each, units) for each in _both_values(answer)]
        elif answer.part_of not in shown:
            shown.add(answer.part_of)
            parts = (part for block in answer.part_of.blocks for part in parts_of(block, units))
            boxed += [part for part in parts if isinstance(part, Line | Table)]
    return boxed


def _answer(answer: records.Answer, units: Units) -> Line:
    if answer.quantity.name == "stable":
        verdict = "Stable" if answer.value.value else "Unstable"
        return Line(Word(verdict), reason=Prose(("Stability",)), name=answer.value.name)
    forms = results(answer.value.value, answer.quantity.dimension, units)
    if answer.quantity.dimension in (AREA, SECTION_MODULUS, SECOND_MOMENT) and answer.value.value.is_number:
        forms = forms[-1:] if units.customary(AREA) != units else forms  # Nobody quotes a section in metres.
    words = Prose((answer.words[:1].upper() + answer.words[1:],))
    note = Prose((answer.sense,))
    if answer.where:
        note = note + ", " + answer.where if note else answer.where
    label = without_place(answer.value.label) if says_where(answer.words) else answer.value.label
    return Line(label, forms, words, note, name=answer.value.name)


def _as_worked(answer: Line | Table, working: Sequence[Part]) -> Line | Table:
    """Without a form that the working never reaches: 3√2/2, or metres where the lines are in millimetres."""
    if isinstance(answer, Table) or len(answer.forms) < 2 or not _unit_of(answer.forms[-1]):
        return answer
    worked = [form for part in working if isinstance(part, Line) for form in part.forms]
    forms = list(answer.forms)
    units = set(map(_unit_of, worked))
    if _unit_of(forms[-2]) not in {"", " rad", *units} and _unit_of(forms[-1]) in units:
        del forms[-2]
    surd = to_unicode(forms[0]).lstrip("−")
    if forms[1:] and "√" in surd and "/" in surd and not any(surd in to_unicode(form) for form in worked):
        del forms[0]
    return replace(answer, forms=forms)


def _unit_of(form: Markup) -> str:
    last = items_of(form)[-1]
    return last.text if isinstance(last, Word) else ""


def _check(solution: WorkedSolution, detail: Detail) -> str:
    if not solution.verified:
        return "Not checked: some values in this working were replaced." if solution.answers else ""
    if detail is not FULL and solution.is_approximate:
        return "The method is approximate. A second calculation with the same assumptions gives the same result."
    if detail is not FULL:
        return "The result agrees with an independent solution."
    agrees = "The result agrees"
    if solution.compared != 1:
        agrees = f"The answers and the working ({solution.compared} values) agree"
    if solution.is_approximate:
        agrees = f"The method is approximate. {agrees}"
    return f"{agrees} with {solution.route}. {solution.remark}".strip()
