"""The three-span beam in PyNite: reactions alone, in floating point."""

from Pynite import FEModel3D


def reactions() -> list[float]:
    model = FEModel3D()
    model.add_material("steel", 2e8, 8e7, 0.3, 0)
    model.add_section("section", 0.01, 1e-4, 1e-4, 1e-4)
    for joint, x in zip("ABCD", (0, 5, 12, 20), strict=True):
        model.add_node(joint, x, 0, 0)
        model.def_support(joint, True, True, True, True)
    for member in ("AB", "BC", "CD"):
        model.add_member(member, *member, "steel", "section")
    model.add_member_pt_load("AB", "Fy", -8, 2)
    model.add_member_pt_load("BC", "Fy", -5, 4)
    model.add_member_dist_load("CD", "Fy", -1, -1)
    model.analyze_linear()
    return [model.nodes[joint].RxnFY["Combo 1"] for joint in "ABCD"]


if __name__ == "__main__":
    print(reactions())
