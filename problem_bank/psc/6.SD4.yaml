topic: slope-deflection
level: 2
reconstructed: true
printed: {FEM_BC: -16, FEM_CB: 16}
problem:
  kind: frame
  title: Symmetric portal with fixed feet
  joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads: [{udl: 12, member: BC}]
  method: slope-deflection
  find: [M_BA, M_AB, M_CD, M_DC]
