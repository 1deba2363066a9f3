topic: matrix-methods
level: 2
reconstructed: true
printed: {M_AB: -19.3, M_BA: 57.4, theta_B: 41.74/EI, theta_C: -60.87/EI, FEM_AB: -36}
problem:
  kind: frame
  title: Two-member frame by the stiffness method
  joints: {A: [0, 0], B: [0, 5], C: [4, 5]}
  members: {AB: {}, BC: {EI: 2EI}}
  supports: {A: fixed, C: pin}
  loads:
    - {point: 50, member: AB, at: 2, dir: right}
    - {point: 160, member: BC, at: 2}
  method: stiffness
  find: [M_AB, M_BA, theta_B, theta_C]
