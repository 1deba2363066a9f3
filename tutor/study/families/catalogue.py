"""Every family, by name."""

from tutor.errors import ProblemError
from tutor.reading.nodes import suggestion
from tutor.study.families import deflections, determinate, indeterminate, spans, strength
from tutor.study.families.family import Family
from tutor.study.topics import TOPICS

_FOUND = [
    each
    for module in (determinate, deflections, indeterminate, strength, spans)
    for each in vars(module).values()
    if isinstance(each, Family)
]
FAMILIES = {each.name: each for each in sorted(_FOUND, key=lambda each: list(TOPICS).index(each.topic))}


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        near = suggestion(name, FAMILIES)
        raise ProblemError(
            f"There is no family '{name}'.", near if near.startswith("Did") else "`tutor generate --list` names them."
        )
    return FAMILIES[name]
