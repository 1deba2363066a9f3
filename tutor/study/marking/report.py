"""A marking as terminal text."""

from typing import TYPE_CHECKING

from tutor.render.text import wrap

if TYPE_CHECKING:
    from tutor.study.marking.marking import Marking, Result


def marking_text(marking: "Marking") -> str:
    lines = [result_text(result) for result in marking.results]
    wrong = [result for result in marking.results if not result.correct]
    if wrong and len(marking.results) > 1:
        place = f", in {wrong[0].step}" * bool(wrong[0].step)
        lines.append("\n" + wrap(f"The first value to go wrong is {wrong[0].quantity}{place}."))
    return "\n".join(lines) + "\n"


def result_text(result: "Result") -> str:
    if not result.read_as:
        return wrap(f"It is {result.expected}.", "    ")
    name = "" if result.quantity == "answer" else f"{result.quantity}: "
    mark, verdict = (
        ("✓", "right") if result.correct else ("→", "follows through") if result.follow_through else ("✗", "wrong")
    )
    lines = [wrap(f"{mark} {name}{verdict}. Read as {result.read_as}.")]
    if not result.correct and result.slip != "misprint":
        lines.append(f"The answer is {result.expected.removesuffix('.')}.")
    if not result.correct:
        lines.append(result.diagnosis or "None of the usual slips gives your value.")
        lines += [f"See {result.step} in the worked solution."] * bool(result.step and not result.follow_through)
    lines += [result.erratum] * bool(result.erratum and result.erratum != result.diagnosis)
    return "\n".join([lines[0], *(wrap(line, "    ") for line in lines[1:])])
