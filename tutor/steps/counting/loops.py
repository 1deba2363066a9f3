"""Naming the closed loops of a frame."""

from tutor.model.structure import Structure


def closed_loops(structure: Structure) -> list[str]:
    """Each by its joints. Members are added in turn, and one that joins two connected joints closes a loop."""
    beside: dict[str, list[str]] = {joint: [] for joint in structure.places}
    loops = []
    for member in structure.members:
        start, end = member.ends[0]
        if path := _shortest_path(beside, start, end):
            first = path.index(min(path))
            loops.append(("" if all(len(joint) == 1 for joint in path) else "-").join(path[first:] + path[:first]))
        beside[start].append(end)
        beside[end].append(start)
    return loops


def _shortest_path(beside: dict[str, list[str]], start: str, end: str) -> list[str]:
    paths = {start: [start]}
    waiting = [start]
    for joint in waiting:
        for other in beside[joint]:
            if other not in paths:
                paths[other] = [*paths[joint], other]
                waiting.append(other)
    return paths.get(end, [])
