topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 36.3, M_AB: 18.15, theta_B: 36.3/EI, FEM_BC: -55}
problem:
  kind: frame
  title: Square portal with point and spread loads, by stiffness
  joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads:
    - {point: 30, member: BC, at: 2}
    - {udl: 30, member: BC}
  method: stiffness
  layout: transformation
  find: [M_BA, M_AB]
