# The data of past GATE, ESE and PSC questions, by paper and number. The lengths of solutions are measured on these.

gate2008/32:
  kind: frame
  joints:
    G: [0, 0]
    F: [4, 0]
    E: [8, 0]
    H: [0, 4]
    A: [3, 4]
    I: [4, 4]
    B: [5, 4]
    J: [8, 4]
  members: [GF, FE, GH, FI, EJ, HA, AI, IB, BJ]
  hinges: [A, B]
  supports: {G: pin, F: roller, E: roller}
  find: [Ds]

gate2008/42:
  kind: eccentric-load
  pull: P
  ey: d/4
  section: {shape: rectangle, b: b, d: d/2}
  find: [stress_max]

gate2009/57:
  kind: beam
  joints: {P: 0, Q: L, R: 2L}
  members:
    QR: {EI: rigid}
  supports: {P: fixed}
  loads:
  - {point: W, at: R}
  find: [dv_Q, theta_Q]

gate2010/5:
  kind: truss
  joints:
    T: [0, 0]
    S: [L, 0]
    Q: [0, L]
    R: [L, L]
  members: [QR, RS, TS, TR]
  supports: {Q: pin, T: pin}
  loads:
  - {point: P, at: S}
  find: [F_QR]

gate2010/36:
  kind: arch
  hinges: 3
  span: 20
  rise: 5
  loads:
  - {point: 10, at: 5}
  find: [R_A, angle_A]

gate2012/32:
  kind: frame
  joints:
    R: [0, 0]
    Q: [0, h]
  members: [RQ]
  supports: {R: pin, Q: wall-roller}
  loads:
  - {point: P, member: RQ, at: h/2}
  - {moment: M, member: RQ, at: h/2}
  find: [V_R, H_R]

gate2013/10:
  kind: truss
  joints:
    Q: [0, 0]
    V: [4, 0]
    U: [8, 0]
    T: [12, 0]
    R: [4, 4]
    S: [8, 4]
    W: [4, -4]
  members: [QV, VU, UT, QR, RS, ST, RV, SU, RU, VW]
  supports: {W: pin, T: pin}
  loads:
  - {point: 15, at: S, dir: right}
  - {point: 15, at: U}
  find: [F_RS]

gate2013/32:
  kind: frame
  joints:
    P: [0, 0]
    Q: [R, R]
  members:
    PQ:
      through: [R - R cos(45), R sin(45)]
  supports: {P: fixed}
  loads:
  - {point: W, at: Q}
  find: [dv_Q]

gate2013/48:
  kind: beam
  joints: {A: 0, B: 3}
  supports: {A: fixed, B: roller}
  loads:
  - {point: 80, at: 1.5}
  find: [V_B]

gate2014-1/18:
  kind: beam
  joints: {A: 0, B: L}
  supports: {A: fixed, B: roller}
  loads:
  - {point: P, at: L/2}
  find: [P]

gate2014-1/40:
  kind: truss
  joints:
    P: [0, 4]
    Q: [1, 0]
    R: [3, 0]
  members: [PQ, QR, PR]
  supports: {Q: roller, R: pin}
  loads:
  - {point: 80, at: P}
  find: [F_QR]

gate2016-2/16:
  kind: truss
  joints:
    B: [0, 0]
    D: [L, 0]
    C: [2L, 0]
    E: [L/2, L sin(60)]
    F: [3L/2, L sin(60)]
    A: [L, 2L sin(60)]
    G: [2L, 2L sin(60)]
  members: [BD, DC, BE, ED, DF, FC, EF, EA, AF, AG, FG]
  supports: {B: pin, C: roller}
  loads:
  - {point: P, at: G}
  find: [V_B, H_B, V_C]

gate2016-2/43:
  kind: truss
  joints:
    E: [0, 0]
    T: [2, 0]
    S: [4, 0]
    R: [6, 0]
    Q: [8, 0]
    P: [10, 0]
    N: [12, 0]
    F: [1.5, 1]
    G: [3, 2]
    H: [4.5, 3]
    J: [6, 4]
    K: [7.5, 3]
    L: [9, 2]
    M: [10.5, 1]
    U: [5, 2]
    V: [7, 2]
  members: [ET, TS, SR, RQ, QP, PN, EF, FG, GH, HJ, JK, KL, LM, MN, FT, TG, GS, SU, GU, HU, UJ, UR, MP, PL, LQ, QV, LV,
    KV, VJ, VR]
  supports: {E: pin, N: roller}
  loads:
  - {point: 10, at: G}
  - {point: 20, at: J}
  - {point: 10, at: K}
  find: [F_FT, F_TG, F_HU, F_MP, F_PL]

gate2016-2/47:
  kind: beam
  joints: {A: 0, B: L}
  supports: {A: fixed, B: roller}
  loads:
  - {point: W, at: L/2}
  find: [W]

gate2017-1/29:
  kind: truss
  joints:
    A: [0, 0]
    B: [6, 0]
    C: [1, 3]
    D: [5, 3]
    E: [2, 6]
    F: [4, 6]
  members: [AB, CD, EF, AC, CE, BD, DF, AD, BC, CF, DE]
  supports: {A: pin, B: pin}
  find: [Dse, Dsi]

gate2017-1/41:
  kind: beam
  joints: {A: 0, B: 4, C: 8, D: 18}
  hinges: [B]
  supports: {A: pin, C: roller, D: roller}
  moving:
    loads: [50]
  find: [min(BM@C)]

gate2019-1/17:
  kind: truss
  joints:
    P: [0, 0]
    A: [3, 1]
    B: [3, 3]
    C: [6, 3]
    Q: [6, 1]
    R: [9, 1]
  members: [PA, PB, AB, BC, AQ, CQ, QR, CR]
  supports: {P: pin, Q: roller, R: roller}
  loads:
  - {point: 30, at: A}
  find: [V_P, V_Q, V_R]

