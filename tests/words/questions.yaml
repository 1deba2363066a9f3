# Model-written questions in the styles of many papers, each with the problem that its writer meant.

- words: |-
    12. (a) A cantilever 2.4 m long carries point loads of 3 kN, 5 kN and 4 kN at the free end,
    0.8 m and 1.6 m from the free end respectively. In addition a UDL of 2.5 kN/m acts over a
    length of 1.2 m from the ﬁxed end. Sketch the shear force and bending moment
    diagrams. (13)
    Or
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 2.4}, supports: {A: fixed}, loads: [{point: 3, at: 2.4}, {point: 5, at: 1.6}, {point: 4, at: 0.8}, {udl: 2.5, from: 0, to: 1.2}], find: [min(BM), max(SF)]}

- words: |-
    A beam of length 11 m rests on two supports 8 m apart, overhanging the left support by 1 m and the right support by 2 m. It carries 6 kN/m over the entire length and a point load of 10 kN at each extreme end. Construct the SFD and BMD and locate the points of contraflexure.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 1, C: 9, D: 11}, supports: {B: pin, C: roller}, loads: [{udl: 6}, {point: 10, at: 0}, {point: 10, at: 11}], find: [max(BM), contraflexure_1, contraflexure_2]}

- words: |-
    A simply supported beam of span 8 m carries a central point load of 48 kN. The moment of inertia is I for the left half and 2I for the right half. Find the deflection at mid span by conjugate beam method, given E = 2 × 10^5 N/mm^2 and I = 1.2 × 10^8 mm^4.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4, C: 8}, members: {AB: {EI: 24000}, BC: {EI: 48000}}, supports: {A: pin, C: roller}, loads: [{point: 48, at: 4}], find: [dv@4]}

- words: |-
    A cantilever of length 7 m is propped at its free end to the level of the fixed end. It carries a uniformly distributed load of 18 kN/m throughout. Calculate the prop reaction, the maximum sagging moment and the position of the point of inflexion.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7}, supports: {A: fixed, B: roller}, loads: [{udl: 18}], find: [V_B, max(BM), contraflexure_1]}

- words: |-
    UNIT-II
    3 a) What are the advantages of fixed beams over simply supported beams? [3M]
    b) A fixed beam AB of 7.5 m span carries two point loads of 65 kN each at the one-third
    points. Find the fixed end moments and the bending moment at the centre. [11M]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7.5}, supports: {A: fixed, B: fixed}, loads: [{point: 65, at: 2.5}, {point: 65, at: 5}], find: [BM@0, BM@7.5, BM@3.75]}

- words: |-
    A continuous beam ABCD, simply supported at A, B, C and D, has spans AB, BC and CD of 5 m, 6 m and 4 m respectively. The end spans carry 15 kN/m each, while the middle span carries 70 kN at its centre. Using Clapeyron's theorem of three moments find the moments over B and C. EI is constant.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 11, D: 15}, supports: {A: pin, B: roller, C: roller, D: roller}, loads: [{udl: 15, member: AB}, {udl: 15, member: CD}, {point: 70, at: 8}], find: [BM@5, BM@11]}

- words: |-
    A beam ABCD, 12 m long, is fixed at A, is continuous over supports B and C which are 5 m and 10 m from A, and is free at D. A UDL of 20 kN/m extends from A to C and a load of 15 kN hangs at D. Determine the support moments by Kani's method. The section is uniform.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 10, D: 12}, supports: {A: fixed, B: roller, C: roller}, loads: [{udl: 20, from: 0, to: 10}, {point: 15, at: 12}], find: [BM@0, BM@5, BM@10]}

- words: |-
    Two wheel loads of 70 kN and 130 kN, spaced 3.5 m apart, cross a simply supported girder of 16 m span from left to right with the 70 kN load leading. Find the maximum bending moment at a section 6 m from the left end, and also the absolute maximum bending moment.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 16}, supports: {A: pin, B: roller}, moving: {loads: [130, 70], gaps: [3.5]}, find: [max(BM@6), max(BM)]}

- words: |-
    9. A uniformly distributed live load of 35kN/m, 6m long, rolls over a girder of
    span 22m. Using inﬂuence lines calculate the maximum +ve and -ve shear force and
    maximum B.M at a section 8m from the left support. [10M]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 22}, supports: {A: pin, B: roller}, moving: {udl: 35, length: 6}, find: [max(SF@8), min(SF@8), max(BM@8)]}

- words: |-
    State Muller Breslau's principle. Using it, find the ordinates of the influence line for the reaction at B of a continuous beam ABC on three simple supports, at 2 m, 4 m and 9 m from A. AB = BC = 6 m and EI is the same throughout. (Nov/Dec 2019)
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 12}, supports: {A: pin, B: roller, C: roller}, find: [IL(V_B)@2, IL(V_B)@4, IL(V_B)@9]}

- words: |-
    A portal frame ABCD is fixed at A and D. The columns AB and CD are each 3.5 m high and the beam BC is 7 m long. The beam carries a uniformly distributed load of 26 kN/m and its moment of inertia is twice that of the columns. Find the moments at A and B by moment distribution method.
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 3.5], C: [7, 3.5], D: [7, 0]}, members: {AB: I, BC: 2I, CD: I}, supports: {A: fixed, D: fixed}, loads: [{udl: 26, member: BC}], find: [M_AB, M_BA]}

- words: |-
    13. (b) A three hinged segmental (circular) arch of span 28 m and rise 6 m supports a con-
    centrated load of 120 kN at the left quarter span. Calculate
    (i) the horizontal thrust (4)
    (ii) the resultant reaction at the left hinge (4)
    (iii) bending moment under the load. (5)
  problem: {kind: arch, units: kN m, shape: circular, hinges: 3, span: 28, rise: 6, loads: [{point: 120, at: 7}], find: [H, R_A, BM@7]}

- words: |-
    A two hinged parabolic arch of span 42 m and rise 7 m undergoes a temperature rise of $32^\circ C$. Find the horizontal thrust developed. Assume $I = I_c \sec\theta$, $I_c = 6\times10^{9}\ mm^4$, $E = 200\ kN/mm^2$ and $\alpha = 12\times10^{-6}/^\circ C$.
  problem: {kind: arch, units: kN m, shape: parabolic, hinges: 2, span: 42, rise: 7, E: 200 GPa, I: 6e9 mm4, alpha: 12e-6, loads: [{temperature: 32}], find: [H]}

- words: |-
    A symmetrical three hinged parabolic arch of 32 m span is loaded with 18 kN/m over the right half of the span and 60 kN at the crown. Determine the horizontal thrust and the normal thrust at 8 m from the left support.
  refuse: The rise is not given.

- words: |-
    A suspension cable is hung between two points 90 m apart horizontally, the right support being 3 m higher than the left. The lowest point of the cable is 6 m below the lower support. The load is 14 kN per horizontal metre. Find the horizontal pull and the greatest tension in the cable.
  problem: {kind: cable, units: kN m, span: 90, level_B: 3, dip: 6, loads: [{udl: 14}], find: [H, max(T)]}

