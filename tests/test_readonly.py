from dataclasses import field, replace

from tutor.readonly import readonly, readonly_by_identity


@readonly
class Load:
    size: int
    at: int = 0
    typed: str = field(default="", compare=False)


@readonly
class Couple(Load):
    pass


@readonly_by_identity
class Line:
    text: str


def test_equal_fields_make_equal_values() -> None:
    assert {Load(8, 2, "8 kN"): "found"}[Load(8, 2)] == "found"
    assert Load(8, 2) != Load(8, 3)
    assert Load(8, 2) != Couple(8, 2)


def test_by_identity_each_is_equal_only_to_itself() -> None:
    line = Line("M = 0")
    assert len({line, line, Line("M = 0")}) == 2


def test_it_is_a_dataclass() -> None:
    assert repr(replace(Couple(8), at=2)) == "Couple(size=8, at=2, typed='')"
