"""A load of a type that the tutor does not know is an error. If both sides skipped it, they would agree."""

from dataclasses import dataclass, replace

import pytest
from sympy import Expr, Integer

from tests.support.one_of_each import PROBLEMS
from tests.support.solving import problem
from tutor.errors import SelfCheckError
from tutor.hand_methods.registry import method_named
from tutor.hand_methods.solving import work_out
from tutor.model.single_span import SingleSpan
from tutor.model.structure import Structure
from tutor.working.recorder import Working


@dataclass(frozen=True)
class Prestress:
    member: str
    size: Expr


@dataclass(frozen=True)
class Impact:
    joint: str
    size: Expr


POSED = {method: problem(data) for method, data in PROBLEMS.items()}
LOADED = [method for method, posed in POSED.items() if isinstance(posed.subject, Structure | SingleSpan)]
NEW_LOADS = [Prestress("AB", Integer(50)), Impact("B", Integer(50))]
WITHOUT_LOADS = ("indeterminacy", "natural-frequency")  # No load changes their answers.


def with_load(method, load):
    posed = POSED[method]
    return replace(posed, subject=replace(posed.subject, loads=(*posed.subject.loads, load)))


@pytest.mark.parametrize("load", NEW_LOADS, ids=["on a member", "on a joint"])
@pytest.mark.parametrize("method", LOADED)
def test_no_method_answers(method, load):
    with pytest.raises((SelfCheckError, AssertionError, AttributeError)) as refusal:
        work_out(with_load(method, load), method)
    assert type(load).__name__ in str(refusal.value.__cause__ or refusal.value)


@pytest.mark.parametrize("method", [method for method in LOADED if method not in WITHOUT_LOADS])
def test_each_side_refuses_it_alone(method):
    posed = with_load(method, NEW_LOADS[0])
    with pytest.raises(AssertionError, match="Prestress"):
        method_named(method).reference(posed).measure(posed.find[0])
    work = Working(posed.units, posed.ordering)
    work.problem = posed
    work.step("Data")
    with pytest.raises(AssertionError, match="Prestress"):
        method_named(method).solve(posed, work)
