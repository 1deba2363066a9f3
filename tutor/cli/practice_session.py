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
    random, done, right = Random(seed), 0, 0
    click.echo(wrap(_KEYS))
    with suppress(Quit):
        while count is None or done < count:
            question = question_named(first if first and not done else pool.next_for(progress.attempts(), random))
            show_question(
                question, f"Question {done + 1}: {TOPICS.get(question.entry.topic, 'Your own')} ({question.id})"
            )
            turn = Turn(question)
            marking = turn.guided() if guided and question.marker else turn.unguided()
            progress.record(attempt_of(question, turn.answers, marking, turn.hints_used))
            done, right = done + 1, right + bool(marking and marking.correct)
            for result in marking.results if marking and not turn.already_shown else ():
                show_result(result)
            _offer_solution(question, wanted=not (marking and marking.correct), last=done == count)
    click.echo(f"\n{right} right out of {done}. Your progress is saved; see it with `tutor progress`.")


def _offer_solution(question: Question, wanted: bool, last: bool) -> None:
    document = document_of(question.solution)
    if wanted and document.answers and ask("Enter for the worked solution").lower() in ("q", "quit"):
        raise Quit
    for step in document.steps if wanted or not document.answers or last else ():
        click.echo(section_text(step), nl=False)
    if document.answers and (wanted or last):
        click.echo("\n" + box(document.answers))
    while not last and (
        reply := ask("Enter for the next question; s: solution, figure: solution with figures, q: quit").lower()
    ):
        if reply in ("q", "quit"):
            raise Quit
        if reply in ("f", "figure"):
            open_page(question, with_solution=True)
        else:
            click.echo("".join(map(section_text, document.steps)))


class Turn:
    """One question, up to the student's answer. A marking of None means that they gave up."""

    def __init__(self, question: Question) -> None:
        self.question, self.hints_used, self.already_shown = question, 0, False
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
        self.hints_used, self.already_shown, self.answers = self.hints_used + 1, True, []
        mistakes: dict[str, Expr] = {}
        results: list[Result] = []
        step = ""
        click.echo("Give each value in turn. s shows the one asked for.")
        for prompt in prompts(self.question):
            if prompt.step != step:
                click.secho(f"\n{(step := prompt.step)}", bold=True)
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
