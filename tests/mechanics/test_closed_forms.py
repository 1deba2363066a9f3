"""The reference solver against formulas from any handbook."""

import pytest

from tests.support.solving import agrees, problem
from tutor import ProblemError
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse

SPAN = "kind: beam\njoints: {A: 0, B: L}\n"
CASES = {
    "fixed beam": (
        SPAN + "supports: {A: fixed, B: fixed}\nloads: [{udl: w}]",
        {"M_AB": "-w*L**2/12", "max(dv)": "w*L**4/(384*EI)", "contraflexure_1": "L*(3 - sqrt(3))/6",
         "U": "w**2*L**5/(1440*EI)"},
    ),
    "propped cantilever": (
        SPAN + "supports: {A: fixed, B: roller}\nloads: [{udl: w}]",
        {"V_B": "3*w*L/8", "argmax(BM)": "5*L/8", "argmax(dv)": "L*(15 - sqrt(33))/16", "theta_B": "-w*L**3/(48*EI)"},
    ),
    "sinking support": (
        SPAN + "supports: {A: fixed, B: fixed}\nloads: [{settlement: delta, at: B}]",
        {"M_AB": "-6*EI*delta/L**2", "V_A": "12*EI*delta/L**3"},
    ),
    "spring prop": (
        SPAN + "supports: {A: fixed, B: {type: spring, k: k}}\nloads: [{point: P, at: B}]",
        {"dv_B": "P/(k + 3*EI/L**3)"},
    ),
    "rotational spring": (
        SPAN + "supports: {A: {type: pin, rotational_k: k}}\nloads: [{point: P, at: B}]",
        {"dv_B": "P*L**3/(3*EI) + P*L**2/k"},
    ),
    "heated between walls": (
        SPAN + "AE: AE\nalpha: alpha\ndepth: d\nsupports: {A: fixed, B: fixed}\n"
        "loads: [{temperature: {top: 0, bottom: 2T}}]",
        {"F_AB": "-AE*alpha*T", "BM@0": "-2*EI*alpha*T/d"},
    ),
    "tapered cantilever": (
        SPAN + "EI: EI(1 + x/L)\nsupports: {B: fixed}\nloads: [{point: W, at: A}]",
        {"dv_A": "W*L**3*(log(2) - 1/2)/EI"},
    ),
    "inextensible between walls": (
        SPAN + "supports: {A: fixed, B: fixed}\nloads: [{point: P, at: a, dir: right}]",
        {"H_A": "-P*(L - a)/L", "H_B": "-P*a/L"},
    ),
    "shear release": (
        SPAN + "supports: {A: fixed, B: fixed}\nreleases: {BA: shear}\nloads: [{udl: w}]",
        {"M_AB": "-w*L**2/3", "M_BA": "-w*L**2/6", "V_B": 0},
    ),
    "rigid beam on columns": (
        "kind: frame\njoints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}\n"
        "members: {AB: {}, BC: {EI: rigid}, CD: {}}\n"
        "supports: {A: fixed, D: fixed}\nloads: [{point: P, at: B, dir: right}]",
        {"dh_B": "P*h**3/(24*EI)", "M_AB": "-P*h/4"},
    ),
    "misfit diagonal in a square": (
        "kind: truss\njoints: {A: [0, L], B: [L, L], C: [L, 0], D: [0, 0]}\nmembers: [AB, BC, CD, DA, AC, BD]\n"
        "supports: {D: pin, C: roller}\nloads: [{lack_of_fit: -delta, member: AC}]",
        {"F_AC": "AE*delta/(L*(2 + 2*sqrt(2)))"},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", CASES)
def test_closed_form(name):
    text, expected = CASES[name]
    posed = problem(text, find=list(expected))
    response = analyse(posed.subject)
    for quantity in posed.find:
        assert agrees(measure(response, quantity), expected[quantity.text]), quantity.text


@pytest.mark.parametrize(
    ("changes", "motion"),
    [
        ({"supports": {"A": "pin", "C": "roller"}, "hinges": ["B"]}, "joint B can move vertically"),
        ({"supports": {"A": "pin", "C": "pin"}, "hinges": ["B"]}, "joint B can move vertically"),
        ({"supports": {"A": "pin", "C": "wall-roller"}}, "free to turn about A"),
        ({"supports": {"B": "roller"}}, "free to turn about B"),
        ({"loads": [{"point": 1, "at": 2, "dir": "right"}]}, "free to slide horizontally"),
    ],
)
def test_a_mechanism_is_refused_with_its_motion(changes, motion):
    beam = "kind: beam\njoints: {A: 0, B: 4, C: 8}\nsupports: {A: roller, C: roller}\nloads: [{point: 1, at: 2}]"
    with pytest.raises(ProblemError, match=f"unstable.*{motion}"):
        analyse(problem(beam, **changes).subject)


def test_heating_an_inextensible_member_between_walls_asks_for_its_stiffness():
    with pytest.raises(ProblemError, match="AB would have to change length.*Give AE"):
        analyse(problem(SPAN + "alpha: 1e-5\nsupports: {A: pin, B: pin}\nloads: [{temperature: 20}]").subject)
