"""A value is read as its author meant it, or refused. It is never taken for another value in silence."""

import re

import pytest
import sympy

from tests.support.solving import agrees, assert_answers, problem, remarks_of, worked
from tutor import ProblemError
from tutor.model import units
from tutor.reading.context import Context
from tutor.reading.units import parse_units

CANTILEVER = "kind: beam\njoints: {A: 0, B: 4}\nsupports: {A: fixed}"
SIMPLE = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}"
SYMBOLIC = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: pin, B: roller}"
TWO_SPANS = "kind: beam\njoints: {A: 0, B: 4, C: 10}\nsupports: {A: pin, B: roller, C: roller}"
ARCH = "kind: arch\nhinges: 3\nspan: 20\nrise: 4"
AT_THE_TIP = [{"point": 10, "at": "B"}]


@pytest.mark.parametrize(
    ("text", "dimension", "value", "remark"),
    [
        ("100 x 10-6 m4", units.SECOND_MOMENT, "1e-4", ""), ("12×10−6", units.EXPANSION, "12e-6", ""),
        ("2 e4", units.RIGIDITY, 20000, ""), ("2 E 4", units.RIGIDITY, 20000, ""), ("2x100", units.FORCE, 200, ""),
        ("2x105 N/mm2", units.STRESS, "2e8", "2 × 10⁵"), ("8×108mm4", units.SECOND_MOMENT, "8e-4", "8 × 10⁸"),
        ("2 x 10 5", units.RIGIDITY, "2e5", "2 × 10⁵"), ("4x1012", units.RIGIDITY, "4e12", "10¹²"),
        ("12*10-6", units.EXPANSION, "12e-6", "10⁻⁶"), ("12 x 10e-6", units.EXPANSION, "12e-6", "10⁻⁶"),
        ("2.10^5", units.RIGIDITY, "2e5", "2 × 10⁵"), ("2e^4", units.RIGIDITY, "2e4", "10⁴"),
        ("10-5", units.EXPANSION, "1e-5", "10⁻⁵"), ("10-6", units.LENGTH, 4, ""),
        ("1.5*108", units.FORCE, 162, "plain product"), ("1/4L", units.LENGTH, "L/4", r"\(1/4\) × L"),
        ("16/3EI", units.DEFLECTION, "16/(3*EI)", ""), ("60/2L", units.INTENSITY, "30/L", ""),
        ("2ei", units.RIGIDITY, "2*EI", "as EI"), ("3El", units.RIGIDITY, "3*EI", "as EI"),
        ("2Pi", units.LENGTH, "2*pi", "as pi"), ("3 cot(60)", units.LENGTH, "sqrt(3)", ""),
        ("2 sec(60)", units.LENGTH, 4, ""), ("cosec(30)", units.LENGTH, 2, ""), ("cot(90)", units.LENGTH, 0, ""),
        ("6 M", units.LENGTH, 6, ""), ("6M", units.MOMENT, "6*M", ""), ("500 kgs", units.FORCE, "4.903325", ""),
        ("2 ton", units.FORCE, "19.6133", "1000 kg"), ("2 T", units.FORCE, "19.6133", "tonnes"),
        ("2T", units.FORCE, "2*T", ""), ("1 k", units.FORCE, "4.4482216152605", "kips"),
        ("15 kN/m run", units.INTENSITY, 15, ""), ("15 kN per metre length", units.INTENSITY, 15, ""),
        ("15 KN/rm", units.INTENSITY, 15, ""), ("5 kN/sq.m", units.PRESSURE, 5, ""), ("3 mtrs", units.LENGTH, 3, ""),
        ("20 N/sq mm", units.STRESS, 20000, ""), ("24 kN/cum", units.UNIT_WEIGHT, 24, ""),
        ("1.2 mrad", units.ROTATION, "0.0012", ""), ("30C", units.TEMPERATURE, 30, ""),
        ("30 deg C", units.TEMPERATURE, 30, ""), ("90 °F", units.TEMPERATURE, 50, ""),
        ("12e-6/C", units.EXPANSION, "12e-6", ""), ("12e-6 per degree", units.EXPANSION, "12e-6", ""),
        ("5e-6 /°F", units.EXPANSION, "9e-6", ""),
    ],
)  # fmt: skip
def test_a_value_and_the_remark_on_it(text, dimension, value, remark):
    context = Context(units.Units())
    assert agrees(context.parse(text, dimension), value)
    assert re.search(remark, " ".join(context.remarks)) if remark else not context.remarks


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("2 k/ft", units.INTENSITY, 2), ("200 plf", units.INTENSITY, "0.2"), ("3 klf", units.INTENSITY, 3),
        ("5 k-ft", units.MOMENT, 5), ("5 ft-k", units.MOMENT, 5), ("24 k-in", units.MOMENT, 2),
        ("10k", units.FORCE, 10), ("3 tons", units.FORCE, 6), ("500 psf", units.PRESSURE, "0.5"),
    ],
)  # fmt: skip
def test_american_units(text, dimension, value):
    assert agrees(Context(parse_units("kip ft")).parse(text, dimension), value)


