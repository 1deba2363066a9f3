"""Questions as Moodle XML."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element, SubElement, tostring

from tutor.notation.amounts import customary
from tutor.notation.latex import to_latex
from tutor.render.figures.layout import lay_out, sketches_of
from tutor.render.figures.printed import image
from tutor.study.bank.entries import LETTERS
from tutor.study.marking.comparing import TOLERANCE, shown
from tutor.study.practice.questions import Question
from tutor.working.prose import Prose, written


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
    solution, units = question.solution, question.problem.units
    first = solution.answers[0].value if solution.answers else None
    numerical = first is not None and getattr(first.value, "is_number", False) and not first.value.is_Matrix
    options = solution.question.options
    root = Element("question", type="multichoice" if options else "numerical" if numerical else "essay")
    _text(root, "name", question.id)
    sketches = sketches_of(solution.question.figure) if solution.question.figure else []
    body = f"<p>{_html(solution.question.statement)}</p><p>{_html(solution.question.signs)}</p>"
    body += "".join(
        f'<img src="@@PLUGINFILE@@/figure{n}.png" alt="Figure" style="max-width:100%">' for n in range(len(sketches))
    )
    if first is not None and numerical and not options:
        value, usual = customary(first.value, first.dimension, units)
        unit = usual.text(first.dimension)
        body += f"<p>Enter {_html(Prose((first.label,)))}{f' in {escape(unit)}' * bool(unit)}.</p>"
        answer = _text(root, "answer", f"{float(value):.6g}", fraction="100")
        SubElement(answer, "tolerance").text = f"{abs(float(value * TOLERANCE)):.4g}"
    text = _text(root, "questiontext", body, format="html")
    for n, sketch in enumerate(sketches):
        SubElement(text, "file", name=f"figure{n}.png", path="/", encoding="base64").text = b64encode(
            image(lay_out(sketch), "png")
        ).decode()
    results = [Prose((answer.value.label, " = ", shown(answer.value, units))) for answer in solution.answers]
    feedback = results or [written(question.entry.answer), written(question.entry.explanation)]
    _text(root, "generalfeedback", "".join(f"<p>{_html(line)}</p>" for line in feedback), format="html")
    if options:
        _add_options(root, question)
    return tostring(root, encoding="unicode")


def _add_options(root: Element, question: Question) -> None:
    right, several = question.right_letters.split(", "), question.form == "multiple-select"
    SubElement(root, "single").text = "false" if several else "true"
    SubElement(root, "shuffleanswers").text = "0"
    for letter, option in zip(LETTERS, question.solution.question.options, strict=False):
        fraction = f"{100 / len(right):.5f}" if letter in right else "-100" if several else "0"
        _text(root, "answer", _html(option), fraction=fraction, format="html")


def moodle_quiz(title: str, variants: Sequence[Sequence[str]]) -> str:
    """The variants of each question share a category, from which Moodle can draw one at random."""
    parts = []
    for number, group in enumerate(variants, start=1):
        category = Element("question", type="category")
        _text(category, "category", f"$course$/top/{title.replace('/', '//')}/Question {number}")
        parts += [tostring(category, encoding="unicode"), *dict.fromkeys(group)]
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *parts, "</quiz>", ""])