- words: |-
    6.b) A cable of span 110m and central dip 11m carries a total load of 1760kN uniformly distri-
    buted over the horizontal span. Supports are at same level. Calculate the max. tension, length of the cable and the
    sectional area needed if the permissable stress is 160N/mm2. [7M]
  problem: {kind: cable, units: kN m, span: 110, dip: 11, loads: [{udl: 16}], allowable_stress: 160 MPa, find: [max(T), length, area]}

- words: |-
    A hollow cast iron column, 220 mm in external diameter and 22 mm thick, is 5.5 m long with both ends fixed. Calculate the safe load by Rankine's formula with a factor of safety of 3.5. Take σc = 560 N/mm² and a = 1/1600.
  problem: {kind: column, units: kN m, length: 5.5, ends: fixed-fixed, section: {shape: tube, d: 220 mm, inner: 176 mm}, crushing_stress: 560 MPa, rankine_constant: 1/1600, safety_factor: 3.5, find: [P_safe]}

- words: |-
    A short rectangular column 320 mm wide and 200 mm thick carries a compressive load of 380 kN at an eccentricity of 40 mm in the plane bisecting the thickness. Find the maximum and minimum intensities of stress on the section.
  problem: {kind: eccentric-load, units: kN m, load: 380, ex: 40 mm, section: {shape: rectangle, b: 320 mm, d: 200 mm}, find: [stress_max, stress_min]}

- words: |-
    8. A masonary dam of trapezoidal section is 14 m high, 2.5 m wide at top and 9 m wide at bottom. The water
    face is vertical and water stands upto 1 m below the top. Find the maximum and minimum stresses at the base.
    Masonry weighs 23 kN/m3 and water 9.81 kN/m3. [14M]
  problem: {kind: dam, units: kN m, height: 14, water_depth: 13, top_width: 2.5, base_width: 9, unit_weight: 23, water_unit_weight: 9.81, find: [stress_max, stress_min]}

- words: |-
    b) A closely coiled helical spring of 14 turns is made of 12mm dia steel wire, the mean coil radius
    being 55mm. It carries an axial pull of 340N. Find the shear stress, deﬂection and stiﬀness of the
    spring. N = 8.4×104 N/mm2. [7M]
  problem: {kind: spring, units: kN m, mean_diameter: 110 mm, wire: 12 mm, turns: 14, G: 84 GPa, load: 340 N, find: [max(tau), deflection, k]}

- words: |-
    11. (b) At a point in a strained material the stresses on two mutually perpendicular planes are 95 N/mm2 (tensile) and
    45 N/mm2 (compressive), accompanied by a shear stress of 38 N/mm2. Determine the principle stresses and the
    maximum shear stress. (13)
  problem: {kind: stress, units: kN m, sx: 95 MPa, sy: -45 MPa, txy: 38 MPa, find: [sigma_1, sigma_2, tau_max]}

- words: |-
    A single degree of freedom system consists of a 45 kg mass, a spring of stiffness 32 kN/m and a dashpot of coefficient 360 N-s/m. Determine the undamped natural frequency in Hz, the damping ratio and the logarithmic decrement.
  problem: {kind: oscillator, units: kN m, mass: 45 kg, k: 32 kN/m, c: 360 N s/m, find: [frequency, damping_ratio, log_decrement]}

- words: |-
    The intensity of loading on a simply supported beam of 6 m span increases uniformly from zero at the left end to 27 kN/m at the right end. What are the magnitude of the maximum bending moment and its distance from the left end, respectively?
    (a) 62.4 kNm and 3.46 m (b) 60.8 kNm and 3 m (c) 62.4 kNm and 2.54 m (d) 81 kNm and 4 m
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6}, supports: {A: pin, B: roller}, loads: [{uvl: [0, 27]}], find: [max(BM), argmax(BM)]}

- words: |-
    OR
    4 a. State Mohr's theorems. (04 Marks)
    b. Determine the slope and deflection at the free end of a cantilever ABC ﬁxed at A by moment
    area method. AB = 2m, BC = 1.5m. The moment of inertia of AB is 2I and that of BC is I. A load of
    30 kN acts at C. Take EI = 7000 kN-m2. (12 Marks)
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 2, C: 3.5}, members: {AB: {EI: 14000}, BC: {EI: 7000}}, supports: {A: fixed}, loads: [{point: 30, at: C}], find: [theta_C, dv_C]}

- words: |-
    A uniform beam of total length 10 m is simply supported at its two ends and is continuous over a third support at mid-length. All the supports are at the same level. When the beam carries 12 kN/m over its whole length, the reaction (in kN) of the middle support is ______.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 10}, supports: {A: pin, B: roller, C: roller}, loads: [{udl: 12}], find: [V_B]}

- words: |-
    Analyse the continuous beam ABC shown in Fig. Q5 by Kani's method and draw BMD. Spans AB and BC are 6m and 5m. Support B sinks by 8mm. Take EI = 12000 kN-m2. (20 Marks)
  refuse: The loads and the kinds of end support are only in the figure.

- words: |-
    A steel beam of span 5 m, fixed at one end and simply supported at the other, has a plastic moment capacity of 150 kN-m throughout. A concentrated load P is applied at mid-span. The value of P (in kN) at which the beam collapses is ______.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5}, supports: {A: fixed, B: roller}, Mp: 150, method: plastic, loads: [{point: P, at: 2.5}], find: [P]}

- words: |-
    A two-hinged semicircular arch of radius $R = 7$ m and uniform $EI$ supports a vertical load $W = 66$ kN at its crown. The horizontal thrust at each support is closest to
    (A) 10.5 kN (B) 21 kN (C) 33 kN (D) 42 kN
  problem: {kind: arch, units: kN m, shape: semicircular, hinges: 2, span: 14, loads: [{point: 66, at: 7}], find: [H]}

- words: |-
    A T-section is made of a 140 mm × 20 mm flange and a 16 mm × 160 mm web, the overall depth being 180 mm. Find its plastic section modulus and shape factor.
  problem: {kind: section, units: kN m, section: {shape: T, b: 140 mm, d: 180 mm, tf: 20 mm, tw: 16 mm}, find: [Zp, shape_factor]}

- words: |-
    Q.27 A hollow circular shaft, 2.4 m long, has outer and inner radii of 45 mm and 30 mm, respectively. One end is
    clamped and a torque of 5 kN·m is applied at the other. If G = 0.8×105 MPa, the angle of twist at the free end
    (in degrees) is ______.
  problem: {kind: shaft, units: kN m, length: 2.4, section: {shape: tube, d: 90 mm, inner: 60 mm}, G: 80 GPa, supports: {A: fixed}, torque: 5, find: [phi_B in degrees]}

