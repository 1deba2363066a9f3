"""On random beams, frames and trusses, the force methods and the column analogy equal the reference solver."""

from random import Random

import pytest

import tutor
from tests.support import random_structures
from tests.support.solving import problem
from tutor.algebra.exact import same
from tutor.hand_methods.analogy.loop import find_loop
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.steps.redundants.self_stress import SelfStress

WAYS = [
    ("consistent-deformation", {}),
    ("least-work", {}),
    ("flexibility", {}),
    ("flexibility", {"layout": "transformation"}),
]


def strained(make, random, springs):
    data = make(random, springs)
    heat = {"temperature": random.choice([20, {"top": 10, "bottom": 40}]), "member": random.choice([*data["members"]])}
    return {**data, "alpha": 1e-5, "depth": 0.5, "loads": data["loads"] + [heat] * (random.random() < 0.4)}


def truss(random):
    panels = random.randint(2, 3)
    joints = {f"{row}{i}": [4 * i, 3 * (row == "U")] for i in range(panels + 1) for row in "LU"}
    names = [f"L{i}-U{i}" for i in range(panels + 1)]
    for i in range(panels):
        diagonals = random.sample([f"L{i}-U{i + 1}", f"U{i}-L{i + 1}"], random.choice([1, 2, 2]))
        names += [f"L{i}-L{i + 1}", f"U{i}-U{i + 1}", *diagonals]
    supports = {"L0": "pin", f"L{panels}": random.choice(["pin", "roller"])}
    supports |= random.choice([{}, {"L1": "roller"}, {"L1": {"type": "spring", "k": 9000}}])
    loads = random_structures.joint_loads(random, list(joints), (), True)[:1]
    loads += [{"lack_of_fit": 0.002, "member": random.choice(names)}, {"settlement": 0.004, "at": [*supports][-1]}]
    members = {name: {"AE": random.choice([80000, 120000])} for name in names}
    return {"kind": "truss", "joints": joints, "members": members, "supports": supports, "loads": loads}


def assert_equal_to_the_reference(data, method, find, **keys):
    posed = problem(data, find=find, **keys)
    solution, response = tutor.solve(posed, method), analyse(posed.subject)
    for quantity in posed.find:
        assert same(solution.answers[quantity.text], measure(response, quantity)), quantity.text


def bending_questions(data, seed):
    ends = [f"M_{name[::way]}" for name in data["members"] for way in (1, -1)]
    return ends + random_structures.questions(Random(seed), data)[:2]


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
def test_beams_and_frames(make, seed):
    data = random_structures.stable(lambda random: strained(make, random, True), seed, lambda s: SelfStress(s).degree)
    method, keys = WAYS[seed % len(WAYS)]
    assert_equal_to_the_reference(data, method, bending_questions(data, seed), **keys)


@pytest.mark.parametrize("seed", range(4))
def test_trusses(seed):
    data = random_structures.stable(truss, seed)
    method, keys = WAYS[seed % len(WAYS)]
    assert_equal_to_the_reference(data, method, [*(f"F_{m}" for m in data["members"]), "H_L0", "dv_U1"], **keys)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
def test_column_analogy(make, seed):
    def is_one_loop(structure):
        return (loop := find_loop(structure)) and 0 < loop.degree == SelfStress(structure).degree

    data = random_structures.stable(lambda random: strained(make, random, False), seed, is_one_loop)
    assert_equal_to_the_reference(data, "column-analogy", bending_questions(data, seed))
