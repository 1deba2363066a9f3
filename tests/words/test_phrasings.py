"""One row for each way of saying a thing: the words, and the part of the problem file that they must give."""

import pytest
import yaml

import tutor

SPAN = "A simply supported beam AB of span 8 m carries {}. Draw the BMD."
CANTILEVER = "A cantilever 6 m long carries {}. Draw the BMD."
ASKING = "A simply supported beam AB of span 8 m carries 10 kN at 2 m from A. {}"
TRAIN = (
    "Wheel loads of 40, 60 and 80 kN, spaced 2 m and 3 m apart, cross a girder of span 20 m {}. Find the maximum BM."
)
COLUMN = "Find the Euler load of a column 3 m long and 50 mm in diameter, {}. E = 200 GPa."
SECTION = "Find the shape factor of {}."
WHOLE = "{}"

PHRASINGS = [
    # Places.
    (SPAN, "10 kN at 3 m from the right support", "loads: [{point: 10 kN, at: 5}]"),
    (SPAN, "10 kN at 300 cm from B", "loads: [{point: 10 kN, at: 5}]"),
    (SPAN, "a central load of 10 kN", "loads: [{point: 10 kN, at: 4}]"),
    (SPAN, "10 kN at the right quarter point", "loads: [{point: 10 kN, at: 6}]"),
    (SPAN, "10 kN at 1 m from each support", "loads: [{point: 10 kN, at: 1}, {point: 10 kN, at: 7}]"),
    (SPAN, "10 and 20 kN at 1 and 2 m respectively from B", "loads: [{point: 10 kN, at: 7}, {point: 20 kN, at: 6}]"),
    (SPAN, "10 kN at 1 m and 20 kN at 2 m from B", "loads: [{point: 10 kN, at: 7}, {point: 20 kN, at: 6}]"),
    (SPAN, "10 kN at 1 m from A and 20 kN at 2 m from B", "loads: [{point: 10 kN, at: 1}, {point: 20 kN, at: 6}]"),
    (SPAN, "10 kN at C, 3 m from A", "joints: {A: 0, C: 3, B: 8}"),
    (SPAN, "an anticlockwise couple of 5 kNm at midspan", "loads: [{moment: -5 kN·m, at: 4}]"),
    (CANTILEVER, "10 kN at 2 m from the free end", "loads: [{point: 10 kN, at: 4}]"),
    (CANTILEVER, "an upward load of 10 kN at the tip", "loads: [{point: 10 kN, at: 6, dir: up}]"),
    # Extents.
    (SPAN, "a uld of 5 kN/m on the right half", "loads: [{udl: 5 kN/m, from: 4, to: 8}]"),
    (SPAN, "5 kN per metre run on the middle 2 m", "loads: [{udl: 5 kN/m, from: 3, to: 5}]"),
    (SPAN, "5 kN/m from 1 m to 3 m from B", "loads: [{udl: 5 kN/m, from: 5, to: 7}]"),
    (SPAN, "a total load of 40 kN spread evenly over the span", "loads: [{udl: 5}]"),
    (SPAN, "a load varying from zero at B to 6 kN/m at A", "loads: [{uvl: [6 kN/m, 0]}]"),
    (CANTILEVER, "5 kN/m for 2 m from the free end", "loads: [{udl: 5 kN/m, from: 4, to: 6}]"),
    (
        SPAN,
        "two loads of 9 kN each at 2 m and 5 m from A, and 5 kN/m between the loads",
        "loads: [{point: 9 kN, at: 2}, {point: 9 kN, at: 5}, {udl: 5 kN/m, from: 2, to: 5}]",
    ),
    # As it was copied.
    (SPAN, "108 kN at midspan. I = 8×108mm4", "{I: 8e8 mm⁴, loads: [{point: 108 kN, at: 4}]}"),
    (SPAN, "10 kN at midspan. E = 105 N/mm2", "E: 1e5 N/mm²"),
    (SPAN, r"$10\,\text{kN}$ at midspan. $EI = 2\times10^{4}\ \mathrm{kN\cdot m^2}$", "EI: 2e4 kN·m²"),
    (SPAN, "a concen-\ntrated load of 1·5 kN at the centre", "loads: [{point: 1.5 kN, at: 4}]"),
    (SPAN, "a load of 12,000 N at the centre", "loads: [{point: 12000 N, at: 4}]"),
    (ASKING, "The reaction at B is (A) 2.5 kN (B) 5 kN (C) 7.5 kN (D) 10 kN", "find: [V_B]"),
    (
        ASKING,
        "Find (a) the reactions (b) the SFD (c) the BMD (d) the strain energy. [10]",
        "find: [reactions, SFD, BMD, U]",
    ),
    # What is asked.
    (ASKING, "Find RA and RB.", "find: [V_A, V_B]"),
    (ASKING, "Find the slope and deﬂection at midspan.", "find: [theta@4, dv@4]"),
    (ASKING, "Find the central deflection and the slope at A.", "find: [dv@4, theta@A]"),
    (ASKING, "Find the shear force under the load.", "find: [SF_left@2, SF@2]"),
    (ASKING, "The deflection under the load (in mm) is ____.", "find: [dv@2 in mm]"),
    (ASKING, "Find the slope at A by the conjugate beam method.", "method: conjugate-beam"),
    (ASKING, "Using influence lines, find the bending moment at 3 m from A.", "find: [IL(BM@3), BM@3]"),
    # Supports and spans.
    (WHOLE, "A cantilever 4 m long carries 5 kN/m. It is propped at its end.", "supports: {A: fixed, B: roller}"),
    (WHOLE, "Cantilever PQ, 4 m long, is fixed at Q and carries 5 kN/m.", "supports: {Q: fixed}"),
    (WHOLE, "A simple beam has a span of 8 m and 6 kN at 3 m from support A.", "joints: {A: 0, B: 8}"),
    (
        WHOLE,
        "A beam 10 m long rests on two supports 6 m apart, overhanging equally. It carries 5 kN/m throughout.",
        "{joints: {A: 0, B: 2, C: 8, D: 10}, supports: {B: pin, C: roller}, loads: [{udl: 5 kN/m}]}",
    ),
    (
        WHOLE,
        "A continuous beam has two spans. The first span is 4 m. The second span is 6 m and carries 5 kN/m.",
        "{joints: {A: 0, B: 4, C: 10}, loads: [{udl: 5 kN/m, from: 4, to: 10}]}",
    ),
    (
        WHOLE,
        "A cantilever of span L carries w per unit length. Find the tip deflection if L = 3 m and w = 4 kN/m.",
        "{joints: {A: 0, B: 3}, loads: [{udl: 4 kN/m}]}",
    ),
    (
        WHOLE,
        "Spans AB and BC of a continuous beam ABC are 8 m and 5 m long, and their moments of inertia are 2I and I. "
        "AB and BC carry 3 kN/m and 4 kN/m.",
        "{members: {AB: {EI: 2EI}}, loads: [{udl: 3 kN/m, from: 0, to: 8}, {udl: 4 kN/m, from: 8, to: 13}]}",
    ),
    # A train is listed from left to right.
    (
        TRAIN,
        "from left to right with the 40 kN load leading",
        "moving: {loads: [80 kN, 60 kN, 40 kN], gaps: [3 m, 2 m]}",
    ),
    (
        TRAIN,
        "from right to left with the 40 kN load leading",
        "moving: {loads: [40 kN, 60 kN, 80 kN], gaps: [2 m, 3 m]}",
    ),
    (
        TRAIN,
        "from left to right with the 80 kN load leading",
        "moving: {loads: [40 kN, 60 kN, 80 kN], gaps: [2 m, 3 m]}",
    ),
    # Other kinds.
    (COLUMN, "with one end hinged and the other fixed", "ends: fixed-pinned"),
    (COLUMN, "held in position and direction at both ends", "ends: fixed-fixed"),
    (
        COLUMN,
        "when (i) both ends are hinged (ii) both ends are fixed",
        "cases: {first: {ends: pinned-pinned}, second: {ends: fixed-fixed}}",
    ),
    (SECTION, "a pipe of 100 mm bore, 5 mm thick", "section: {shape: tube, d: 110 mm, inner: 100 mm}"),
    (
        SECTION,
        "a tee with flange 100 x 10 mm and web 8 x 90 mm",
        "section: {shape: T, b: 100 mm, d: 100 mm, tf: 10 mm, tw: 8 mm}",
    ),
    (
        WHOLE,
        "A dam 11 m high, 2 m wide at the top and 8 m at the base, retains water to the top. Masonry weighs 23 kN/m3. "
        "Uplift varies from full head at the heel to nil at the toe. Find the stresses at the base.",
        "{top_width: 2 m, base_width: 8 m, uplift: 1}",
    ),
    (
        WHOLE,
        "A steel rod of 20 mm diameter is enclosed in a copper tube of 40 mm external and 25 mm internal diameter. "
        "Both are 800 mm long and carry a pull of 60 kN. Find the stress in each. "
        "E for steel = 200 GPa and for copper = 100 GPa.",
        "{parallel: true, elements: [{length: 800 mm, E: 200 GPa, section: {shape: circle, d: 20 mm}}, "
        "{length: 800 mm, E: 100 GPa, section: {shape: tube, d: 40 mm, inner: 25 mm}}]}",
    ),
    (
        WHOLE,
        "The principal stresses at a point are 120 MPa tensile and 60 MPa compressive. Find the normal and tangential "
        "stresses on a plane inclined at 30° to the major principal plane.",
        "{sx: 120 MPa, sy: -60 MPa, find: [sigma@30, tau@30]}",
    ),
    (
        WHOLE,
        "Find the diameter of a solid shaft to transmit 110 kW at 160 rpm. The shear stress is limited to 60 MPa "
        "and the twist to 1° in a length of 2.5 m. C = 80 GPa.",
        "{allowable_stress: 60 MPa, allowable_twist: 1 °, find: [diameter]}",
    ),
    (WHOLE, "A cantilever 2 m long carries a mass of 50 kg at its tip. Find the natural period.", "masses: {B: 50 kg}"),
    (
        WHOLE,
        "A thin sphere of 1.2 m diameter holds a pressure of 2 MPa. "
        "Find the thickness if the stress is not to exceed 100 MPa.",
        "{shape: sphere, t: t, such_that: {hoop: 100 MPa}, find: [t]}",
    ),
    (
        WHOLE,
        "A truss has joints A(0, 0), B(4, 0) and C(4, 3), and bars AB, BC and AC. A is pinned and B is on a roller. "
        "12 kN acts to the right at C. Find the force in AC.",
        "{members: [AB, BC, AC], supports: {A: pin, B: roller}, "
        "loads: [{point: 12 kN, at: C, dir: right}], find: [F_AC]}",
    ),
    (
        WHOLE,
        "A frame ABC has a column AB 4 m high, fixed at A, and a beam BC 3 m long, free at C. "
        "A load of 10 kN acts at C. Find the vertical and horizontal deflection of C.",
        "{joints: {A: [0, 0], B: [0, 4], C: [3, 4]}, supports: {A: fixed}, find: [dv_C, dh_C]}",
    ),
    (
        WHOLE,
        "A stepped shaft ABC is fixed at A. AB is 1 m long and 90 mm in diameter; "
        "BC is 2 m long and 60 mm in diameter. "
        "Torques of 2 kN m at B and 1 kN m at C act in the same sense. Find the greatest shear stress.",
        "{joints: {A: 0, B: 1, C: 3}, loads: [{torque: 2 kN·m, at: B}, {torque: 1 kN·m, at: C}]}",
    ),
]


@pytest.mark.parametrize(("question", "words", "expected"), PHRASINGS, ids=[words[:40] for _, words, _ in PHRASINGS])
def test_a_phrasing(question, words, expected):
    read = yaml.load(tutor.read_question(question.format(words)), yaml.BaseLoader)
    expected = yaml.load(expected, yaml.BaseLoader)
    assert {key: read.get(key) for key in expected} == expected
