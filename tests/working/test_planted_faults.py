"""The self-check must be able to fail. Each case is solved as it is, and then again with a fault planted."""

from dataclasses import replace

import pytest
from sympy import Integer, Rational

from tests.support.one_of_each import CONTINUOUS, PORTAL, PROBLEMS, PROPPED, ROLLING, SIMPLE_SPAN, TRUSS
from tests.support.planting import (
    changing,
    finds_nothing,
    loses_the_first,
    loses_the_last,
    planted,
    second_best,
    times,
    too_large,
)
from tests.support.solving import problem, worked
from tutor import SelfCheckError, methods
from tutor.algebra.exact import X
from tutor.hand_methods.registry import method_named, method_names
from tutor.hand_methods.solving import work_out
from tutor.sampling.sampler import Sampler

ROOTS = "tutor.algebra.roots:roots_between"
TRIALS = "tutor.hand_methods.influence.trials:best_of"
PEAKS = "tutor.hand_methods.influence.peaks:highest"
BY_SAMPLING = "in numbers"

FIXED = {**PROPPED, "supports": {"A": "fixed", "B": "fixed"}}
SYMBOLIC = {**PROPPED, "joints": {"A": 0, "B": "L"}, "EI": "EI", "loads": [{"udl": "w"}]}
SETTLING = {**CONTINUOUS, "loads": [{"settlement": 0.01, "at": "B"}]}
HEATED_TRUSS = {**TRUSS, "AE": 1000, "alpha": 1e-5, "loads": [{"temperature": 30, "member": "EF"}], "find": ["dv_B"]}
QUARTER_CIRCLE = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [5, 5]},
    "members": {"AB": {"through": [2, 4]}},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"udl": 10, "member": "AB"}],
    "find": ["max(BM_AB)"],
}
PLASTIC = {**SIMPLE_SPAN, "Mp": 90, "shape_factor": 1.5, "loads": [{"point": 10, "at": 3}], "find": ["hinge_length"]}
MERGED = {
    **PROPPED,
    "joints": {"A": 0, "C": 2, "B": 6},
    "Mp": 100,
    "loads": [{"point": 10, "at": "C"}, {"point": 8, "at": 4}],
    "find": ["load_factor"],
}
DESIGN = {**SIMPLE_SPAN, "shape_factor": 1.2, "safety_factor": 1.5, "find": ["design_load_factor"]}
CATENARY = {"kind": "cable", "span": 100, "dip": 10, "self_weight": 0.2, "find": ["H"]}
SLACK = {"kind": "cable", "span": 100, "length": 104, "loads": [{"udl": 2}], "find": ["H"]}
TRAIN = {"loads": [100, 60], "gaps": [3]}
TWO_SPANS = {**CONTINUOUS, "supports": {"A": "pin", "B": "roller", "C": "roller"}, "loads": []}
ARCH = {"kind": "arch", "hinges": 3, "span": 20, "rise": 4}
BRIDGE = {"kind": "suspension-bridge", "hinges": 3, "span": 20, "dip": 2}


def asking(data, *find, **changes):
    return {**data, **changes, "find": list(find)}


def assert_caught(data, method, target, fault, message=""):
    assert worked(data, method).compared > 0
    posed = problem(data)
    with planted(target, fault), pytest.raises(SelfCheckError) as caught:
        work_out(posed, method)
    assert caught.value.__cause__ is None, "The fault made the method crash, which proves nothing about the check."
    assert message in str(caught.value)


def test_every_method_has_a_problem():
    assert set(PROBLEMS) == set(method_names()), "add one to tests/support/one_of_each.py"
    assert set(IN_EACH_METHOD) == set(method_names()), "plant a fault in IN_EACH_METHOD"


@pytest.mark.parametrize("method", method_names())
def test_each_answer_of_each_method_is_really_compared(method):
    for answer in worked(PROBLEMS[method], method).answers:

        def off_by_a_little(true, work, name, formula, *rest, key=answer.quantity.key):
            if getattr(name, "key", name) == key:
                formula = formula + Rational(1, 1000)
            return true(work, name, formula, *rest)

        with (
            planted("tutor.working.recorder:Working._define", off_by_a_little),
            pytest.raises(SelfCheckError) as caught,
        ):
            worked(PROBLEMS[method], method)
        assert caught.value.__cause__ is None


