"""One sitting of `tutor practice`."""

from contextlib import suppress
from random import Random

import click
from sympy import Expr

from tutor.cli.terminal import ask, open_page, show_hint, show_question, show_result
from tutor.errors import ProblemError
from tutor.render.document import document_of
from tutor.render.text import box, section_text, wrap
from tutor.study.marking.results import Marking, Result
from tutor.study.practice.choosing import Pool, attempt_of
from tutor.study.practice.guiding import hints, prompts
from tutor.study.practice.progress import Progress
from tutor.study.practice.questions import Question, question_named
from tutor.study.topics import TOPICS

_KEYS = "Type your answer, or: hint, guide (step by step), figure, show (give up), quit. h, g, s and q will do."


class Quit(Exception):
    pass


def practise(
    progress: Progress, pool: Pool, first: str | None, count: int | None, seed: int | None, guided: bool
) -> None:
    random = Random(seed)
    done = 0
    right = 0
    click.echo(wrap(_KEYS))
    with suppress(Quit):
        while count is None or done < count:
            question = question_named(first if first and not done else pool.next_for(progress.attempts(), random))
            correct = _put(question, done + 1, progress, guided)
            done += 1
            if correct:
                right += 1
            _offer_solution(question, wanted=not correct, last=done == count)
    click.echo(f"\n{right} right out of {done}. Your progress is saved; see it with `tutor progress`.")


def _put(question: Question, number: int, progress: Progress, guided: bool) -> bool:
    """Returns whether the student got it right."""
    topic = TOPICS.get(question.entry.topic, "Your own")
    show_question(question, f"Question {number}: {topic} ({question.id})")
    turn = Turn(question)
    marking = turn.guided() if guided and question.marker else turn.unguided()
    progress.record(attempt_of(question, turn.answers, marking, turn.hints_used))
    if marking is None:
        return False
    if not turn.already_shown:
        for result in marking.results:
            show_result(result)
    return marking.correct


def _offer_solution(question: Question, wanted: bool, last: bool) -> None:
    document = document_of(question.solution)
    steps = "".join(map(section_text, document.steps))
    if not document.answers:  # A concept question's explanation is always shown.
        click.echo(steps, nl=False)
    elif wanted or last:
        if wanted and ask("Enter for the worked solution").lower() in ("q", "quit"):
            raise Quit
        click.echo(steps + "\n" + box(document.answers))
    if not last:
        _wait_for_the_next(question, steps)


def _wait_for_the_next(question: Question, steps: str) -> None:
    while reply := ask("Enter for the next question; s: solution, figure: solution with figures, q: quit").lower():
        if reply in ("q", "quit"):
            raise Quit
        if reply in ("f", "figure"):
            open_page(question, with_solution=True)
        else:
            click.echo(steps)


class Turn:
    """One question, up to the student's answer. A marking of None means that they gave up."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.hints_used = 0
        self.already_shown = False
        self.answers: list[str] = []
        self._hints = iter(hints(question))

    def _reply(self, prompt: str) -> str:
        """An answer, or "g" or "s". The other keys are dealt with here."""
        while True:
            reply = ask(prompt)
            key = {"hint": "h", "guide": "g", "figure": "f", "show": "s", "quit": "q"}.get(reply.lower(), reply)
            if key == "q":
                raise Quit
            if key == "h" and (hint := next(self._hints, None)):
                self.hints_used += 1
                show_hint(hint)
            elif key == "h":
                click.echo("There are no more hints.")
            elif key == "f" and not (reply == "f" and len(self.question.entry.options) > 5):
                open_page(self.question)
            elif key:
                return key

    def unguided(self) -> Marking | None:
        names = self.question.asked
        while len(self.answers) < len(names):
            reply = self._reply(str(self.question.prompt_for(names[len(self.answers)])))
            if reply == "s":
                return None
            if reply == "g" and self.question.marker:
                return self.guided()
            try:
                self.question.read(len(self.answers), reply)
                self.answers.append(reply)
            except ProblemError as error:
                click.echo(wrap(str(error)))
        return self.question.mark(self.answers)

    def guided(self) -> Marking | None:
        marker = self.question.marker
        assert marker is not None
        self.hints_used += 1
        self.already_shown = True
        self.answers = []
        mistakes: dict[str, Expr] = {}
        results: list[Result] = []
        step = ""
        click.echo("Give each value in turn. s shows the one asked for.")
        for prompt in prompts(self.question):
            if prompt.step != step:
                step = prompt.step
                click.secho(f"\n{step}", bold=True)
            result = None
            while result is None:
                reply = self._reply(f"{prompt.text} =")
                try:
                    result, value = (
                        marker.reveal(prompt.name)
                        if reply in ("s", "g")
                        else marker.mark_one(prompt.name, reply, mistakes)
                    )
                except ProblemError as error:
                    click.echo(wrap(str(error)))
            show_result(result)
            results.append(result)
            self.answers.append(reply)
            if not result.correct and not result.follow_through and value is not None:
                mistakes[prompt.name] = value
        return Marking(tuple(results))
