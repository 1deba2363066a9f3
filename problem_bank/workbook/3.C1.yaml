topic: trusses
level: 2
reconstructed: true
printed: {F_AB: 15√13, F_BC: 45, F_CD: 15√13, F_DH: -45, F_HE: -40, F_FG: 10, F_GA: -45, F_BG: -30, F_GC: 5√13,
  F_HC: -40, F_HG: -45, F_GE: -15√5, V_E: 70, V_F: -10, H_E: -15}
erratum: >-
  The working at joint H gives 45 kN in HC, and at joint E writes 70 − 13 for 70 − 30. HC and HE both carry 40 kN in
  compression, as the final table says.
problem:
  kind: truss
  title: Tower truss with two arms
  joints: {A: [-3, 6], B: [0, 8], C: [3, 8], D: [6, 6], E: [3, 0], F: [0, 0], G: [0, 6], H: [3, 6]}
  members: [AB, BC, CD, DH, HE, FG, GA, BG, GC, HC, HG, GE]
  supports: {E: pin, F: pin}
  loads:
    - {point: 30, at: A}
    - {point: 30, at: D}
    - {point: 15, at: C, dir: right}
  method: joints
  find: [F_AB, F_BC, F_CD, F_DH, F_HE, F_FG, F_GA, F_BG, F_GC, F_HC, F_HG, F_GE]
