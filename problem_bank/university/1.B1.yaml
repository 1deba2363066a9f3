topic: matrix-methods
level: 2
reconstructed: true
printed: {M_BA: 68.08, M_CB: 95.99, FEM_AB: -37.5, FEM_BC: -80}
erratum: {M_CB: The last step adds 80 and 5.99 and writes 95.99. The sum is 85.99.}
problem:
  kind: beam
  title: Two-span beam with one fixed end, by flexibility
  joints: {A: 0, B: 3, C: 7}
  supports: {A: roller, B: roller, C: fixed}
  loads:
    - {point: 100, at: 1.5}
    - {udl: 60, member: BC}
  method: flexibility
  layout: transformation
  find: [M_BA, M_CB]