FORCE = "tutor.steps.load_shapes:LoadShape.force"
FIXED_END = "tutor.steps.end_moments.fixed_end_moments:from_loads"
JOINT_FORCE = "tutor.model.loads:JointForce.force"
SHAPES = "tutor.steps.applied:Applied.shapes"
IN_EACH_METHOD = {
    "indeterminacy": ("tutor.model.structure:Support.reaction_count", changing(lambda count: count - 1)),
    "statics": (FORCE, too_large),
    "joints": ("tutor.model.structure:Member.chord", too_large),
    "sections": (JOINT_FORCE, too_large),
    "tension-coefficients": (JOINT_FORCE, too_large),
    "standard-results": ("tutor.steps.standard_cases.cases:formula", too_large),
    "unit-load": (SHAPES, loses_the_last),
    "castigliano": (SHAPES, loses_the_last),
    "strain-energy": (SHAPES, loses_the_last),
    "macaulay": ("tutor.mechanics.measuring:section_of", changing(lambda found: (found[0], found[1] + 1, found[2]))),
    "moment-area": (SHAPES, loses_the_last),
    "conjugate-beam": (SHAPES, loses_the_last),
    "consistent-deformation": (SHAPES, loses_the_last),
    "least-work": (SHAPES, loses_the_last),
    "flexibility": (SHAPES, loses_the_first),
    "three-moment": (SHAPES, loses_the_first),
    "column-analogy": (SHAPES, loses_the_last),
    "moment-distribution": (FIXED_END, too_large),
    "slope-deflection": ("tutor.mechanics.assembly:Assembly.chord_rotation", too_large),
    "kani": (FIXED_END, too_large),
    "direct-stiffness": (FIXED_END, too_large),
    "stiffness": ("tutor.mechanics.assembly:Assembly.relative", too_large),
    "plastic": ("tutor.mechanics.limit.sections:strength_of", too_large),
    "influence-line": ("tutor.hand_methods.influence.lines:effect", too_large),
    "portal": (JOINT_FORCE, too_large),
    "cantilever-method": ("tutor.hand_methods.lateral.building:Storey.hinge_level", too_large),
    "rayleigh-ritz": ("tutor.mechanics.ritz:rigidity_along", too_large),
    "bar": ("tutor.kinds.bar.series:AxialBar.loads_at", too_large),
    "finite-element": ("tutor.kinds.bar.model:Bar.load_at", too_large),
    "arch": ("tutor.model.structure:Structure.loads_on", finds_nothing),
    "cable": ("tutor.steps.sizes:size", too_large),
    "suspension-bridge": ("tutor.model.structure:Member.across", too_large),
    "ring-beam": ("tutor.kinds.ring_beam.working:Bay.formula", too_large),
    "stress": ("tutor.kinds.stress.sheet:on_the_circle", too_large),
    "material": ("tutor.steps.sizes:size", too_large),
    "shaft": ("tutor.steps.sizes:size", too_large),
    "spring": ("tutor.steps.sizes:size", too_large),
    "oscillator": ("tutor.steps.vibration:mass_of", too_large),
    "natural-frequency": ("tutor.steps.vibration:mass_of", too_large),
    "rigid-bar": ("tutor.working.terms:add_up", too_large),
    "grid": ("tutor.steps.counting.counts:joint_count", too_large),
    "floating-beam": ("tutor.steps.applied:Applied.force", too_large),
    "shell": ("tutor.steps.sizes:size", too_large),
    "section": ("tutor.algebra.interpolation:zero_of_rising", too_large),
    "column": ("tutor.steps.sections.section_parts:Part.own_yy", too_large),
    "eccentric-load": ("tutor.steps.sections.section_parts:Part.own_xx", too_large),
    "dam": ("tutor.model.outlines:Outline.moment", too_large),
}


@pytest.mark.parametrize("method", method_names())
def test_a_fault_in_a_step_or_in_a_shared_helper(method):
    assert_caught(PROBLEMS[method], method, *IN_EACH_METHOD[method])


