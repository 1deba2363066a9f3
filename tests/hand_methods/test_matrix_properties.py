"""On random structures, the stiffness method and Kani's method equal the reference solver and print cleanly."""

import re
from random import Random

import pytest

import tutor
from tests.support import random_structures
from tests.support.solving import problem
from tutor.algebra.exact import same
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse

UNTIDY = re.compile(r"[+−] −|[ (]0 ×|× 0(?![.\d])")


def anything(random):
    """A beam or frame, with some members extensible, rigid, released, heated or made the wrong length."""
    data = random.choice([random_structures.beam, random_structures.frame, random_structures.frame])(random, True)
    data |= {"alpha": "1e-5", "depth": 0.5, "releases": {}}
    for name, member in data["members"].items():
        if random.random() < 0.3:
            member["AE"] = 200000
        if random.random() < 0.2:
            member["EI"] = "rigid"
        if random.random() < 0.1:
            data["releases"][name[:: random.choice([1, -1])]] = random.choice(["moment", "shear", "axial"])
        if random.random() < 0.15:
            strain = random.choice([{"temperature": {"top": 10, "bottom": 40}}, {"lack_of_fit": 0.002}])
            data["loads"].append({**strain, "member": name})
    return data


def truss(random):
    joints = {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, 3], "E": [8, 3]}
    members = {
        name: {"AE": random.choice([50000, 80000])} for name in random.sample("AB BC AD BD CD BE CE DE".split(), 7)
    }
    kinds = ["pin", "pin", "roller", {"type": "roller", "angle": 45}, {"type": "spring", "k": 900}]
    strains = [{"temperature": 25}, {"lack_of_fit": -0.003}]
    loads = random_structures.joint_loads(random, list(joints), [], True)[:1]
    loads += [{**random.choice(strains), "member": random.choice(list(members))}, {"settlement": 0.004, "at": "C"}]
    supports = {joint: random.choice(kinds) for joint in "ACE"}
    return {
        "kind": "truss",
        "joints": joints,
        "members": members,
        "supports": supports,
        "alpha": "1e-5",
        "loads": loads,
    }


def assert_equal_to_the_reference(posed, method):
    solution, response = tutor.solve(posed, method), analyse(posed.subject)
    for quantity in posed.find:
        assert same(solution.answers[quantity.text], measure(response, quantity)), quantity.text
    assert not UNTIDY.search(solution.render("text"))


def questions(data, seed):
    ends = [f"M_{name[::way]}" for name in data["members"] for way in (1, -1)]
    return ends + [each for each in random_structures.questions(Random(seed), data) if not each.startswith("dh")]


@pytest.mark.parametrize("seed", range(12))
def test_stiffness_on_beams_and_frames(seed):
    data = random_structures.stable(anything, seed)
    layout = ("coordinates", "transformation")[seed % 2]
    assert_equal_to_the_reference(problem(data, find=questions(data, seed), layout=layout), "stiffness")


@pytest.mark.parametrize("seed", range(6))
def test_stiffness_on_trusses(seed):
    data = random_structures.stable(truss, seed)
    find = [*(f"F_{name}" for name in data["members"]), "dv_B", "dh_D", "V_C", "H_A"]
    layout = ("coordinates", "transformation")[seed % 2]
    assert_equal_to_the_reference(problem(data, find=find, layout=layout), "stiffness")


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
def test_kani(make, seed):
    data = random_structures.stable(make, seed)
    assert_equal_to_the_reference(problem(data, find=questions(data, seed)), "kani")
