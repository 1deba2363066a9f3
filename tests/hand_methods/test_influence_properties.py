"""No sampled position beats a reported extreme, and the reported position attains it."""

from random import Random

import pytest
from sympy import Rational

from tests.support.solving import problem, worked
from tutor.kinds.arch.check import analyse_arch
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse

BEAMS = [
    {"joints": {"A": 0, "B": 12}, "supports": {"A": "pin", "B": "roller"}},
    {"joints": {"A": 0, "B": 2, "C": 9, "D": 12}, "supports": {"B": "pin", "C": "roller"}},
    {
        "joints": {"A": 0, "B": 5, "C": 7, "D": 12},
        "supports": {"A": "pin", "B": "roller", "D": "roller"},
        "hinges": ["C"],
    },
    {"joints": {"A": 0, "B": 7, "C": 12}, "supports": {"A": "pin", "B": "roller", "C": "roller"}},
    {"joints": {"A": 0, "B": 9, "C": 12}, "supports": {"A": "fixed", "B": "roller"}},
    {"joints": {"A": 0, "B": 4, "C": 12}, "supports": {"A": "fixed", "C": "fixed"}, "hinges": ["B"]},
]
ARCHES = [{"kind": "arch", "shape": "parabolic", "hinges": hinges, "span": 12, "rise": 3} for hinges in (3, 2)]
SPAN = 12
HAIR = Rational(1, 10**9)


def random_moving(random):
    wheels = random.randint(1, 3)
    train = {
        "loads": [random.randint(1, 9) * 10 for _ in range(wheels)],
        "gaps": [random.randint(1, 6) for _ in range(wheels - 1)],
        "reversible": random.random() < 0.3,
    }
    return random.choice([train, train, {"udl": 10, "length": random.randint(2, 14)}, {"udl": 10}, {"moment": -30}])


def standing(moving, position, turned=False):
    """The moving load as fixed loads, with its left end at the position."""
    if "udl" in moving:
        start, end = max(position, 0), min(position + moving["length"], SPAN)
        return [{"udl": moving["udl"], "from": str(start), "to": str(end)}] * bool(start < end)
    kind, step = "moment" if "moment" in moving else "point", -1 if turned else 1
    sizes, gaps = moving.get("loads", [moving.get("moment")])[::step], moving.get("gaps", [])[::step]
    places = [position + sum(gaps[:index]) for index in range(len(sizes))]
    return [{kind: size, "at": str(x)} for size, x in zip(sizes, places, strict=True) if 0 <= x <= SPAN]


def sampled_loads(moving, random):
    if "udl" in moving and "length" not in moving:
        cuts = sorted(random.sample(range(SPAN + 1), 4))
        return [{"udl": moving["udl"], "from": a, "to": b} for a, b in (cuts[:2], cuts[2:])]
    position = Rational(random.randint(-40, 120), 10) + random.choice((HAIR, -HAIR))
    return standing(moving, position, moving.get("reversible") and random.random() < 0.5)


def solved_directly(source, loads, find):
    fixed = problem(source, loads=source["loads"] + loads, find=find)
    if source["kind"] == "arch":
        return [float(analyse_arch(fixed.subject).measure(each)) for each in fixed.find]
    response = analyse(fixed.subject)
    return [float(measure(response, each)) for each in fixed.find]


def check_extremes(seed, samples=6):
    random = Random(seed)
    shape = (BEAMS + ARCHES)[seed % 8]
    dead = random.choice([[], [{"udl": 4}], [{"point": 25, "at": 3}, {"uvl": [0, 6], "from": 6}]])
    source, moving = {"kind": "beam", **shape, "loads": dead}, random_moving(random)
    section = f"{random.choice(('BM', 'SF'))}@{random.randint(1, 23) / 2}"
    along = "BM" if shape in ARCHES else random.choice(("BM", "BM", "SF"))
    extremes = [f"{kind}({inner})" for inner in (section, along) for kind in ("max", "min")]
    solution = worked(source, moving=moving, find=extremes)
    most, least, most_anywhere, least_anywhere = (float(answer.value.value) for answer in solution.answers)
    for _ in range(samples):
        here, high, low = solved_directly(source, sampled_loads(moving, random), [section, *extremes[2:]])
        assert least - 1e-6 <= here <= most + 1e-6
        assert least_anywhere - 1e-6 <= low <= high <= most_anywhere + 1e-6
    for name, value, asked in zip(
        extremes, (most, least, most_anywhere, least_anywhere), [section] * 2 + extremes[2:], strict=True
    ):
        if position := solution.values.get(f"{name}.position"):
            place = Rational(str(position.value.evalf(15)))
            nearby = [
                standing(moving, place + shift, turned)
                for shift in (HAIR, -HAIR)
                for turned in {False, moving.get("reversible", False)}
            ]
            nearby += [] if "moment" in moving else [standing(moving, place)]
            assert any(solved_directly(source, loads, [asked])[0] == pytest.approx(value, abs=1e-4) for loads in nearby)


@pytest.mark.parametrize("seed", range(10))
def test_extremes_are_never_beaten_and_are_attained(seed):
    check_extremes(seed)