def test_a_fault_in_the_loads_on_a_cable():
    assert_caught({**PROBLEMS["cable"], "loads": [{"point": 10, "at": 40}]}, "cable", FORCE, too_large)


@pytest.mark.parametrize("asked", ["max(BM)", "argmax(dv)"])
def test_a_lost_turning_point_by_every_method_that_takes_the_question(asked):
    data = asking(PROPPED, asked, trial=["x^2(6 - x)", "x^3(6 - x)"])
    able = set(methods(problem(data))) - {"plastic"}
    assert {"macaulay", "moment-area", "conjugate-beam", "rayleigh-ritz", "kani", "influence-line"} <= able
    for method in sorted(able):
        assert_caught(data, method, ROOTS, finds_nothing, BY_SAMPLING)


def short_of_the_peak(roots):
    return [root * Rational(999, 1000) for root in roots]


EXTREMES = {
    "symbols": (asking(SYMBOLIC, "max(BM)"), ROOTS, finds_nothing),
    "a root slightly out": (asking(PROPPED, "argmax(BM)"), ROOTS, changing(short_of_the_peak)),
    "shear": (asking(SIMPLE_SPAN, "min(SF)", loads=[{"uvl": [10, -10]}]), ROOTS, finds_nothing),
    "frame": (asking(PORTAL, "max(BM_CB)", "min(BM_CB)"), ROOTS, finds_nothing),
    "taper": (asking(SIMPLE_SPAN, "max(dv)", EI="1000(1 + x/6)", loads=[{"udl": 10}]), ROOTS, finds_nothing),
    "arc": (QUARTER_CIRCLE, ROOTS, finds_nothing),
    "second contraflexure for first": (
        asking(FIXED, "contraflexure_1"),
        "tutor.algebra.curves:Curve.sign_changes",
        loses_the_first,
    ),
    "no contraflexure": (asking(PROPPED, "contraflexure_1"), ROOTS, finds_nothing),
    "arch": (PROBLEMS["arch"], ROOTS, finds_nothing),
    "circular arch": (
        {**PROBLEMS["arch"], "shape": "circular", "hinges": 3},
        "tutor.algebra.radicals:RadicalCurve.turning_points",
        finds_nothing,
    ),
    "girder": (PROBLEMS["suspension-bridge"], ROOTS, finds_nothing),
    "inverse": (
        asking(SYMBOLIC, "w", joints=PROPPED["joints"], such_that={"max(BM)": 30}),
        ROOTS,
        changing(short_of_the_peak),
    ),
    "least base of a dam": (asking(PROBLEMS["dam"], "least_base_width"), "tutor.algebra.roots:real_roots", too_large),
}


@pytest.mark.parametrize("case", EXTREMES)
def test_an_extreme_that_both_sides_miss(case):
    data, target, fault = EXTREMES[case]
    assert_caught(data, None, target, fault, BY_SAMPLING)


@pytest.mark.parametrize("method", ["cable", "ring-beam"])
def test_the_reference_samples_its_own_diagram(method):
    """Both sides know where these peak without finding a root, so the wrong place is put in by hand."""
    inner, wrong_place = {"cable": ("dip", 30), "ring-beam": ("torsion", 5)}[method]
    posed = problem(asking(PROBLEMS[method], f"argmax({inner})"))
    true_place = work_out(posed, method).answers[0].value.value
    surveyor = method_named(method).reference(posed).surveyor
    sampler = Sampler(posed.ordering.sample, X)
    assert surveyor(posed.find[0], true_place, sampler) is None
    assert "somewhere else" in surveyor(posed.find[0], Integer(wrong_place), sampler)


def with_wider_gaps(true, moving, *rest):
    return true(replace(moving, gaps=tuple(gap + Rational(1, 10) for gap in moving.gaps)), *rest)


def with_narrower_gaps(true, moving, *rest):
    return true(replace(moving, gaps=tuple(gap - Rational(1, 10) for gap in moving.gaps)), *rest)


def with_the_last_piece_flat(line):
    *others, last = line.curve.pieces
    pieces = (*others, replace(last, function=last.function.scaled(Integer(0))))
    return replace(line, curve=replace(line.curve, pieces=pieces))


