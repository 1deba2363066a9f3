"""Every family, by name."""

from tutor.errors import ProblemError
from tutor.exercises.family import Family
from tutor.kinds.registry import every_kind
from tutor.reading.nodes import suggestion
from tutor.study.families import (
    asking,
    collapse,
    deflections,
    determinate,
    elements,
    indeterminate,
    lateral,
    rolling,
    special,
    vibration,
)
from tutor.study.topics import TOPICS

_MODULES = (determinate, deflections, indeterminate, lateral, collapse, rolling, vibration, elements, special, asking)
_FOUND = [family for module in _MODULES for family in vars(module).values() if isinstance(family, Family)]
_FOUND += [family for kind in every_kind().values() for family in kind.families]
for _family in _FOUND:
    if _family.topic not in TOPICS:
        raise ProblemError(
            f"The family {_family.name} has the topic '{_family.topic}'.", f"Use one of: {', '.join(TOPICS)}."
        )
FAMILIES = {family.name: family for family in sorted(_FOUND, key=lambda family: list(TOPICS).index(family.topic))}


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        near = suggestion(name, FAMILIES)
        raise ProblemError(
            f"There is no family '{name}'.", near if near.startswith("Did") else "`tutor generate --list` names them."
        )
    return FAMILIES[name]