- words: |-
    VII. A wooden joist 140mm x 280mm (depth) is simply supported on a span of 4.2m. If the
    bending stress is not to exceed 9N/mm2, what uniformly distributed load per metre run
    can it carry over the whole span ? (7 marks) M3.02 Applying
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4.2}, supports: {A: pin, B: roller}, section: {shape: rectangle, b: 140 mm, d: 280 mm}, loads: [{udl: w}], such_that: {max(stress): 9 MPa}, find: [w]}

- words: |-
    A continuous beam ABC, simply supported at A, B and C, has spans AB and BC of 4 m and 6 m respectively. The shorter span carries a central load of 50 kN and the longer one a UDL of 15 kN/m. Using Clapeyron's theorem of three moments, find the support moment at B and the reaction at B.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4, C: 10}, supports: {A: pin, B: roller, C: roller}, loads: [{point: 50, at: 2}, {udl: 15, member: BC}], find: [BM@4, V_B]}

- words: |-
    Q5) Analyse the continuous beam ABCD by slope deflection method. A is fixed, B and C are
    roller supports and D is free. AB = 5m (2I), BC = 4m (I), CD = 1.2m (I). Loading : 24 kN/m on
    AB, 40 kN at centre of BC and 15 kN at D. Find support moments. [12]
    P.T.O.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 9, D: 10.2}, members: {AB: 2I, BC: I, CD: I}, supports: {A: fixed, B: roller, C: roller}, loads: [{udl: 24, member: AB}, {point: 40, at: 7}, {point: 15, at: D}], find: [BM@0, BM@5, BM@9]}

- words: |-
    Q6) a) Draw inﬂuence line diagrams for reaction at A and reaction at B of beam ABC, simply supported at A and B with AB = 8 m and overhang BC = 2 m. Hence calculate these reactions due to 60 kN placed 3 m from A and a udl of 10 kN/m on the overhang. [8]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 8, C: 10}, supports: {A: pin, B: roller}, loads: [{point: 60, at: 3}, {udl: 10, from: 8, to: 10}], find: [V_A, V_B]}

- words: |-
    A portal frame ABCD is fixed at A and D. The columns AB and CD are each 3.5 m high and the beam BC is 6 m long, carrying a UDL of 26 kN/m. The moment of inertia of the beam is twice that of the columns. Find the end moments by Hardy Cross method and draw the BMD.
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 3.5], C: [6, 3.5], D: [6, 0]}, members: {AB: I, BC: 2I, CD: I}, supports: {A: fixed, D: fixed}, loads: [{udl: 26, member: BC}], find: [M_AB, M_BA, M_BC]}

- words: |-
    Q.6 a) Rigid jointed portal frame ABCD has hinge support at A and roller support at D. Height of
    both columns = 4m, beam BC = 5m. A horizontal force of 15kN acts at B towards right. Using
    unit load method ﬁnd horizontal displacement of roller D. EI = 4×104 kN-m2 for all members. (10)
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}, members: [AB, BC, CD], EI: 40000, supports: {A: pin, D: roller}, loads: [{point: 15, at: B, dir: right}], find: [dh_D]}

- words: |-
    A three hinged parabolic arch has its supports at the same level, 28 m apart. It carries 18 kN/m over the right half of the span and 50 kN at 7 m from the left hinge. Calculate the horizontal thrust at the supports.
  refuse: The rise is not given.

- words: |-
    The right support of a suspension cable of 54 m span is 3 m higher than the left support, and the lowest point of the cable is 4 m below the left support. For a load of 16 kN/m over the horizontal span, determine the horizontal pull and the greatest tension in the cable.
  problem: {kind: cable, units: kN m, span: 54, level_B: 3, dip: 4, loads: [{udl: 16}], find: [H, max(T)]}

- words: |-
    Q.1 c) Find shape factor of an unsymmetrical I-section : top ﬂange 120mm x 16mm,
    web 12mm x 220mm, bottom ﬂange 200mm x 16mm. [05]
  problem: {kind: section, units: kN m, section: {shape: stack, rectangles: [[120 mm, 16 mm], [12 mm, 220 mm], [200 mm, 16 mm]]}, find: [shape_factor]}

- words: |-
    A machine of mass 180 kg is mounted on two springs in parallel, each of stiffness 45 kN/m. Determine the natural frequency in Hz and the time period of vibration.
  problem: {kind: oscillator, units: kN m, mass: 180 kg, k: {parallel: [45, 45]}, find: [frequency, period]}

- words: |-
    A beam AB 9 m long is simply supported at its ends. It carries concentrated loads of 24 kN and 36 kN at 2 m and 3 m from the left and right supports respectively, together with a u.d.l. of 8 kN/m over the portion between the two loads. Draw the S.F. and B.M. diagrams giving the principal values.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 9}, supports: {A: pin, B: roller}, loads: [{point: 24, at: 2}, {point: 36, at: 6}, {udl: 8, from: 2, to: 6}], find: [max(BM), max(SF)]}

- words: |-
    Draw shear force and bending moment diagrams for a cantilever 3.6 m long which carries a gradually varying load from zero at the free end to 15 kN/m at the fixed end, in addition to a point load of 6 kN acting 1.2 m from the free end.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 3.6}, supports: {A: fixed}, loads: [{uvl: [15, 0], member: AB}, {point: 6, at: 2.4}], find: [min(BM), max(SF)]}

- words: |-
    A horizontal beam AB of length 7 m is hinged at A and rests on rollers at B. An anticlockwise couple of 42 kN-m is applied at 2 m from B and the left 3 m of the beam is covered by a load of 10 kN per metre run. Calculate the support reactions and the maximum bending moment.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7}, supports: {A: pin, B: roller}, loads: [{moment: -42, at: 5}, {udl: 10, from: 0, to: 3}], find: [V_A, V_B, max(BM)]}

- words: |-
    A beam 10 m long rests on two supports 7 m apart, the left overhang being 1 m. Loads of 14 kN and 20 kN hang from the left and right ends respectively, and the length between the supports carries 9 kN/m. Construct the shear force and bending moment diagrams.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 1, C: 8, D: 10}, supports: {B: pin, C: roller}, loads: [{point: 14, at: 0}, {point: 20, at: 10}, {udl: 9, from: 1, to: 8}], find: [max(BM), min(BM), max(SF)]}

- words: |-
    b. Analyse the continous beam ABC by slope deflection method if support B sinks by 8 mm. Ends A and C are fixed. AB = 6m, BC = 4m. Span AB carries udl of 20 KN/m and span BC a central load of 50 KN. Take E = 2 x 105 N/mm2, I = 9 x 107 mm4. Draw BMD. 10 2
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 10}, supports: {A: fixed, B: roller, C: fixed}, E: 2e5 N/mm2, I: 9e7 mm4, loads: [{udl: 20, member: AB}, {point: 50, at: 8}, {settlement: 8 mm, at: B}], find: [M_AB, M_BA, M_CB]}

