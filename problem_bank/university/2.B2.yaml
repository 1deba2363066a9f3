topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 4.832, M_AB: -3.205, theta_C: -3.228/EI, FEM_AB: -3.75, FEM_BC: -3.75}
problem:
  kind: beam
  title: Two spans of 3 m, by stiffness
  joints: {A: 0, B: 3, C: 6}
  supports: {A: fixed, B: roller, C: roller}
  loads:
    - {point: 10, at: 1.5}
    - {udl: 5, member: BC}
  method: stiffness
  layout: transformation
  find: [M_BA, M_AB]
