topic: force-methods
level: 3
reconstructed: true
printed: {F_BF: 4.32, F_DF: 3.84, F_AB: -3.054, F_CD: -3.072, F_DE: -2.304, F_EF: 2.638, F_FA: 2.655, F_FC: 4.641,
  F_AC: -3.76, F_EC: -3.29, V_E: 4.28}
problem:
  kind: truss
  title: Truss with two redundant diagonals
  joints: {A: [0, 0], F: [1.5, 0], E: [3.5, 0], B: [0, 1.5], C: [1.5, 1.5], D: [3.5, 1.5]}
  members: [AB, BC, CD, DE, EF, FA, FC, AC, EC, BF, DF]
  supports: {A: pin, E: roller}
  loads: [{point: 10, at: F}]
  method: least-work
  redundants: [F_BF, F_DF]
  find: [F_BF, F_DF, F_AB, F_BC, F_CD, F_DE, F_EF, F_FA, F_FC, F_AC, F_EC]
