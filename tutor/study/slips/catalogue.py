"""Every slip, the most particular first."""

from tutor.study.slips.general import GENERAL
from tutor.study.slips.structures import STRUCTURES

SLIPS = (*STRUCTURES, *GENERAL)


def explanation_of(name: str) -> str:
    explanations = {each.name: each.explanation for each in SLIPS} | {"misprint": "Copying a book's wrong answer."}
    return explanations.get(name, name)