- words: |-
    A beam ABCD, 13.5 m long, is built in at A and continuous over rollers at B and C, the part CD overhanging. AB = 5 m, BC = 7 m and CD = 1.5 m. A load of 48 kN acts on AB at 2 m from B, BC supports 16 kN/m, and 12 kN acts at D. The moment of inertia of BC is twice that of the rest. Determine the support moments by moment distribution.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 12, D: 13.5}, members: {BC: {EI: 2EI}}, supports: {A: fixed, B: roller, C: roller}, loads: [{point: 48, at: 3}, {udl: 16, member: BC}, {point: 12, at: 13.5}], find: [BM@0, BM@5, BM@12]}

- words: |-
    Two wheel loads of 70 kN and 150 kN, spaced 3.5 m apart, roll over a girder of 18 m span from left to right with the lighter load leading. Find the maximum bending moment at a section 7 m from the left end and the absolute maximum bending moment.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 18}, supports: {A: pin, B: roller}, moving: {loads: [150, 70], gaps: [3.5]}, find: [max(BM@7), max(BM)]}

- words: |-
    A girder simply supported over 16 m has a dead load of 12 kN/m. A live load of 30 kN/m, longer than the span, moves across it. What are the maximum bending moment and the maximum positive shear force at the left quarter point?
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 16}, supports: {A: pin, B: roller}, loads: [{udl: 12}], moving: {udl: 30}, find: [max(BM@4), max(SF@4)]}

- words: |-
    4 b) An I-section beam 320mm × 160mm has a web thickness of 10mm and
    a ﬂange thickness of 18mm. If the shear force acting on the section is
    85kN, ﬁnd the maximum shear stress developed and sketch the shear stress
    distribution. 7
  problem: {kind: section, units: kN m, section: {shape: I, b: 160 mm, d: 320 mm, tf: 18 mm, tw: 10 mm}, shear: 85, find: [max(tau)]}

- words: |-
    (e) The external and internal diameters of a hollow shaft are $130\,mm$ and $90\,mm$ respectively. What power can it transmit at $240$ rpm if $\tau_{max}$ is not to exceed $55\,N/mm^{2}$? [7]
  problem: {kind: shaft, units: kN m, section: {shape: tube, d: 130 mm, inner: 90 mm}, speed: 240 rpm, allowable_stress: 55 MPa, find: [safe_power]}

- words: |-
    13 a) Deﬁne point of contraﬂexure. (3)
    b) A beam ABC, 8 m long, is hinged at A and rests on a roller at B, 6 m from
    A. It carries a UDL of 12 kN/m over AB and a concentrated load of 18 kN at the
    free end C. Draw the SFD and BMD and locate the point of contraﬂexure. (11)
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 8}, supports: {A: pin, B: roller}, loads: [{udl: 12, from: 0, to: 6}, {point: 18, at: 8}], find: [max(BM), max(SF), contraflexure_1]}

- words: |-
    Spans AB and BC of a continuous beam ABC measure 5 m and 7 m and carry uniformly distributed loads of 22 kN/m and 14 kN/m respectively. All three supports are simple. Apply Clapeyron's theorem to find the moment over B and the reaction at B.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 12}, supports: {A: pin, B: roller, C: roller}, loads: [{udl: 22, member: AB}, {udl: 14, member: BC}], find: [BM@5, V_B]}

- words: |-
    The right end of an unloaded encastre beam, 5 m in span, sinks by 12 mm. If E = 200 GPa and I = 9×107 mm4, the magnitude of the moment induced at each end is
    a) 25.92 kNm b) 51.84 kNm c) 103.68 kNm d) zero
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5}, supports: {A: fixed, B: fixed}, E: 200 GPa, I: 9e7 mm4, loads: [{settlement: 12 mm, at: B}], find: [M_A, M_B]}

- words: |-
    Determine the collapse load W for a fixed beam of span 9 m with the concentrated load W acting at one-third of the span from the left end. The plastic moment capacity of the section is 135 kNm.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 9}, supports: {A: fixed, B: fixed}, Mp: 135, loads: [{point: W, at: 3}], find: [W]}

- words: |-
    Four axle loads of 70, 130, 130 and 100 kN, in order from the left, with spacings of 2 m, 2.5 m and 3 m respectively, move over a simply supported bridge of span 25 m. What is the greatest bending moment at a point 10 m from the right abutment?
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 25}, supports: {A: pin, B: roller}, moving: {loads: [70, 130, 130, 100], gaps: [2, 2.5, 3]}, find: [max(BM@15)]}

- words: |-
    62. For a simply supported beam of span 12 m, the maximum ordinate of the inﬂuence line for bending moment at the left quarter point is
    (A) 3.00 m (B) 2.25 m (C) 1.50 m (D) 0.75 m
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 12}, supports: {A: pin, B: roller}, find: [IL(BM@3)@3]}

- words: |-
    Using Muller-Breslau principle, draw the influence line for the reaction at the middle support B of a continuous beam ABC on simple supports, where AB = 4 m and BC = 6 m. Compute ordinates at 1 m intervals. EI is constant.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4, C: 10}, supports: {A: pin, B: roller, C: roller}, find: [IL(V_B)]}

- words: |-
    One end of a steel strut of section 50 mm × 80 mm is fixed and the other is hinged. If it is 3.2 m long and E = 2.1 × 10^5 MPa, calculate its slenderness ratio and Euler's crippling load.
  problem: {kind: column, units: kN m, length: 3.2, ends: fixed-pinned, E: 210 GPa, section: {shape: rectangle, b: 50 mm, d: 80 mm}, find: [slenderness, P_euler]}

- words: |-
    In a tension test a bar of 25 mm diameter stretched 0.12 mm on a gauge length of 250 mm under a pull of 48 kN, while its diameter reduced by 0.0036 mm. Work out Poisson's ratio, Young's modulus and the bulk modulus.
  problem: {kind: material, units: kN m, test: {load: 48 kN, length: 250 mm, extension: 0.12 mm, d: 25 mm, change_of_d: 0.0036 mm}, find: [nu, E, K]}

- words: |-
    A girder 9 m long rests freely on two walls at its ends. It carries loads of 24 kN and 36 kN at 2 m and 3 m from the left and right ends respectively, together with a u.d.l. of 8 kN/m run over the middle third of its length. Draw the S.F. and B.M. diagrams showing the salient values.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 9}, supports: {A: pin, B: roller}, loads: [{point: 24, at: 2}, {point: 36, at: 6}, {udl: 8, from: 3, to: 6}], find: [max(BM), max(SF)]}

- words: |-
    Sketch the shear force and bending moment diagrams for a cantilever of 3.6 m length which supports a total load of 27 kN spread evenly over the half next to the fixed end, and two concentrated loads of 7 kN each, one at the tip and the other 1.2 m from it.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 3.6}, supports: {A: fixed}, loads: [{udl: 15, from: 0, to: 1.8}, {point: 7, at: 3.6}, {point: 7, at: 2.4}], find: [min(BM), max(SF)]}

- words: |-
    1. (vii) A simply supported beam of span 5 m is acted upon by a clockwise couple of 40 kN-m at 2 m from the left end. The bending moment just to the right of the couple is
    (a) 16 kN-m (b) 24 kN-m
    (c) 40 kN-m (d) zero
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5}, supports: {A: pin, B: roller}, loads: [{moment: 40, at: 2}], find: [BM@2]}