def with_the_place_moved(true, work, name, formula, *rest):
    if getattr(name, "name", "").startswith("arg"):
        formula = formula + Rational(1, 10)
    return true(work, name, formula, *rest)


TRAINS = "tutor.hand_methods.influence.trains:trains_of"
DEFINE = "tutor.working.recorder:Working._define"
NEAR_TIE = {"loads": [100, 100.001], "gaps": [3]}
STOPPED = {"loads": [100, 60], "gaps": [3], "when": "V_A = 2V_B"}
ROLLING_FAULTS = {
    "at a section": (asking(ROLLING, "max(BM@8)"), TRIALS, second_best),
    "a near tie at a section": (asking(ROLLING, "max(BM@10)", moving=NEAR_TIE), TRIALS, second_best),
    "shear": (asking(ROLLING, "min(SF@8)"), TRIALS, second_best),
    "absolute moment": (asking(ROLLING, "max(BM)"), PEAKS, second_best),
    "a near tie for it": (asking(ROLLING, "max(BM)", moving=NEAR_TIE), PEAKS, second_best),
    "absolute shear": (asking(ROLLING, "max(SF)"), TRIALS, second_best),
    "the wrong support": (
        asking(ROLLING, "min(BM)", joints={"C": 0, "A": 2, "B": 10, "D": 13}, moving={"loads": [100]}),
        PEAKS,
        second_best,
    ),
    "under one wheel": (asking(ROLLING, "max(BM_under_1)"), PEAKS, second_best),
    "symbols": (
        asking(ROLLING, "max(BM)", joints={"A": 0, "B": "L"}, moving={"loads": ["W", "2W"], "gaps": ["L/4"]}),
        PEAKS,
        second_best,
    ),
    "a slightly wrong equation": (
        asking(TWO_SPANS, "argmax(BM)", moving={"udl": 10, "length": 2}),
        "tutor.hand_methods.influence.trains:Train.effect",
        too_large,
    ),
    "a short uniform load": (asking(TWO_SPANS, "min(BM@6)", moving={"udl": 10, "length": 2}), ROOTS, finds_nothing),
    "its absolute moment": (
        asking(TWO_SPANS, "max(BM)", moving={"udl": 10, "length": 2}),
        "tutor.hand_methods.influence.peaks:_level_points",
        finds_nothing,
    ),
    "a couple": (asking(TWO_SPANS, "max(V_B)", moving={"moment": 10}), TRIALS, second_best),
    "any parts": (asking(ARCH, "max(BM@5)", moving={"udl": 10}), ROOTS, finds_nothing),
    "any parts, anywhere": (
        asking(TWO_SPANS, "max(BM)", moving={"udl": 10}),
        "tutor.hand_methods.influence.patterns:Covers._climb",
        changing(lambda peak: None),
    ),
    "truss": (asking(TRUSS, "max(F_EC)", moving=TRAIN), TRIALS, second_best),
    "floor beams": (asking(ROLLING, "max(SF_CD)", panels=4), TRIALS, second_best),
    "arch": (asking(ARCH, "min(BM)", moving=TRAIN), PEAKS, second_best),
    "girder": (asking(BRIDGE, "max(BM)", moving=TRAIN), PEAKS, second_best),
    "never turned round": (asking(ROLLING, "max(V_B)", moving={**TRAIN, "reversible": True}), TRAINS, loses_the_last),
    "wheels too far apart": (asking(ROLLING, "max(BM@8)"), TRAINS, with_wider_gaps),
    "wheels too close": (asking(ROLLING, "max(BM)"), TRAINS, with_narrower_gaps),
    "the wrong train stops": (asking(ROLLING, "position", moving=STOPPED), TRAINS, with_wider_gaps),
    "a line wrong away from the load": (
        asking(TWO_SPANS, "min(BM@3)", moving=TRAIN),
        "tutor.hand_methods.influence.deck:Deck.section_line",
        changing(with_the_last_piece_flat),
    ),
    "the position misreported": (asking(ROLLING, "argmax(BM@8)"), DEFINE, with_the_place_moved),
    "the section misreported": (asking(ROLLING, "argmax(BM)"), DEFINE, with_the_place_moved),
}