@pytest.mark.parametrize(
    "text", ["10 udl", "10 UDL", "10 at B", "10 sink", "10 Nil", "10 abc", "atan(3/4)", "cosh(2)", "sin 2a", "log10(5)"]
)
def test_a_word_is_no_product_of_symbols(text):
    with pytest.raises(ProblemError, match="Cannot read"):
        problem(CANTILEVER, loads=[{"point": text, "at": "B"}])


def test_a_run_of_letters_is_a_product_if_the_file_uses_each():
    loads = [{"udl": "w", "to": "a"}, {"moment": "wab", "at": "B"}]
    assert_answers(CANTILEVER, None, {"M_A": "-w*a**2/2 - w*a*b"}, joints={"A": 0, "B": "a + b"}, loads=loads)


def test_a_symbol_of_the_file_outranks_a_unit_or_a_power_that_is_spelt_like_it():
    supports = {"A": "pin", "B": {"type": "spring", "k": "k"}}
    assert_answers(SIMPLE, None, {"dv_B": 2}, supports=supports, loads=[{"point": "2k", "at": "B"}])
    first, second = problem(TWO_SPANS, E="E1", members={"BC": {"E": "2E1"}}).subject.members
    assert second.EI == 2 * first.EI


def test_a_power_of_a_symbol_that_lost_its_raising():
    solution = assert_answers(SYMBOLIC, None, {"V_B": "w*L/8"}, loads=[{"moment": "wL2/8", "at": "B"}])
    assert "L²" in remarks_of(solution)


@pytest.mark.parametrize(
    ("source", "load", "expected"),
    [
        (SIMPLE, {"udl": "2x"}, {"V_A": 12, "V_B": 24}),
        (SIMPLE, {"uvl": "2x kN/m"}, {"V_B": 24}),
        (SIMPLE, {"udl": "2x", "member": "BA"}, {"V_A": 24}),
        (SIMPLE, {"udl": "x", "from": 3}, {"V_B": "10.5"}),  # ∫x·x dx/6 from 3 to 6.
        (SIMPLE, {"udl": "12(1 - x/L)"}, {"V_A": 24}),
        (SYMBOLIC, {"udl": "wx/L"}, {"V_B": "w*L/3"}),
        (ARCH, {"udl": "2x"}, {"H": 250}),  # Half of a UDL of 40 kN/m, by antisymmetry.
    ],
)
def test_x_in_a_spread_load_is_the_distance(source, load, expected):
    assert "x is the distance" in remarks_of(assert_answers(source, None, expected, loads=[load]))


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        (SIMPLE, {"loads": [{"udl": "3x^2"}]}),
        (SYMBOLIC, {"loads": [{"udl": "w sin(pi x/L)"}]}),
        (SIMPLE, {"loads": [{"uvl": [0, "2x"]}]}),
        (SIMPLE, {"loads": [{"udl": "10y"}]}),
        (SIMPLE, {"AE": "AE(1 + x/6)"}),
        (SIMPLE, {"Mp": "100 - 5x"}),
        (SIMPLE, {"depth": "0.3 + x/20"}),
        (SIMPLE, {"section": {"shape": "rectangle", "b": "0.2", "d": "0.3 + x/20"}}),
        (SIMPLE, {"alpha": "12e-6", "loads": [{"temperature": "5x"}]}),
        (SIMPLE, {"moving": {"udl": "2x", "length": 2}}),
        (ARCH, {"rise": "x(20 - x)/25"}),
        (ARCH, {"shape": "circular", "EI": "EI sec(theta)"}),
        ("kind: bar\nfixed: [1]", {"elements": [{"length": "L", "A": "A(1 - x/2L)"}]}),
        ("kind: column\nlength: L\nends: fixed-free", {"EI": "EI(1 + x/L)"}),
        ("kind: ring-beam\nradius: 4\nsupports: 6", {"udl": "w cos(theta)"}),
        ("kind: cable\nspan: 40\ndip: 4", {"self_weight": "1 + x/40"}),
    ],
)
def test_a_value_that_varies_is_never_taken_for_a_constant(source, changes):
    with pytest.raises(ProblemError, match="vary|varies"):
        problem(source, **changes)


