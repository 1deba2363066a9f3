"""The supports of a beam, frame or truss, in words."""

from tutor.errors import listed
from tutor.model.geometry import UP
from tutor.model.structure import Structure, Support
from tutor.model.units import ANGLE, PLAN_AREA, ROTATIONAL_STIFFNESS, STIFFNESS, UNIT_WEIGHT
from tutor.questions.loads import Say, angle_of
from tutor.working.prose import Prose, series

_SUPPORTS = {
    "fixed": "fixed at",
    "pin": "hinged at",
    "roller": "on rollers at",
    "spring": "on a spring at",
    "wall-roller": "on rollers against a wall at",
    "guided": "guided (free only to move vertically) at",
    "sliding": "guided (free only to move horizontally) at",
}


def support_phrases(structure: Structure, say: Say, simple: bool = False) -> Prose:
    """To follow "It is". Nothing, if there are no supports. With `simple`, pins and rollers are not told apart."""
    groups: dict[tuple[str, Prose], list[str]] = {}
    for support in structure.supports:
        details = _details(support, say)
        words = _SUPPORTS[support.kind]
        if support.pontoon:
            words = "on a pontoon at"
        if support.kind in ("pin", "roller") and not details and simple:
            words = "simply supported at"
        groups.setdefault((words, details), []).append(support.joint)
    phrases = [say(f"{words} {listed(joints)}") + details for (words, details), joints in groups.items()]
    needs_comma = any(len(joints) > 1 for joints in list(groups.values())[:-1])
    return series(phrases, last=", and " if needs_comma else " and ")


def _details(support: Support, say: Say) -> Prose:
    details = []
    if len(support.holds) == 1 and support.kind in ("roller", "spring", "sliding") and support.holds[0] != UP:
        details.append(say("surface sloping at {}", (angle_of(support.holds[0].clockwise), ANGLE)))
    if support.pontoon:
        water, area = support.pontoon
        details.append(say("waterline area {}, in water of unit weight {}", (area, PLAN_AREA), (water, UNIT_WEIGHT)))
    elif support.k is not None:
        details.append(say("stiffness {}", (support.k, STIFFNESS)))
    if support.rotational_k is not None:
        details.append(say("rotational stiffness {}", (support.rotational_k, ROTATIONAL_STIFFNESS)))
    return say(" ({})", series(details)) if details else Prose()
