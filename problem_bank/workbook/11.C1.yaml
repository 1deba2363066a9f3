topic: matrix-methods
level: 2
reconstructed: true
printed: {M_AB: -321, M_BA: 257, theta_B: -107.14/EI, theta_C: -321.43/EI, FEM_AB: -300}
problem:
  kind: beam
  title: Two-span beam by the stiffness method
  joints: {A: 0, B: 10, C: 20}
  supports: {A: fixed, B: roller, C: roller}
  loads: [{point: 240, at: 5}, {point: 120, at: 15}]
  method: stiffness
  find: [M_AB, M_BA, theta_B, theta_C]
