"""Every slip, the most particular first."""

from tutor.exercises.slip import Slip
from tutor.kinds.registry import KINDS, kind_named
from tutor.study.slips.asking import ASKING
from tutor.study.slips.by_topic import BY_TOPIC
from tutor.study.slips.displacement import DISPLACEMENT
from tutor.study.slips.elements import ELEMENTS
from tutor.study.slips.general import GENERAL
from tutor.study.slips.lateral import LATERAL
from tutor.study.slips.special import SPECIAL
from tutor.study.slips.structures import STRUCTURES
from tutor.study.slips.vibration import VIBRATION


def slips_for(kind: str) -> tuple[Slip, ...]:
    return (
        *BY_TOPIC,
        *kind_named(kind).slips,
        *ASKING,
        *SPECIAL,
        *VIBRATION,
        *LATERAL,
        *ELEMENTS,
        *DISPLACEMENT,
        *STRUCTURES,
        *GENERAL,
    )


def every_slip() -> dict[str, Slip]:
    return {slip.name: slip for kind in KINDS for slip in slips_for(kind)}


def explanation_of(name: str) -> str:
    if name == "misprint":
        return "Copying a book's wrong answer."
    found = every_slip().get(name)
    return found.explanation if found else name