- words: |-
    Q.5 A rolled steel joist of I section has flanges 160 mm x 15 mm each and
    web 10 mm thick, overall depth being 320 mm. It is simply suported on a span
    of 6m and carries 14 kN/m inclusive of self weight along with 25 kN at
    centre. Calculate the maximum bending stress induced. (8 marks)
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6}, supports: {A: pin, B: roller}, section: {shape: I, b: 160 mm, d: 320 mm, tf: 15 mm, tw: 10 mm}, loads: [{udl: 14}, {point: 25, at: 3}], find: [max(stress)]}

- words: |-
    Two axle loads, 110 kN and 70 kN, at a fixed distance of 3.5 m move along a simple span of 14 m. Either load may lead. What is the maximum bending moment at a section 5 m from the right-hand support?
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 14}, supports: {A: pin, B: roller}, moving: {loads: [110, 70], gaps: [3.5], reversible: true}, find: [max(BM@9)]}

- words: |-
    A closed cylindrical drum 2.6 m long and 850 mm in internal diameter is made of 9 mm plate. It is filled with a fluid at 1.8 MPa. Compute the hoop stress and the changes in its diameter and volume, given E = 200 GPa and Poisson's ratio 0.28.
  problem: {kind: shell, units: kN m, shape: cylinder, d: 850 mm, t: 9 mm, length: 2.6, pressure: 1.8 MPa, E: 200 GPa, nu: 0.28, find: [hoop, change_of_d, change_of_volume]}

- words: |-
    Using Macaulay's method calculate slope at left support and deflection under the load for a S.S. beam of span 6 m subjected to a point load of 45 kN at 2 m from R.H.S. Take E = 2 × 105 N/mm2 and I = 1.6×108mm4.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6}, supports: {A: pin, B: roller}, E: 2e5 N/mm2, I: 1.6e8 mm4, loads: [{point: 45, at: 4}], find: [theta_A, dv@4]}

- words: |-
    A beam of total length 10 m rests on two supports 7 m apart with equal overhangs on either side. It carries a load of 15 kN at each extreme end and an UDL of 8 kN/m between the supports only. Draw SFD and BMD and mark the salient values.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 1.5, C: 8.5, D: 10}, supports: {B: pin, C: roller}, loads: [{point: 15, at: 0}, {point: 15, at: 10}, {udl: 8, from: 1.5, to: 8.5}], find: [max(BM), min(BM), max(SF)]}

- words: |-
    c) A simply suported beam of span 5 m carries u.d.l. of 20 kN/m over 3 m length from
    right hand support and a point load as shown in Fig. No. 2. Draw S.F.D. and B.M.D.
    P.T.O.
  refuse: The size and place of the point load are only in the figure.

- words: |-
    A fixed beam AB of span 6 m carries a point load W at 2 m from A. If the fixed end moment at A is 48 kN.m hogging, find the value of W.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6}, supports: {A: fixed, B: fixed}, loads: [{point: W, at: 2}], such_that: {BM@0: -48}, find: [W]}

- words: |-
    A single wheel load of 85 kN rolls over a simply supported girder of 14 m span. Find the maximum bending moment and the maximum positive and negative shear force at a section 4 m from the right support.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 14}, supports: {A: pin, B: roller}, moving: {loads: [85]}, find: [max(BM@10), max(SF@10), min(SF@10)]}

- words: |-
    The cable of a suspension bridge, span 80 m and dip 8 m, is stiffened by a three hinged girder. Two loads of 150 kN and 100 kN stand on the girder at 20 m from the left and right ends respectively. Find the horizontal pull in the cable and the B.M. in the girder under the heavier load.
  problem: {kind: suspension-bridge, units: kN m, hinges: 3, span: 80, dip: 8, loads: [{point: 150, at: 20}, {point: 100, at: 60}], find: [H, BM@20]}

- words: |-
    The intensity of loading on a simply supported beam of 7.5 m span increases uniformly from 8 kN/m at the left support to 26 kN/m at the right support. Locate the section at which the bending moment is greatest and compute its magnitude.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7.5}, supports: {A: pin, B: roller}, loads: [{uvl: [8, 26]}], find: [argmax(BM), max(BM)]}

- words: |-
    A compound beam ABC is built in at A, has an internal hinge at B and rests on a roller at C. AB = 3 m and BC = 5 m. A load of 40 kN acts midway between B and C, while the portion AB alone carries 10 kN per metre run. Find the reaction at C and the fixing moment at A.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 3, C: 8}, supports: {A: fixed, C: roller}, hinges: [B], loads: [{point: 40, at: 5.5}, {udl: 10, from: 0, to: 3}], find: [V_C, M_A]}

- words: |-
    A cast iron water main of 400 mm bore and 20 mm metal thickness is simply supported at two points 8 m apart. The pipe and the water in it together weigh 3.1 kN per metre. Work out the maximum bending stress in the metal.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 8}, supports: {A: pin, B: roller}, section: {shape: tube, d: 440 mm, inner: 400 mm}, loads: [{udl: 3.1}], find: [max(stress)]}

- words: |-
    A beam 10 m long overhangs each of its two simple supports by 1.5 m. It carries 20 kN at each extremity and 90 kN at the centre. The deflection at the centre is required. The flexural rigidity of the beam is 32 MN-m².
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 1.5, C: 8.5, D: 10}, supports: {B: pin, C: roller}, EI: 32000, loads: [{point: 20, at: 0}, {point: 20, at: 10}, {point: 90, at: 5}], find: [dv@5]}

- words: |-
    Q.4(a) A continuous beam ABC is fixed at A and rests on rollers at B and C. AB = 5 m, BC = 4 m.
    A udl of 24 kN/m covers both the spans. Under the load, support B sinks by 8 mm
    relative to A and C. Analyse by slope deflection method and find the support moments.
    E = 200 kN/mm2 ; I = 9×107 mm4 [20]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 9}, supports: {A: fixed, B: roller, C: roller}, E: 200 GPa, I: 9e7 mm4, loads: [{udl: 24}, {settlement: 8 mm, at: B}], find: [M_AB, M_BA]}

- words: |-
    Analyse by moment distribution a beam ABCD, fixed at A, continuous over B and C, and free at D. Span AB (6 m, 2I) carries a total uniformly distributed load of 120 kN; span BC (4 m, I) carries 50 kN at 1.5 m from C; the overhang CD (1.5 m, I) carries 12 kN at its tip. Give the final moments at A and B.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 10, D: 11.5}, members: {AB: 2I, BC: I, CD: I}, supports: {A: fixed, B: roller, C: roller}, loads: [{udl: 20, member: AB}, {point: 50, at: 8.5}, {point: 12, at: 11.5}], find: [M_AB, M_BA]}

