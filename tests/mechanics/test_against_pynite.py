"""The reference solver against an independent finite-element program, built from the same file data."""

from math import dist

import pytest
from Pynite import FEModel3D

from tests.support import random_structures
from tests.support.solving import problem
from tutor.algebra.exact import tidy
from tutor.mechanics.solver import analyse
from tutor.model.structure import End

HELD = {"fixed": "xyr", "pin": "xy", "roller": "y", "wall-roller": "x", "guided": "xr", "sliding": "yr", "spring": ""}
WAYS = {"down": ("FY", -1), "up": ("FY", 1), "left": ("FX", -1), "right": ("FX", 1)}


def pynite_model(data, AE):
    model = FEModel3D()
    places = {name: place if isinstance(place, list) else [place, 0] for name, place in data["joints"].items()}
    model.add_material("unit", 1, 1, 0.3, 0)
    for name, (x, y) in places.items():
        model.add_node(name, x, y, 0)
        support = data["supports"].get(name, {"type": "spring"})
        support = support if isinstance(support, dict) else {"type": support}
        held = HELD[support["type"]]
        model.def_support(name, "x" in held, "y" in held, True, True, True, "r" in held or name in data["hinges"])
        for key, freedom in (("k", "DY"), ("rotational_k", "RZ")):
            if key in support:
                model.def_support_spring(name, freedom, support[key])
    for name, member in data["members"].items():
        model.add_section(name, AE, member["EI"], member["EI"], 1)
        model.add_member(name, name[0], name[1], "unit", name)
        model.def_releases(name, Rzi=name[0] in data["hinges"], Rzj=name[1] in data["hinges"])
    for load in data["loads"]:
        add_load(model, load, places)
    model.analyze_linear(check_stability=False)
    return model


def add_load(model, load, places):
    axis, sign = ("MZ", -1) if "moment" in load else WAYS[load.get("dir", "down")]
    size, member = load.get("point", load.get("moment")), load.get("member")
    if "settlement" in load:
        model.def_node_disp(load["at"], "DY", -load["settlement"])
    elif "rotation" in load:
        model.def_node_disp(load["at"], "RZ", -load["rotation"])
    elif member is None:
        model.add_node_load(load["at"], axis, sign * size)
    elif size is not None:
        model.add_member_pt_load(member, axis, sign * size, load["at"])
    else:
        first, last = load.get("uvl") or [load["udl"]] * 2
        end = load.get("to", dist(places[member[0]], places[member[1]]))
        model.add_member_dist_load(member, axis, sign * first, sign * last, load.get("from", 0), end)


def within_pynite(make):
    """PyNite has no sloping roller, no beam free to roll, and no settlement of a spring's base or along a roller."""

    def make_one(random):
        while True:
            data = make(random, springs=True)
            kinds = {
                j: s if isinstance(s, str) else "sloping" if "angle" in s else s["type"]
                for j, s in data["supports"].items()
            }
            settling = [kinds[load["at"]] for load in data["loads"] if "settlement" in load]
            held = any("x" in HELD.get(kind, "") for kind in kinds.values())
            if held and "sloping" not in kinds.values() and "spring" not in settling:
                return data

    return make_one


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
@pytest.mark.parametrize("extensible", [True, False])
def test_forces_and_movements_agree(make, seed, extensible):
    data = random_structures.stable(within_pynite(make), seed)
    structure = problem(data, **({"AE": 200000} if extensible else {})).subject
    response, model = analyse(structure), pynite_model(data, 2e5 if extensible else 1e12)

    def close(ours, theirs, floor):
        return float(ours) == pytest.approx(
            theirs, rel=1e-7 if extensible else 1e-3, abs=floor * (1 if extensible else 1e4)
        )

    for name, node in model.nodes.items():
        movement = response.movement(name)
        assert close(movement.x, node.DX["Combo 1"], 1e-10) and close(movement.y, node.DY["Combo 1"], 1e-10)
        if name in data["supports"]:
            reaction = response.reaction(name)
            assert close(reaction.x, node.RxnFX["Combo 1"], 1e-6) and close(reaction.y, node.RxnFY["Combo 1"], 1e-6)
    for name, member in model.members.items():
        ours = structure.member(End(*name))
        for index, end in ((5, ours.ends[0]), (11, ours.ends[1])):
            assert close(response.end_moment(end), -member.F()[index, 0], 1e-6)
        place = tidy(ours.length * 37 / 100)
        assert close(abs(response.curve("BM", ours).at(place)), abs(member.moment("Mz", float(place))), 1e-6)
