topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 321.9, M_CB: 64.5, theta_A: 964.5/EI, theta_B: -427.5/EI, FEM_AB: -300, FEM_BC: -150}
problem:
  kind: beam
  title: Two equal spans with known fixed-end moments, by stiffness
  statement: >-
    A beam ABC of uniform EI has two spans of 10 m. It is simply supported at A and B, and fixed at C. Its loads give
    fixed-end moments of 300 kN m at each end of AB and 150 kN m at each end of BC, as central loads of 240 kN and
    120 kN would. Find the end moments M_BA and M_CB by the stiffness method.
  joints: {A: 0, B: 10, C: 20}
  supports: {A: roller, B: roller, C: fixed}
  # The source keeps only the fixed-end moments. Any loads that give them have the same answers.
  loads:
    - {point: 240, at: 5}
    - {point: 120, at: 15}
  method: stiffness
  layout: transformation
  find: [M_BA, M_CB]
