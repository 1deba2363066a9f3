"""Short ways to solve a problem and compare the result."""

import sympy
import yaml

import tutor
from tutor.algebra.exact import symbol
from tutor.hand_methods.solving import work_out
from tutor.render.document import document_of

_NAMES = "a b c d e h h1 h2 k l q w A E G H I L M P Q R T W AE EI Mp fy alpha delta".split()


def expr(text):
    """An expected value, with the product's positive symbols."""
    return sympy.sympify(str(text), locals={name: symbol(name) for name in _NAMES}, rational=True)


def problem(source, **changes):
    """From YAML text or a dict, with any top-level keys replaced."""
    data = yaml.load(source, yaml.BaseLoader) if isinstance(source, str) else source
    return tutor.loads(yaml.safe_dump({**data, **changes}, sort_keys=False, allow_unicode=True))


def worked(source, method=None, overrides=None, **changes):
    return work_out(problem(source, **changes), method, overrides)


def agrees(got, expected, tolerance=0):
    """Exactly, or within a relative tolerance."""
    expected = expr(expected)
    if tolerance:
        return abs(float(got) - float(expected)) <= tolerance * abs(float(expected)) + 1e-12
    return sympy.simplify(got - expected) == 0


def assert_values(solution, expected, tolerance=0):
    """Named values of the working, answers or not."""
    got = {name: solution.values[name].value for name in expected}
    wrong = {name: got[name] for name, value in expected.items() if not agrees(got[name], value, tolerance)}
    assert not wrong, f"got {wrong}, expected { {name: expected[name] for name in wrong} }"


def assert_answers(source, method, expected, tolerance=0, **changes):
    """Ask for each expected quantity, and compare."""
    solution = worked(source, method, find=list(expected), **changes)
    assert solution.verified
    for answer in solution.answers:
        name = str(answer.quantity)
        assert agrees(answer.value.value, expected[name], tolerance), f"{name} = {answer.value.value}"
    assert len(solution.answers) == len(expected)
    return solution


def remarks_of(solution):
    """Those under the question, as one text."""
    return " ".join(map(str, document_of(solution).remarks))