@pytest.mark.parametrize("case", ROLLING_FAULTS)
def test_a_rolling_load_that_is_not_at_its_worst(case):
    data, target, fault = ROLLING_FAULTS[case]
    assert_caught(data, "influence-line", target, fault, BY_SAMPLING)


def test_an_absolute_maximum_that_is_read_from_a_wrong_equation():
    data = asking(ROLLING, "argmax(BM)", loads=[{"udl": 4}])
    assert_caught(data, "influence-line", "tutor.hand_methods.influence.trains:Train.effect", too_large, "check gives")


def with_a_larger_factor(true, work, name, formula, *rest):
    return true(work, name, formula * Rational(11, 10), *rest)


YIELD = "tutor.mechanics.limit.yielding:yield_strength"


def with_shear_for_thrust(true, name, *rest):
    return true("SF" if name == "N" else name, *rest)


ALONG_RIB = "tutor.mechanics.arch_sections:along_rib"
LOADED_ARCH = {**ARCH, "loads": [{"udl": 10, "to": 10}]}

OTHERS = {
    "yield moment, for a hinge's length": (PLASTIC, YIELD, too_large),
    "yield moment, for first yield": (asking(PLASTIC, "yield_factor"), YIELD, too_large),
    "a hinge that stops at a joint": (
        asking(
            TWO_SPANS,
            "hinge_length_B",
            Mp=90,
            shape_factor=1.5,
            joints={"A": 0, "B": 6, "C": 12},
            loads=[{"point": 10, "at": 3}, {"point": 10, "at": 9}],
        ),
        "tutor.mechanics.limit.yielding:yielded_zones",
        loses_the_last,
    ),
    "a lost peak at first yield": (
        asking(PLASTIC, "yield_factor", loads=[{"udl": 10}, {"moment": 5, "at": "A"}]),
        ROOTS,
        finds_nothing,
    ),
    "a symbol at collapse": (
        asking(PLASTIC, "L", joints={"A": 0, "B": "L"}, loads=[{"udl": 5}]),
        "tutor.algebra.equations:positive_solutions",
        too_large,
    ),
    "the design load factor": (DESIGN, DEFINE, with_a_larger_factor),
    "a load left out at collapse": (MERGED, "tutor.hand_methods.plastic.question:forces_on", loses_the_last),
    "a load lost in merging spans": (MERGED, "tutor.steps.merging:_run_together", loses_the_last),
    "a catenary's parameter": (CATENARY, "tutor.kinds.cable.numerical:catenary_parameter", too_large),
    "a cable's pull": (SLACK, "tutor.kinds.cable.numerical:pull_for_length", too_large),
    "an overhang's moment": (
        asking(PROBLEMS["statics"], "M_BA", supports={"A": "fixed", "B": "roller"}, method="moment-distribution"),
        "tutor.steps.applied:Applied.moment",
        times(2),
    ),
    "its fixed-end moment alone": (
        asking(PROBLEMS["statics"], "FEM_BC", supports={"A": "fixed", "B": "roller"}),
        "tutor.steps.applied:Applied.moment",
        times(2),
    ),
    "a settlement": ({**SETTLING, "method": "stiffness"}, "tutor.model.structure:Structure.settlement_at", too_large),
    "heat": (HEATED_TRUSS, "tutor.model.loads:Temperature.mean", too_large),
    "a stiffness matrix": (asking(PORTAL, "K"), "tutor.mechanics.assembly:Assembly.relative", too_large),
    "an arch's diagram alone": (asking(LOADED_ARCH, "H"), ALONG_RIB, too_large),
    "an arch's normal thrust": (asking(LOADED_ARCH, "argmax(N)"), ALONG_RIB, with_shear_for_thrust),
    "an arch's shape": (asking(ARCH, "max(BM@5)", moving=TRAIN), "tutor.model.axis:Axis.parabola", too_large),
}


@pytest.mark.parametrize("case", OTHERS)
def test_other_faults_in_what_both_sides_use(case):
    data, target, fault = OTHERS[case]
    assert_caught(data, None, target, fault)
