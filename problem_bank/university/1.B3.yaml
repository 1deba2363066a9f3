topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 7.672, M_CB: 3.655, FEM_AB: -6, FEM_BC: -5}
problem:
  kind: beam
  title: Spans of 6 m and 4 m, by flexibility
  joints: {A: 0, B: 6, C: 10}
  supports: {A: roller, B: roller, C: fixed}
  loads:
    - {udl: 2, member: AB}
    - {point: 10, at: 8}
  method: flexibility
  layout: transformation
  find: [M_BA, M_CB]