- words: |-
    A uniform beam 11 m long is carried on three supports at the same level, one at each end and the third 4.5 m from the right end. Applying the principle of least work, evaluate the reaction of the intermediate support when the entire length is loaded with 28 kN/m.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6.5, C: 11}, supports: {A: pin, B: roller, C: roller}, loads: [{udl: 28}], find: [V_B]}

- words: |-
    A rectangular portal frame ABCD is fixed at the feet A and D. The columns AB and CD are each 4.5 m high with moment of inertia I, and the beam BC is 7 m long with moment of inertia 2I. The beam carries 26 kN/m over its full length. Determine the moments at the base and at the top of column AB.
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 4.5], C: [7, 4.5], D: [7, 0]}, members: {AB: I, BC: 2I, CD: I}, supports: {A: fixed, D: fixed}, loads: [{udl: 26, member: BC}], find: [M_AB, M_BA]}

- words: |-
    17. A suspension cable of span 120 m and dip one-tenth of the span carries a total load of
    1800 kN uniformly distributed horizontaly. It passes over frictionless pulleys on the piers and
    the back stay is inclined at 40o to the horizontal. Find the maximum tension in the cable and the
    vertical pressure on the pier. (10 marks)
  problem: {kind: cable, units: kN m, span: 120, dip: 12, loads: [{udl: 15}], anchor: {type: pulley, angle: 40}, find: [max(T), tower_V]}

- words: |-
    A hollow shaft whose bore is two-thirds of its outside diameter is to transmit 420 kW at 150 rpm, the maximum torque exceeding the mean by 25%. The shear stress is limited to 65 MPa and the twist to 1.2° in a length of 2.5 m. Find the outside and inside diameters. Modulus of rigidity = 82 GPa.
  problem: {kind: shaft, units: kN m, section: {shape: tube, d: D, inner: 2D/3}, length: 2.5, G: 82 GPa, power: 420 kW, speed: 150 rpm, peak_factor: 1.25, allowable_stress: 65 MPa, allowable_twist: 1.2 degrees, find: [diameter, inner_diameter]}

- words: |-
    2(c) At a section of a solid shaft of 90 mm dia, a bending moment of 4·5 kN-m acts along with a
    twisting moment of 6 kN-m. Determine (i) the major principal stress and (ii) the maxi-
    mum shear stress. [10 Marks]
  problem: {kind: shaft, units: kN m, section: {shape: circle, d: 90 mm}, torque: 6, moment: 4.5, find: [sigma_1, tau_combined]}

- words: |-
    A continuous beam ABCD, simply supported at A, B, C and D, has spans of 4 m, 6 m and 5 m. The three spans carry uniformly distributed loads of 24 kN/m, 16 kN/m and 20 kN/m respectively. Using Clapeyron's theorem, find the moments over the intermediate supports. EI is constant.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4, C: 10, D: 15}, supports: {A: pin, B: roller, C: roller, D: roller}, loads: [{udl: 24, member: AB}, {udl: 16, member: BC}, {udl: 20, member: CD}], find: [BM@4, BM@10]}

- words: |-
    A beam 12 m long is supported at its two ends and on a rigid prop at the middle, all at the same level. Only the left span is loaded, with 28 kN/m. Determine the reactions at the three supports by the method of consistent deformation.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 12}, supports: {A: pin, B: roller, C: roller}, loads: [{udl: 28, member: AB}], find: [V_A, V_B, V_C]}

- words: |-
    State Muller-Breslau principle. Hence find the ordinates of the influence line for the reaction at B of a continuous beam ABC on simple supports, with AB = 6 m and BC = 4 m, at the middle of each span. EI is uniform.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 10}, supports: {A: pin, B: roller, C: roller}, find: [IL(V_B)@3, IL(V_B)@8]}

- words: |-
    A short hollow circular column has external and internal diameters of 260 mm and 200 mm respectively. It carries a compressive load of 380 kN whose line of action is 45 mm from the axis. Find the extreme stresses in the section.
  problem: {kind: eccentric-load, units: kN m, load: 380, ex: 45 mm, section: {shape: tube, d: 260 mm, inner: 200 mm}, find: [stress_max, stress_min]}

- words: |-
    A precast beam ABC is supported at A and B, 7 m apart, and projects 2.5 m beyond B. A uniformly distributed load of 12 kN/m acts between the supports only, while the tip C carries 16 kN. Sketch the bending moment diagram, giving the maximum sagging and hogging moments, and locate the point of contraflexure.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7, C: 9.5}, supports: {A: pin, B: roller}, loads: [{udl: 12, from: 0, to: 7}, {point: 16, at: 9.5}], find: [max(BM), min(BM), contraflexure_1]}

- words: |-
    In a hostel building, a timber joist 120 mm wide and 240 mm deep spans 4.2 m between two walls on which it is simply supported. It transmits a total load of 21 kN, spread evenly along the span. Estimate the maximum bending stress and the maximum shear stress in the joist.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4.2}, supports: {A: pin, B: roller}, section: {shape: rectangle, b: 120 mm, d: 240 mm}, loads: [{udl: 5}], find: [max(stress), max(tau)]}

- words: |-
    5. Using conjugate beam method, ﬁnd the deflection under the 65 kN load for the simply supported beam of span 7 m shown in Fig. 3. Take E = 200 GPa, I = 1.4×108 mm4. (10 marks)
  refuse: The position of the load is only in the figure.

- words: |-
    A purlin runs continuously over three equal spans of 4.5 m each, its ends being simply supported. For a uniform load of 6 kN/m on all the spans, compute the bending moment and the reaction at the first interior support.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4.5, C: 9, D: 13.5}, supports: {A: pin, B: roller, C: roller, D: roller}, loads: [{udl: 6}], find: [BM@4.5, V_B]}

- words: |-
    A two-axle truck crosses a simply supported bridge girder of 18 m span from left to right. The front and rear axles transmit 70 kN and 130 kN respectively and are 4.2 m apart. Find the absolute maximum bending moment in the girder.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 18}, supports: {A: pin, B: roller}, moving: {loads: [130, 70], gaps: [4.2]}, find: [max(BM)]}

- words: |-
    A single-bay portal frame ABCD has columns AB and CD, each 3.5 m high and fixed at the base, and a beam BC of 7 m span. The beam has a moment of inertia 2I and the columns I. A UDL of 24 kN/m covers the beam. Find the moments at A and B and the horizontal reaction at A.
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 3.5], C: [7, 3.5], D: [7, 0]}, members: {AB: {}, BC: {EI: 2EI}, CD: {}}, supports: {A: fixed, D: fixed}, loads: [{udl: 24, member: BC}], find: [M_AB, M_BA, H_A]}

- words: |-
    A cantilever projecting 2.4 m from a wall carries a total load of 36 kN spread evenly over the outer half of its length, together with a load of 10 kN at 0.8 m from the wall. Find the bending moment and the shearing force at the wall.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 2.4}, supports: {A: fixed}, loads: [{udl: 30, from: 1.2, to: 2.4}, {point: 10, at: 0.8}], find: [min(BM), max(SF)]}

