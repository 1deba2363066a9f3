"""Questions as Moodle XML."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element, SubElement, tostring

from tutor.model.units import Units
from tutor.notation.amounts import customary
from tutor.notation.latex import to_latex
from tutor.render.figures.layout import lay_out, sketches_of
from tutor.sketch.shapes import Sketch
from tutor.study.bank.entries import LETTERS
from tutor.study.marking.comparing import TOLERANCE, shown
from tutor.study.practice.questions import Question
from tutor.working.prose import Prose, written
from tutor.working.records import Answer


def _html(text: Prose) -> str:
    """Moodle sets mathematics between \\( and \\) with its own MathJax."""
    return "".join(
        escape(part).replace("\\", "&#92;") if isinstance(part, str) else f"\\({escape(to_latex(part))}\\)"
        for part in text.parts
    )


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def moodle_question(question: Question) -> str:
    """Options become multiple choice, a number a numerical question, and anything else an essay."""
    posed = question.solution.question
    root = Element("question", type=_type_of(question))
    _text(root, "name", question.id)
    sketches = sketches_of(posed.figure) if posed.figure else []
    body = f"<p>{_html(posed.statement)}</p><p>{_html(posed.signs)}</p>"
    for number in range(len(sketches)):
        body += f'<img src="@@PLUGINFILE@@/figure{number}.png" alt="Figure" style="max-width:100%">'
    if root.get("type") == "numerical":
        body += _add_numerical_answer(root, question.solution.answers[0], question.problem.units)
    _attach_figures(_text(root, "questiontext", body, format="html"), sketches)
    _add_feedback(root, question)
    if posed.options:
        _add_options(root, question)
    return tostring(root, encoding="unicode")


def _type_of(question: Question) -> str:
    if question.solution.question.options:
        return "multichoice"
    if not question.solution.answers:
        return "essay"
    first = question.solution.answers[0].value.value
    return "numerical" if getattr(first, "is_number", False) and not first.is_Matrix else "essay"


def _add_numerical_answer(root: Element, answer: Answer, units: Units) -> str:
    """Returns the sentence that asks for it. The textbook's approximation earns full marks too."""
    right = answer.value
    value, usual = customary(right.value, right.dimension, units)
    accepted = [value]
    if answer.textbook and right.value != 0:
        accepted.append(value * answer.textbook.value / right.value)
    for number in accepted:
        element = _text(root, "answer", f"{float(number):.6g}", fraction="100")
        SubElement(element, "tolerance").text = f"{abs(float(number * TOLERANCE)):.4g}"
    wanted = _html(Prose(((answer.textbook or right).label,)))
    if unit := usual.text(right.dimension):
        wanted += f" in {escape(unit)}"
    return f"<p>Enter {wanted}.</p>"


def _attach_figures(text: Element, sketches: list[Sketch]) -> None:
    from tutor.render.figures.printed import image  # It loads matplotlib, which planning a worksheet does not need.

    for number, sketch in enumerate(sketches):
        file = SubElement(text, "file", name=f"figure{number}.png", path="/", encoding="base64")
        file.text = b64encode(image(lay_out(sketch), "png")).decode()


def _add_feedback(root: Element, question: Question) -> None:
    units = question.problem.units
    values = [value for answer in question.solution.answers for value in (answer.textbook, answer.value) if value]
    results = [Prose((value.label, " = ", shown(value, units))) for value in values]
    feedback = results or [written(question.entry.answer), written(question.entry.explanation)]
    _text(root, "generalfeedback", "".join(f"<p>{_html(line)}</p>" for line in feedback), format="html")


def _add_options(root: Element, question: Question) -> None:
    right = question.right_letters.split(", ")
    several = question.form == "multiple-select"
    if_wrong = "-100" if several else "0"
    SubElement(root, "single").text = "false" if several else "true"
    SubElement(root, "shuffleanswers").text = "0"
    for letter, option in zip(LETTERS, question.solution.question.options, strict=False):
        fraction = f"{100 / len(right):.5f}" if letter in right else if_wrong
        _text(root, "answer", _html(option), fraction=fraction, format="html")


def moodle_quiz(title: str, variants: Sequence[Sequence[str]]) -> str:
    """The variants of each question share a category, from which Moodle can draw one at random."""
    parts = []
    for number, group in enumerate(variants, start=1):
        category = Element("question", type="category")
        _text(category, "category", f"$course$/top/{title.replace('/', '//')}/Question {number}")
        parts += [tostring(category, encoding="unicode"), *dict.fromkeys(group)]
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *parts, "</quiz>", ""])
