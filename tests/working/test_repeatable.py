"""Python orders a set of symbols differently in each process. No answer or line may depend on that order."""

import json
import os
import subprocess
import sys

from tests.support.one_of_each import CONTINUOUS, PORTAL

_WRITE_THEM = """
import json, sys, tutor
for problem in json.load(sys.stdin):
    print(tutor.solve(tutor.loads(json.dumps(problem))).render("json"))
"""
_SHAFTS = {
    "kind": "shaft",
    "joints": {"A": 0, "B": "L"},
    "supports": {"A": "fixed"},
    "loads": [{"torque": "T", "at": "B"}],
    "cases": {
        "solid": {"section": {"shape": "circle", "d": "d"}},
        "tube": {"section": {"shape": "tube", "d": "h", "inner": "h/2"}},
    },
    "such_that": {"solid.max(tau)": "tube.max(tau)"},
    "find": ["h/d"],
}
_CUBIC = {
    "kind": "beam",
    "joints": {"A": 0, "B": "a", "C": "a + b"},
    "supports": {"A": "fixed"},
    "loads": [{"point": "P", "at": "C"}],
    "such_that": {"dv_C": "P*b^3/EI"},
    "find": ["a"],
}


def written(hash_seed):
    run = subprocess.run(
        [sys.executable, "-c", _WRITE_THEM],
        input=json.dumps([_SHAFTS, _CUBIC, CONTINUOUS, PORTAL]),
        env={**os.environ, "PYTHONHASHSEED": str(hash_seed)},
        capture_output=True,
        check=True,
        encoding="utf-8",
    )
    return run.stdout.splitlines()


def test_a_solution_is_the_same_in_every_process():
    assert written(1) == written(2)
