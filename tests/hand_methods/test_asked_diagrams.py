"""The ending of a question that asks for the SFD and the BMD."""

import pytest

import tutor

# M_A = wL²/8 = 45, V_A = 5wL/8 = 37.5, V_B = 3wL/8 = 22.5, and the peak is 9wL²/128 = 25.31 at 5L/8 = 3.75.
PROPPED = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 10, member: AB}]\n"
CANTILEVER = "kind: beam\njoints: {A: 0, B: 3}\nsupports: {A: fixed}\nloads: [{point: 5, at: B}]\n"
METHODS = ["slope-deflection", "moment-distribution", "three-moment", "column-analogy", "stiffness", "moment-area"]


def solved(problem, find, method):
    return tutor.solve(tutor.loads(f"{problem}find: {find}"), method)


def page(problem, find, method):
    return " ".join(solved(problem, find, method).render("text", "exam").split())


@pytest.mark.parametrize("method", METHODS)
def test_shears_then_moments_then_maxima(method):
    text = page(PROPPED, "[support moments, reactions, SFD, BMD]", method)
    assert "Find the support moments and the reactions, and draw the shear force and bending moment diagrams." in text
    lines = ["Shear forces", "37.5 − 10 × 6", "37.5/10 = 3.75 m", "Points of contraflexure", "Answer"]
    maxima = ["SF_min = −22.5 kN (just left of B)", "BM_max = 25.31 kN·m (sagging, at 3.75 m from A)"]
    places = [text.index(line) for line in [*lines, *maxima]]
    assert places == sorted(places)
    assert "anticlockwise" not in text.partition("Answer")[2]  # The moment at A is boxed once, as hogging.


def test_a_maximum_is_read_off_and_not_found_again():
    text = page(PROPPED, "[min(BM)]", "slope-deflection")
    assert "BM_min = M_AB = −45" in text
    assert "V_A" not in text


@pytest.mark.parametrize("method", ["statics", "macaulay"])
def test_only_the_diagram_asked_for_is_drawn(method):
    solution = solved(CANTILEVER, "[BMD]", method)
    html = solution.render("html", "exam")
    assert "sagging positive" in html
    assert "Shear force diagram" not in html and "Shear force (kN)" not in html
    box = solution.render("text", "exam").partition("Answer")[2]
    assert "BM_min = −15" in box and "BM_max" not in box