def test_x_may_still_be_an_unknown_place_or_size():
    assert_answers(SIMPLE, None, {"x": 2}, loads=[{"point": 9, "at": "x"}], such_that={"V_B": 3})
    assert_answers(SIMPLE, None, {"x": 4}, loads=[{"udl": "x"}], such_that={"V_B": 12})
    assert_answers("kind: section\nsection: {shape: rectangle, b: a, d: 2a}", None, {"Z": "2*a**3/3"})


def test_the_secant_law_of_a_parabolic_rib_may_be_spelt_out():
    loads = [{"point": 128, "at": 10}]
    assert_answers(ARCH, None, {"H": "25*20/4"}, hinges=2, I="I0 sec(theta)", loads=loads)  # 25WL/128h


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"point": "10 up", "at": "B"}, {"V_A": -10}),
        ({"point": "10 kN (downwards)", "at": "B"}, {"V_A": 10}),
        ({"point": "10 ←", "at": "B"}, {"H_A": 10}),
        ({"point": "-10 down", "at": "B"}, {"V_A": 10}),
        ({"udl": "2 kN/m upward"}, {"V_A": -8}),
        ({"uvl": ["3 down", "3 up"]}, {"V_A": 0, "M_A": 8}),
        ({"moment": "10 acw", "at": "B"}, {"M_A": 10}),
        ({"moment": 10, "dir": "anticlockwise", "at": 2}, {"M_A": 10}),
        ({"rotation": "0.01 ccw", "at": "A"}, {"dv_B": "-0.04"}),
        ({"settlement": "5 mm up", "at": "A"}, {"dv_B": "-0.005"}),
        ({"lack_of_fit": "2 mm too short", "member": "AB"}, {"dh_B": "-0.002"}),
    ],
)
def test_a_direction_beside_the_size(load, expected):
    assert_answers(CANTILEVER, None, expected, loads=[load])


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ({"point": "10 up", "dir": "down", "at": "B"}, "two directions"),
        ({"point": "10 cw", "at": "B"}, "not a direction"),
        ({"moment": "10 up", "at": "B"}, "not a direction"),
        ({"udl": "0-12"}, r"uvl: \[0, 12\]"),
    ],
)
def test_a_load_that_could_mean_two_things(load, cause):
    with pytest.raises(ProblemError, match=cause):
        problem(CANTILEVER, loads=[load])


RAFTER = "kind: frame\njoints: {A: [0, 0], B: [4, 3]}\nmembers: [AB]\nsupports: {A: fixed}"


@pytest.mark.parametrize(
    ("far_end", "member", "expected"),
    [
        ([4, 3], "AB", {"H_A": -6, "V_A": 8}),
        ([4, 3], "BA", {"H_A": -6, "V_A": 8}),
        ([-4, 3], "AB", {"H_A": 6, "V_A": 8}),
        ([0, 5], "BA", {"H_A": -10, "V_A": 0}),
        ([0, -5], "AB", {"H_A": -10, "V_A": 0}),
    ],
)
@pytest.mark.parametrize("load", [{"udl": 2}, {"point": 10, "at": 1}, {"point": 10, "at": "B"}])
def test_a_normal_load_presses_on_the_upper_or_left_side(far_end, member, expected, load):
    loads = [load | {"member": member, "dir": "normal"}]
    assert_answers(RAFTER, None, expected, joints={"A": [0, 0], "B": far_end}, loads=loads)


def test_an_infinite_spring_is_a_rigid_support():
    supports = {"A": {"type": "pin", "rotational_k": "inf"}, "B": {"type": "spring", "k": "rigid"}}
    assert_answers(SIMPLE, None, {"M_A": -45, "dv_B": 0}, supports=supports, loads=[{"udl": 10}])


