"""Finding the joint or member that a piece of text names."""

import re
from collections.abc import Collection

from tutor.errors import ProblemError, listed
from tutor.model.structure import End, Structure
from tutor.reading.nodes import Node

_JOINT_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]{0,11}'{0,2}|[0-9]{1,4}")


def new_joint_name(node: Node) -> str:
    if not _JOINT_NAME.fullmatch(node.text()):
        raise node.error(f"'{node.text()}' cannot name a joint.", "Use letters and digits, such as A or L1.")
    return node.text()


def find_joint(text: str, joints: Collection[str]) -> str | None:
    """The joint spelt so; failing that, the only one that differs in letter case alone."""
    alike = [text] if text in joints else [name for name in joints if name.lower() == text.lower()]
    return alike[0] if len(alike) == 1 else None


def joint_named(node: Node, joints: Collection[str]) -> str:
    name = find_joint(node.text(), joints)
    if name is None:
        raise node.error(f"There is no joint {node.text()}.", f"The joints are {few(joints)}.")
    return name


def find_end(text: str, joints: Collection[str]) -> End | None:
    """Two joint names, run together or joined by a hyphen."""
    parts = re.split(r" *[-–−] *| +", text)
    splits = [parts] if len(parts) > 1 else [[text[:cut], text[cut:]] for cut in range(1, min(len(text), 16))]
    named = ([find_joint(part, joints) for part in split] for split in splits if len(split) == 2)
    ends = [End(near, far) for near, far in named if near and far]
    if len(ends) > 1:
        options = listed((f"{end.near}-{end.far}" for end in ends), "or")
        raise ProblemError(f"'{text}' could mean {options}.", "Put a hyphen between the two joints.")
    return ends[0] if ends else None


def end_named(node: Node, joints: Collection[str], ends: Collection[End] | None = None) -> End:
    """The end that a member's name starts with. With `ends`, the member must be among them."""
    with node.blamed():
        end = find_end(node.text(), joints)
    if end is None:
        raise node.error(
            f"'{node.text()}' does not name two joints.",
            f"The joints are {few(joints)}; write a member like AB, or L1-U2.",
        )
    if ends is not None and end not in ends and end.opposite not in ends:
        raise node.error(f"There is no member {end}.", f"The members are {few([str(each) for each in ends])}.")
    return end


def run_named(node: Node, structure: Structure) -> list[End]:
    """The member that is named, from its first-named joint. One with joints within it comes in pieces."""
    end = end_named(node, structure.places)
    run = structure.pieces(end)
    if not run:
        raise node.error(f"There is no member {end}.", f"The members are {few([m.name for m in structure.members])}.")
    return run


def few(names: Collection[str]) -> str:
    return listed(names) if len(names) <= 12 else f"{', '.join(list(names)[:12])} and {len(names) - 12} more"
