"""The three-span beam in anaStruct: reactions alone, in floating point."""

from anastruct import SystemElements


def reactions() -> list[float]:
    system, stations, supports = SystemElements(), (0, 2, 5, 9, 12, 20), (1, 3, 5, 6)
    for start, end in zip(stations, stations[1:], strict=False):
        system.add_element([[start, 0], [end, 0]])
    system.add_support_hinged(supports[0])
    for node in supports[1:]:
        system.add_support_roll(node)
    system.point_load([2, 4], Fy=[-8, -5])
    system.q_load(-1, 5)
    system.solve()
    return [abs(system.get_node_results_system(node)["Fy"]) for node in supports]


if __name__ == "__main__":
    print(reactions())