@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (SIMPLE, {"loads": [{"udl": 10}]}, {"BM@L/2": 45}),
        (SIMPLE, {"loads": [{"point": 8, "at": "l/4"}]}, {"V_B": 2}),
        (SIMPLE, {"joints": {"A": 0, "C": "L/3", "B": 6}, "loads": [{"point": 9, "at": "C"}]}, {"V_B": 3}),
        (CANTILEVER, {"loads": [{"udl": 2, "from": "L/2", "to": "L"}]}, {"M_A": -12}),
        (TWO_SPANS, {"hinges": ["B"], "loads": [{"point": 8, "member": "BC", "at": "L/2"}]}, {"BM_BC@L/2": 12}),
        (ARCH, {"rise": "L/4", "loads": [{"udl": 2}]}, {"H": 20}),
        ("kind: cable\nspan: 100", {"dip": "L/10", "loads": [{"udl": 2}]}, {"H": 250}),
    ],
)
def test_a_share_of_a_span_that_is_a_number(source, changes, expected):
    assert "is taken as the" in remarks_of(assert_answers(source, None, expected, **changes))


def test_l_keeps_a_meaning_that_the_file_gives_it():
    assert_answers(SIMPLE, None, {"V_B": "L/2"}, loads=[{"point": "L", "at": 3}])
    assert_answers(
        SIMPLE, None, {"V_A": "-L/6"}, joints={"A": 0, "B": 6, "C": "6 + L"}, loads=[{"point": 1, "at": "C"}]
    )
    with pytest.raises(ProblemError, match="which length L is"):
        problem(TWO_SPANS, loads=[{"point": 8, "at": "L/2"}])


@pytest.mark.parametrize(
    ("changes", "remark"),
    [
        ({"E": 200}, "E = 200 kN/m².*GPa"),
        ({"E": "2e5", "I": "4e8"}, "N/mm².*mm⁴"),
        ({"EI": "8e13"}, "N·mm²"),
        ({"section": {"shape": "rectangle", "b": 100, "d": 200}}, "b = 100 m and d = 200 m.*mm"),
        ({"joints": {"A": 0, "B": 4000}}, "beam of 4000 m.*mm"),
        ({"units": "N mm"}, "beam of 4 mm.*meant m,"),
        ({"loads": [{"settlement": 10, "at": "A"}]}, "settlement = 10 m.*mm"),
        ({"loads": [{"rotation": 2, "at": "A"}]}, "degrees"),
        ({"alpha": 12, "loads": [{"temperature": 300}]}, "power of ten.*degree sign"),
        ({"loads": [{"point": -10, "at": "B"}]}, "minus sign makes a load act upward"),
        ({"loads": [{"point": 10, "at": "B", "dir": 30}]}, "acts upward"),
        ({"loads": [{"point": 10, "at": "b"}]}, "For the joint, write B"),
        ({"joints": {"1": 0, "2": 4}, "supports": {"1": "fixed"}, "loads": [{"point": 1, "at": 2}]}, "as joint 2"),
        ({"joints": {"A": 0, "B": "L"}, "loads": [{"point": 1, "at": "l/2"}]}, "two different symbols"),
    ],
)
def test_a_doubtful_reading_gets_a_remark(changes, remark):
    assert re.search(remark, " ".join(problem(CANTILEVER, **{"loads": AT_THE_TIP, **changes}).remarks))


def test_an_ordinary_file_gets_no_remark():
    solution = worked(CANTILEVER, E="200 GPa", I="8e7 mm4", loads=[*AT_THE_TIP, {"udl": -1}], find=["dv_B"])
    assert remarks_of(solution) == ""


@pytest.mark.parametrize(
    ("load", "remark"),
    [({"udl": 2, "member": "AB"}, "along the member"), ({"udl": 2, "member": "BC"}, "per: horizontal")],
)
def test_a_frames_load_whose_direction_or_measure_was_left_out(load, remark):
    frame = "kind: frame\njoints: {A: [0, 0], B: [0, 4], C: [4, 7]}\nmembers: [AB, BC]\nsupports: {A: fixed}"
    assert remark in problem(frame, loads=[load]).remarks[0]


TRUSS = "kind: truss\njoints: {A: [0, 0], B: [8, 0], C: [4, 3]}\nmembers: [AB, BC, AC]\nsupports: {A: pin, B: roller}"
BLOCK = "kind: eccentric-load\nload: 600\nsection: {shape: rectangle, b: 2, d: 3}"


