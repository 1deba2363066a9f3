"""Fresh questions."""

from tutor.exercises.family import Data, Draw, family


@family("finite-elements")
def stepped_bar(draw: Draw) -> Data:
    """A stepped bar, by finite elements."""
    count = draw.by_level(2, 2, 3)
    elements = [{"length": draw.number(200, 600, 100), "A": draw.number(200, 1000, 100)} for _ in range(count)]
    fixed = [1] if draw.level == 1 else [1, count + 1]
    loads = [{"point": 1000 * draw.force(), "at": node} for node in range(2, count + 2) if node not in fixed]
    return {
        "kind": "bar",
        "units": "N mm",
        "E": 200000,
        "elements": elements,
        "fixed": fixed,
        "loads": loads,
        "find": ["u_2", "stress_1", "R_1"],
    }
