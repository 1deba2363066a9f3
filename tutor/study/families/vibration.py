"""Natural frequencies of structures."""

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import beam


@family("vibration")
def mass_on_a_structure(draw: Draw) -> Data:
    """The natural frequency of a mass on a beam or a frame."""
    span, mass = draw.span(), f"{draw.number(400, 2000, 200)} kg"
    data: Data = {"kind": "beam", "EI": draw.rigidity(), "find": ["omega", "period"]}
    if draw.level == 1:
        return data | {"joints": {"A": 0, "B": draw.number(2, 4)}, "supports": {"A": "fixed"}, "masses": {"B": mass}}
    if draw.level == 2:
        joints = {"A": 0, "B": draw.number(1, span - 1), "C": span}
        return data | {"joints": joints, "supports": {"A": "pin", "C": "roller"}, "masses": {"B": mass}}
    height = draw.number(3, 5)
    return data | {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [0, height], "C": [span, height], "D": [span, 0]},
        "members": {"AB": {}, "BC": {"EI": "rigid"}, "CD": {}},
        "supports": {"A": "fixed", "D": draw.pick("fixed", "pin")},
        "masses": {"B": {"mass": f"{draw.number(4, 12)} t", "dir": "right"}},
    }


@family("vibration")
def two_masses(draw: Draw) -> Data:
    """The natural frequencies of a structure with two masses."""
    length, tonnes = draw.number(3, 4), draw.number(2, 6, 2)
    data: Data = {"EI": draw.rigidity(), "find": draw.shuffled(["omega", "omega_2"])}
    if draw.level == 3:
        masses = {"B": f"{tonnes} t", "C": f"{tonnes // 2} t"}
        return beam([length - 1, length - 1], {"A": "fixed"}, masses=masses, **data)
    floors = {"A": [0, 0], "B": [0, length], "C": [0, 2 * length], "D": [6, 2 * length], "E": [6, length], "F": [6, 0]}
    lower = draw.by_level(tonnes, 2 * tonnes)
    return data | {
        "kind": "frame",
        "joints": floors,
        "members": {"AB": {}, "BC": {}, "CD": {"EI": "rigid"}, "DE": {}, "EF": {}, "BE": {"EI": "rigid"}},
        "supports": {"A": "fixed", "F": "fixed"},
        "masses": {"B": {"mass": f"{lower} t", "dir": "right"}, "C": {"mass": f"{tonnes} t", "dir": "right"}},
    }