- words: |-
    A beam 11 m long is carried on two supports 7 m apart, the left overhang being 1.5 m and the right 2.5 m. It is loaded with 8 kN per metre run from end to end, and a weight of 12 kN hangs from each extremity. Calculate the reactions and the greatest hogging moment.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 1.5, C: 8.5, D: 11}, supports: {B: pin, C: roller}, loads: [{udl: 8}, {point: 12, at: 0}, {point: 12, at: 11}], find: [V_B, V_C, min(BM)]}

- words: |-
    A cantilever 5 m long, carrying 16 kN/m throughout, is propped at 1 m from its free end so that the propped point is level with the built-in end. What load does the prop carry?
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4, C: 5}, supports: {A: fixed, B: roller}, loads: [{udl: 16}], find: [V_B]}

- words: |-
    Both ends of a steel beam 6 m long are rigidly built into walls. The right hand wall sinks by 12 mm, the beam being unloaded. Find the end moments and the reaction set up at the left end, given that E = 2.05 × 10^5 N/mm² and I = 8600 cm⁴.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6}, supports: {A: fixed, B: fixed}, E: 2.05e5 N/mm2, I: 8600 cm4, loads: [{settlement: 12 mm, at: B}], find: [M_A, M_B, V_A]}

- words: |-
    6. a) Define plastic hinge and load factor. [3]
    b) Find the collapse load W for a beam of span 9m, fixed at both ends, when W acts 3m from the right support. Plastic moment capacity is 135 KNm throughout. [7]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 9}, supports: {A: fixed, B: fixed}, Mp: 135, loads: [{point: W, at: 6}], find: [W]}

- words: |-
    A solid round bar of mild steel, 45 mm in diameter, is to be used as a strut with pinned ends. Taking E = 200 kN/mm², what will be its crippling load in kN according to Euler?
  refuse: The length of the strut is not given.

- words: |-
    A closely coiled helical spring has 14 coils of 9 cm mean diameter and is made of 8 mm steel wire. How much will it stretch under an axial pull of 160 N, and what shear stress is set up in the wire? Take C = 82 kN/mm².
  problem: {kind: spring, units: kN m, mean_diameter: 9 cm, wire: 8 mm, turns: 14, G: 82 GPa, load: 160 N, find: [deflection, max(tau)]}

- words: |-
    SLR-HL-214
    4) A simply suported beam AB of span 10 m carries a UDL of 12 kN/m on the ﬁrst 4 m from A, an anticlockwise couple of 50 kNm at 6 m from A and a point load of 30 kN at 2 m from B. Draw SFD & BMD. 10
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 10}, supports: {A: pin, B: roller}, loads: [{udl: 12, from: 0, to: 4}, {moment: -50, at: 6}, {point: 30, at: 8}], find: [max(BM), max(SF)]}

- words: |-
    29. If the modulus of rigidity of a material is 75 GPa and its bulk modulus is 125 GPa, its Poisson's ratio is
    (A) 0.20 (B) 0.25 (C) 0.30 (D) 0.33 (E) Answer not known
  problem: {kind: material, units: kN m, G: 75 GPa, K: 125 GPa, find: [nu]}

- words: |-
    The plastic moment capacity of a propped cantilever of 7 m span is 140 kN-m. Determine the value of the concentrated load W, placed 3 m from the propped end, at which the beam will collapse.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7}, supports: {A: fixed, B: roller}, Mp: 140, loads: [{point: W, at: 4}], find: [W]}

- words: |-
    Q.6(a) State the upper and lower bound theorms. [4]
    (b) A beam of 8 m span ﬁxed at both ends is to carry a working load of
    200 kN uniformly distributed over the span. Adopting a load factor of 1.75,
    ﬁnd the plastic moment required. [6]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 8}, supports: {A: fixed, B: fixed}, load_factor: 1.75, loads: [{udl: 25}], find: [Mp]}

- words: |-
    A portal frame ABCD has its feet A and D fixed. The columns AB and DC are each 3.5 m high and the beam BC, 7 m long, carries 26 kN/m. The moment of inertia of the beam is twice that of the columns. Find the end moments in the column AB by Kani's method.
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 3.5], C: [7, 3.5], D: [7, 0]}, members: {AB: I, BC: 2I, CD: I}, supports: {A: fixed, D: fixed}, loads: [{udl: 26, member: BC}], find: [M_AB, M_BA]}

- words: |-
    Q.8(a) Write the limitations of Euler's theory. Calculate the buckling load of a solid round
    steel bar of 55 mm diameter having one end ﬁxed and other end free. Take E = 2.1x105 MPa. [5]
  refuse: The length of the column is not given.

- words: |-
    Unit-IV
    (b) Analyse by slope deﬂection method a two span beam ABC, ﬁxed at A and on
    rollers at B and C. AB = 6 m, BC = 4 m. Span AB carries 20 kN/m and a 50 kN load
    acts at the middle of BC. Support B sinks by 8 mm. Take E = 200 kN/mm2,
    I = 1.2×108 mm4. Find the moments at A and B. 8
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6, C: 10}, supports: {A: fixed, B: roller, C: roller}, E: 200 GPa, I: 1.2e8 mm4, loads: [{udl: 20, member: AB}, {point: 50, at: 8}, {settlement: 8 mm, at: B}], find: [M_A, BM@6]}

- words: |-
    2. a) State Hooke's law. (2)
    b) A bar of 24mm dia is subjected to a pull of 52kN. The extension measured on a guage length of 250mm is 0.14mm and change in dia is 0.004mm. Calculate Poissons ratio, Youngs modulus and bulk modulus. (8)
  problem: {kind: material, units: kN m, test: {load: 52 kN, length: 250 mm, extension: 0.14 mm, d: 24 mm, change_of_d: 0.004 mm}, find: [nu, E, K]}

- words: |-
    Three loads of 6 kN each hang from a 3.6 m cantilever, one at the free end and the others at 1.2 m and 2.4 m from it. The cantilever itself weighs 1.5 kN per metre run. Sketch the SFD and BMD.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 3.6}, supports: {A: fixed}, loads: [{point: 6, at: 3.6}, {point: 6, at: 2.4}, {point: 6, at: 1.2}, {udl: 1.5}], find: [min(BM), max(SF)]}

- words: |-
    An anticlockwise couple of 36 kN-m is applied 3 m from the end Q of a simply supported beam PQ of span 8 m. There is also a downward force of 20 kN at 2 m from P. Determine the two reactions and the maximum bending moment.
  problem: {kind: beam, units: kN m, joints: {P: 0, Q: 8}, supports: {P: pin, Q: roller}, loads: [{moment: -36, at: 5}, {point: 20, at: 2}], find: [V_P, V_Q, max(BM)]}

- words: |-
    5. Find the vertical deflection at C of the overhanging beam loaded as shown in Fig. 3 by unit load method. Given AB = 5 m, BC = 1.5 m, E = 200 GPa and I = 7×107 mm4. 15
  refuse: The loads are only in the figure.

