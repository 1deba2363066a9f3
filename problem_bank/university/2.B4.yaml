topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 6.81, M_CB: 8.59, theta_A: 2.221/EI, theta_B: 1.185/EI, FEM_AB: -3.75, FEM_BC: -8}
problem:
  kind: beam
  title: Spans of 3 m and 4 m, by stiffness
  joints: {A: 0, B: 3, C: 7}
  supports: {A: roller, B: roller, C: fixed}
  loads:
    - {point: 10, at: 1.5}
    - {udl: 6, member: BC}
  method: stiffness
  layout: transformation
  find: [M_BA, M_CB]