gate2019-1/49:
  kind: frame
  joints:
    P: [0, 10]
    Q: [5, 10]
    R: [5, 0]
  members: [PQ, QR]
  EI: 1e6
  supports: {P: pin, R: roller}
  loads:
  - {point: 50, at: R, dir: right}
  find: [dh_R]

gate2020-1/39:
  kind: frame
  joints:
    O: [0, 0]
    P: [0, 3]
    J: [4, 3]
    Q: [4.5, 3]
  members:
    PJ: {EI: rigid}
    JQ: {EI: rigid}
    OJ: {type: bar}
  supports: {O: pin, P: guided}
  loads:
  - {point: 90, at: Q}
  find: [H_O]

gate2021-1/32:
  kind: truss
  joints:
    E: [0, 0]
    H: [3, 0]
    F: [0, 3]
    G: [3, 3]
  members: [EF, FG, GH, EH, FH]
  AE: 500e3
  supports: {E: pin, H: roller}
  loads:
  - {point: 150, at: F, dir: left}
  - {point: 150, at: G, dir: right}
  find: [dh_G]

gate2021-2/30:
  kind: beam
  joints: {X: 0, H: 2, Y: 4}
  hinges: [H]
  supports: {X: fixed, Y: roller}
  loads:
  - {udl: 10}
  find: [V_X]

gate2021-2/39:
  kind: frame
  joints:
    E: [0, 0]
    F: [0, 2L]
    G: [L, 2L]
  members: [EF, FG]
  supports: {E: fixed, G: roller}
  loads:
  - {udl: w, member: FG}
  find: [V_G]

gate2023-1/12:
  kind: bar
  units: N mm
  elements:
  - {length: L, A: 100^2}
  - {length: L, A: 50^2}
  fixed: [1]
  loads:
  - {point: 100 kN, at: 2}
  - {point: 100 kN, at: 2}
  - {point: 50 kN, at: 3}
  find: [stress_1, stress_2]

gate2023-1/26.2:
  kind: truss
  joints:
    A: [0, L]
    B: [0, 0]
    C: [L, 0]
    D: [L, L]
  members: [AB, BC, CD, DA, AC, BD]
  supports: {A: pin, B: roller, D: wall-roller}
  find: [stable]

gate2023-1/38:
  kind: section
  section:
    shape: stack
    rectangles:
    - [b, b]
    - [3b, b]
    - [b, b]
  find: [shape_factor]

gate2023-1/49:
  kind: beam
  joints: {A: 0, B: 3L}
  supports: {A: pin, B: roller}
  loads:
  - {moment: -M, at: L}
  - {moment: M, at: 2L}
  find: [V_A, V_B, max(SF), min(BM), min(dv)]

gate2023-1/55:
  kind: section
  units: N cm
  section: {shape: T, b: 40, d: 60, tf: 10, tw: 20}
  find: [Ixx]

gate2024-1/39:
  kind: beam
  joints: {A: 0, H: L, B: 2L, C: 3L}
  hinges: [H]
  supports: {A: pin, B: roller, C: roller}
  loads:
  - {udl: q, from: 0, to: 2L}
  find: [V_A, V_B, V_C]

gate2024-2/16:
  kind: beam
  joints: {P: 0, Q: 3}
  EI: rigid
  supports:
    P: {type: spring, k: 100}
    Q: {type: spring, k: k}
  loads:
  - {point: 3, at: 1}
  such_that: {theta_P: 0}
  find: [k]

gate2024-2/49:
  kind: beam
  joints: {P: 0, Q: 3, R: 6}
  members:
    PQ: {EI: 2e5}
    QR: {EI: rigid}
  supports: {P: fixed}
  loads:
  - {udl: 5, member: QR}
  find: [dv_Q]

ese/train:
  kind: beam
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving:
    loads: [120, 60, 150, 70]
    gaps: [0.5, 0.5, 1]
  find: [max(BM)]

upsc/prop:
  kind: beam
  joints: {A: 0, B: L}
  supports: {A: fixed, B: roller}
  loads:
  - {udl: w}
  find: [V_B]

upsc2024/1c:
  kind: beam
  joints: {A: 0, B: 30}
  supports: {A: pin, B: roller}
  moving: {udl: 20, length: 6}
  find: [max(BM@6)]

gpsc/sa1-2:
  kind: beam
  joints: {A: 0, B: 20}
  supports: {A: pin, B: roller}
  moving: {udl: 20, length: 6}
  find: [max(BM@4), max(SF@4), min(SF@4)]

gpsc/sa1-11:
  kind: section
  section: {shape: rectangle, b: b, d: d}
  find: [shape_factor]

gpsc/sm2-6:
  kind: beam
  joints: {A: 0, B: L}
  supports: {A: fixed, B: fixed}
  loads:
  - {point: P, at: L/2}
  find: [M_AB, M_BA]

gpsc/sm2-9:
  kind: beam
  joints: {A: 0, C: a, B: a + b}
  supports: {A: pin, B: roller}
  loads:
  - {point: P, at: C}
  find: [BM@C]

gpsc/sm3-4:
  kind: beam
  joints: {A: 0, B: L}
  supports: {A: fixed}
  loads:
  - {udl: W/L}
  find: [max(dv)]

kpsc2022-085/2:
  kind: beam
  joints: {A: 0, B: L}
  supports:
    A: fixed
    B: {type: spring, k: k}
  loads:
  - {udl: w}
  find: [V_B]

kpsc2020-010/arch:
  kind: arch
  hinges: 3
  span: L
  rise: h/2
  loads:
  - {udl: w}
  find: [H]
