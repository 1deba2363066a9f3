topic: slope-deflection
level: 2
reconstructed: true
printed: {M_AB: 2.78, M_BA: 5.56, M_CB: 20.56, M_DC: 27.22, theta_B: 5.55/EI, theta_C: 4.44/EI}
problem:
  kind: beam
  title: Three spans with fixed ends
  joints: {A: 0, B: 4, C: 8, D: 12}
  supports: {A: fixed, B: roller, C: roller, D: fixed}
  loads:
    - {udl: 10, member: BC}
    - {point: 50, at: 10}
  method: slope-deflection
  find: [M_AB, M_BA, M_CB, M_DC]