- words: |-
    Adopting a load factor of 1.7, determine the plastic moment capacity required for a beam of uniform section, fixed at both ends over 8 m, whose working loads are 20 kN/m on the entire span and 50 kN at midspan.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 8}, supports: {A: fixed, B: fixed}, load_factor: 1.7, loads: [{udl: 20}, {point: 50, at: 4}], method: plastic, find: [Mp]}

- words: |-
    A portal frame ABCD has its legs AB and DC, each 3.5 m high, fixed at the feet. The beam BC is 7 m long, has twice the moment of inertia of the legs, and carries 26 kN/m. Find the moments at A and B by Kani's method.
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 3.5], C: [7, 3.5], D: [7, 0]}, members: {AB: I, BC: 2I, CD: I}, supports: {A: fixed, D: fixed}, loads: [{udl: 26, member: BC}], find: [M_AB, M_BA]}

- words: |-
    Q7 a) Deﬁne shape factor. b) Find the plastic section modulus and shape factor of a Tee
    section having ﬂange width 140 mm, overall depth 180 mm and both ﬂange and
    web 12 mm thick. [2+8]
  problem: {kind: section, units: kN m, section: {shape: T, b: 140 mm, d: 180 mm, tf: 12 mm, tw: 12 mm}, find: [Zp, shape_factor]}

- words: |-
    A beam of length 9 m rests on two supports 7 m apart, the right hand end overhanging by 2 m. It is loaded with 12 kN/m throughout, in addition to a concentrated load of 15 kN at the tip of the overhang. Construct the bending moment diagram, giving the greatest sagging and hogging moments, and locate the point of contraflexure.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 7, C: 9}, supports: {A: pin, B: roller}, loads: [{udl: 12}, {point: 15, at: 9}], find: [max(BM), min(BM), contraflexure_1]}

- words: |-
    7. A simply supported beam 4 m long carries a central point load. If the slope at the
    ends is 0·8°, ﬁnd the deﬂection at the centre of the beam. 3
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 4}, supports: {A: pin, B: roller}, EI: EI, loads: [{point: W, at: 2}], such_that: {theta_A in degrees: 0.8}, find: [dv@2]}

- words: |-
    A continuous beam ABC is simply supported at A, B and C such that AB = 5 m and BC = 7 m. The spans carry uniformly distributed loads of 24 kN/m and 18 kN/m respectively. Using Clapeyron's theorem of three moments, find the moment over the middle support and the reaction there. EI is constant.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 5, C: 12}, supports: {A: pin, B: roller, C: roller}, loads: [{udl: 24, member: AB}, {udl: 18, member: BC}], find: [BM@5, V_B]}

- words: |-
    Q4. A rectangular portal ABCD of height 4m and span 5m is hinged at the bases A & D. A
    horizontal force of 18kN acts at B towards C and a vertical load of 45kN acts on BC at
    2m from B. All members have same EI. Determine the horizantal reactions at the hinges
    and draw BMD. (15 Marks)
  problem: {kind: frame, units: kN m, joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}, members: [AB, BC, CD], supports: {A: pin, D: pin}, loads: [{point: 18, at: B, dir: right}, {point: 45, member: BC, at: 2}], find: [H_A, H_D]}

- words: |-
    A three hinged parabolic arch of 32 m span, with its springings at the same level, carries a uniformly distributed load of 28 kN/m on the right half of the span. Calculate the horizontal thrust and the resultant reactions at the supports.
  refuse: The rise is not given.

- words: |-
    In a tension test on a bar of 25 mm diameter, a pull of 70 kN stretched a gauge length of 250 mm by 0.175 mm, while the diameter was reduced by 0.005 mm. Calculate Poisson's ratio, Young's modulus and the bulk modulus.
  problem: {kind: material, units: kN m, test: {load: 70 kN, length: 250 mm, extension: 0.175 mm, d: 25 mm, change_of_d: 0.005 mm}, find: [nu, E, K]}

- words: |-
    A steel pipe of 90 mm outside diameter and 8 mm wall thickness projects 1.6 m from a wall as a cantilever. A weight of 2.5 kN is hung from its outer end. Find the maximum bending stress developed in the pipe.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 1.6}, supports: {A: fixed}, section: {shape: tube, d: 90 mm, inner: 74 mm}, loads: [{point: 2.5, at: 1.6}], find: [max(stress)]}

- words: |-
    7. b) Find the slope at A and deflection at C for the beam loaded as shown in fig. 7 (b) by conjugate beam method. Span AB = 6m, E = 200 GPa, I = 85×106 mm4. 7
  refuse: The loads and the position of C are only in the figure.

- words: |-
    A beam fixed at both ends is to carry a working load of 26 kN/m over its whole span of 6.4 m. Adopting a load factor of 1.7, calculate the plastic moment of resistance required.
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 6.4}, supports: {A: fixed, B: fixed}, load_factor: 1.7, loads: [{udl: 26}], find: [Mp]}

- words: |-
    Select the diameter of a solid shaft to transmit 135 kW at 180 r.p.m. so that neither the shear stress exceeds 65 MPa nor the twist exceeds 1° in a length of 2.5 m. The maximum torque is 25% more than the mean. Take C = 82 GPa.
  problem: {kind: shaft, units: kN m, length: 2.5, G: 82 GPa, power: 135 kW, speed: 180 rpm, peak_factor: 1.25, allowable_stress: 65 MPa, allowable_twist: 1 degrees, find: [diameter]}

- words: |-
    4. State Muller-Breslau principle. Use it to draw the ILD for reaction at the prop B of a propped cantilever AB of span 8 m, ﬁxed at A. Compute the ordinates at 2 m, 4 m and 6 m from A.
    [3+11]
  problem: {kind: beam, units: kN m, joints: {A: 0, B: 8}, supports: {A: fixed, B: roller}, find: [IL(V_B)@2, IL(V_B)@4, IL(V_B)@6]}

- words: |-
    Q.34 Draw the S.F. and B.M. diagrams for the simply supported beam of span 9 m carrying two point loads of 10 kN and 15 kN as shown in fig. 2. Also find the maximum B.M. (10)
  refuse: The places of the loads are only in the figure.

- words: |-
    A segmental circular arch is hinged at the crown and at both abutments, which are at one level and 24 m apart. The crown is 4 m above them. For a load of 90 kN placed 5 m to the left of the crown, calculate the horizontal thrust and the bending moment under the load.
  problem: {kind: arch, units: kN m, shape: circular, hinges: 3, span: 24, rise: 4, loads: [{point: 90, at: 7}], find: [H, BM@7]}

- words: |-
    Q.33 Find the M.O.I. of a T-section having ﬂange 140mm x 20mm and web 20mm x 120mm
    about the X-X and Y-Y axes passing through its C.G. The overall depth is 140mm. (10)
  problem: {kind: section, units: kN m, section: {shape: T, b: 140 mm, d: 140 mm, tf: 20 mm, tw: 20 mm}, find: [Ixx, Iyy]}
