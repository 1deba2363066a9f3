topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 12.6, M_AB: 6.3, M_BC: -12.5, theta_B: 15.75/EI, FEM_BC: -18.75}
problem:
  kind: frame
  title: Square portal with a central load, by stiffness
  joints: {A: [0, 0], B: [0, 5], C: [5, 5], D: [5, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads: [{point: 30, member: BC, at: 2.5}]
  method: stiffness
  layout: transformation
  find: [M_BA, M_AB]