@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (SIMPLE, {"loads": [{"point": 10, "at": 3, "dir": "-pi/6"}]}, {"V_A": "2.5"}),
        (SIMPLE, {"loads": [{"moment": -12, "at": 3, "dir": "anticlockwise"}]}, {"V_A": 2}),
        (SIMPLE, {"loads": [{"point": 10, "at": "a"}], "assume": ["a < L/2"]}, {"BM@L/2": "5*a"}),
        (SIMPLE, {"loads": [{"moment": "wL2/6", "at": "B"}]}, {"V_B": "w"}),
        (TRUSS, {"alpha": "5e-6 /°F", "loads": [{"temperature": 50}]}, {"dh_B": "0.002"}),
        (TRUSS, {"alpha": "5e-6", "loads": [{"temperature": "50 °F"}]}, {"dh_B": "0.002"}),
        (TRUSS, {"loads": [{"point": "P", "at": "C"}], "such_that": {"F_AC": "10 (C)"}}, {"P": 12}),
        (TRUSS, {"deck": ["A", "C", "B"]}, {"IL(V_B)@L/4": "1/4"}),
        (BLOCK, {"ex": "b/6"}, {"stress_min": 0}),
        (
            CANTILEVER,
            {"joints": {"A": 0, "C": 1, "B": 3}, "members": {"AB": "2I"}, "loads": AT_THE_TIP},
            {"dv_B": "45/EI"},
        ),
    ],
)
def test_what_one_part_of_a_file_says_about_another(source, changes, expected):
    assert_answers(source, None, expected, **changes)


@pytest.mark.parametrize(
    ("source", "changes", "remark"),
    [
        (TWO_SPANS, {"E": "200 GPa", "I": "1e8 mm4", "members": {"AB": {"I": 2}}}, "write 2I"),
        (SIMPLE, {"E": "200 MPa", "I": "108 mm4"}, "E = 200 MPa.*GPa.*I = 108 mm⁴.*write 1e8"),
        (SIMPLE, {"loads": [{"settlement": "-10 mm", "at": "B"}]}, "makes the support rise"),
        (SIMPLE, {"loads": [{"point": -1, "dir": "left", "at": 2}]}, "opposite to 'dir: left'"),
        ("kind: cable\nspan: 100\nloads: [{udl: 10}]", {"dip": "1/10"}, "dip: L/10"),
    ],
)
def test_more_readings_that_get_a_remark(source, changes, remark):
    assert re.search(remark, " ".join(problem(source, **changes).remarks))


@pytest.mark.parametrize(
    ("load", "cause"),
    [({"point": 10, "at": "AB/2"}, "A is a joint"), ({"moment": 12, "member": "AC", "at": 4}, "which side is loaded")],
)
def test_a_place_that_is_not_clear(load, cause):
    with pytest.raises(ProblemError, match=cause):
        problem(TWO_SPANS, hinges=["B"], loads=[load])


def test_a_fixed_beam_under_a_gradient_is_solved_as_books_solve_it():
    heat = [{"temperature": {"top": 20, "bottom": 50}}]
    changes = {"supports": {"A": "fixed", "B": "fixed"}, "EI": 10000, "alpha": "12e-6", "depth": "0.3", "loads": heat}
    assert "give AE" in remarks_of(assert_answers(SIMPLE, None, {"BM@3": -12}, **changes))  # EIαΔT/d
    assert_answers(SIMPLE, None, {"BM@3": -12, "H_A": 420}, AE="1e6", **changes)
    with pytest.raises(ProblemError, match="depends on the thrust"):
        problem(SIMPLE, find=["H_A"], **changes)


def test_sizes_that_do_not_fit_are_refused_with_the_unit_that_may_be_missing():
    dam = "kind: dam\nheight: 10\ntop_width: 2\nbase_width: 7\nunit_weight: 24\nwater_depth: "
    with pytest.raises(ProblemError, match="deeper than the dam is high.*If you meant mm"):
        problem(dam + "9000")
    assert not remarks_of(worked(dam + "0"))


def test_m_in_a_comparison_is_metres_only_if_the_file_has_no_such_symbol():
    M, P, a = sympy.symbols("M P a", positive=True)
    beam = "kind: beam\njoints: {A: 0, B: 8 M}\nsupports: {A: pin, B: roller}\n"
    with_a_moment = problem(beam + "loads: [{moment: M, at: A}, {point: P, at: 2}]\nassume: [3 M < P]")
    assert P - 3 * M in with_a_moment.ordering.facts
    assert 3 - a in problem(beam + "loads: [{point: P, at: a}]\nassume: [a < 3 M]").ordering.facts
