topic: matrix-methods
level: 2
reconstructed: true
printed: {M_AB: -32.13, M_BA: 25.71, FEM_AB: -30, FEM_BC: -15}
problem:
  kind: beam
  title: Two equal spans with central loads, by flexibility
  joints: {A: 0, B: 10, C: 20}
  supports: {A: fixed, B: roller, C: roller}
  loads:
    - {point: 24, at: 5}
    - {point: 12, at: 15}
  method: flexibility
  layout: transformation
  find: [M_AB, M_BA]
