"""Every slip, the most particular first."""

from tutor.study.slips.by_topic import BY_TOPIC
from tutor.study.slips.displacement import DISPLACEMENT
from tutor.study.slips.general import GENERAL
from tutor.study.slips.structures import STRUCTURES

SLIPS = (*BY_TOPIC, *DISPLACEMENT, *STRUCTURES, *GENERAL)


def explanation_of(name: str) -> str:
    explanations = {each.name: each.explanation for each in SLIPS} | {"misprint": "Copying a book's wrong answer."}
    return explanations.get(name, name)
