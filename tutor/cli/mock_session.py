"""One sitting of `tutor mock`, and its review."""

from fractions import Fraction

import click

from tutor.cli.terminal import ask, open_page, show_question, show_result
from tutor.errors import ProblemError
from tutor.render.text import wrap
from tutor.study.practice.mocks import Mocks, attempts_in, marking_of
from tutor.study.practice.questions import question_named
from tutor.study.practice.records import Item, Mock

_KEYS = (
    "Type an answer to save it and move on. Enter skips. Or: back, go 7, flag, clear, list, figure, "
    "submit, quit (the clock stops, and `tutor mock --resume` goes on)."
)


def marks_text(marks: Fraction) -> str:
    return f"{float(marks):.2f}".rstrip("0").rstrip(".").replace("-", "−")


def sit(mocks: Mocks, identifier: str) -> None:
    with mocks.changing(identifier) as mock:
        mock.running_since = None  # Time that passed after the process was killed is not counted.
        mock.set_clock(running=True)
    click.echo(wrap(f"{mock.title}: {len(mock.items)} questions, {marks_text(mock.full_marks)} marks. {_KEYS}"))
    index = next((n for n, item in enumerate(mock.items) if not item.answer), 0)
    shown = None
    while mock.seconds_left:
        if index != shown:
            _show(mock, index)
            shown = index
        reply = ask(f"[{int(mock.seconds_left) // 60}:{int(mock.seconds_left) % 60:02} left]")
        word, _, number = reply.lower().partition(" ")
        if word == "submit":
            break
        with mocks.changing(identifier) as mock:
            mock.set_clock(running=word not in ("q", "quit"))
            try:
                index = _act(mock, index, reply, word, number)
            except ProblemError as error:
                click.echo(wrap(str(error)))
        if word in ("q", "quit"):
            click.echo("Paused. Go on with `tutor mock --resume`.")
            return
    else:
        click.echo("The time is up.")
    review(mocks.hand_in(identifier, attempts_in(mock)))


def _show(mock: Mock, index: int) -> None:
    item = mock.items[index]
    question = question_named(item.question)
    marks = marks_text(Fraction(item.marks))
    risk = f"a wrong answer loses {marks_text(Fraction(item.penalty))}" if Fraction(item.penalty) else "no penalty"
    worth = "1 mark" if marks == "1" else f"{marks} marks"
    show_question(question, f"Question {index + 1} of {len(mock.items)} ({worth}; {risk})")
    prompt = question.prompt_for(question.asked[0])
    if item.answer:
        prompt += f". You answered {item.answer}"
    click.echo(wrap(prompt))


def _act(mock: Mock, index: int, reply: str, word: str, number: str) -> int:
    """Returns the question to show next."""
    item = mock.items[index]
    if word == "go" and number.isdecimal() and 1 <= int(number) <= len(mock.items):
        return int(number) - 1
    if word == "back":
        return max(index - 1, 0)
    if word == "flag":
        item.flagged = not item.flagged
        click.echo("Flagged for review." if item.flagged else "Flag removed.")
    elif word == "clear":
        mock.answer(index, "")
    elif word == "figure":
        open_page(question_named(item.question))
    elif word in ("list", "go"):
        _list(mock)
    elif word not in ("q", "quit"):
        return _answer_and_move_on(mock, index, reply)
    return index


def _answer_and_move_on(mock: Mock, index: int, reply: str) -> int:
    if reply:
        question_named(mock.items[index].question).read(0, reply)
        mock.answer(index, reply)
    if index + 1 < len(mock.items):
        return index + 1
    _list(mock)
    return index


def _list(mock: Mock) -> None:
    states = []
    for number, item in enumerate(mock.items, start=1):
        state = f"{number}✓" if item.answer else f"{number}·"
        states.append(f"{state}?" if item.flagged else state)
    click.echo(wrap("  ".join(states) + "   (✓ answered, · blank, ? flagged). Type go and a number, or submit."))


def _outcome(item: Item) -> str:
    if item.correct is None:
        return "blank"
    return "right" if item.correct else "wrong"


def review(mock: Mock) -> None:
    click.secho(f"\nScore: {marks_text(mock.score)} out of {marks_text(mock.full_marks)}", bold=True)
    for number, item in enumerate(mock.items, start=1):
        question = question_named(item.question)
        click.echo(wrap(f"\n{number}. {_outcome(item)}, {marks_text(item.score)}  ({item.question})").lstrip())
        marking = marking_of(item)
        if marking is None:
            click.echo(wrap(f"The answer is {question.right_answer}.", "    "))
        elif not marking.correct:
            for result in marking.results:
                show_result(result)
    click.echo(wrap("\nFor any worked solution, give its name to `tutor solve`.").lstrip())
