topic: matrix-methods
level: 3
reconstructed: true
printed: {M_AB: -161.776, M_BA: -109.152, M_CB: 98.144, FEM_BC: -40}
erratum:
  M_AB, M_BA, M_CB: >-
    Two entries in the first row of B break equilibrium: the moment at A is +2, not −2, for the unit horizontal
    redundant, and −1.5, not 0, for the unit couple at C. So the printed column shears add up to 69.7 kN, not to the
    50 kN applied.
problem:
  kind: frame
  title: Swaying portal with unequal legs, by flexibility
  joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 2]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: pin}
  loads:
    - {point: 50, at: B, dir: right}
    - {udl: 30, member: BC}
  method: flexibility
  layout: transformation
  redundants: [H_D, V_D]
  find: [M_AB, M_BA, M_CB]
