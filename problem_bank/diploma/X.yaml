topic: moment-distribution
level: 2
reconstructed: true
printed: {M_AB: -50.8, M_BA: 33.4, M_CB: 7.3, FEM_AB: -45, FEM_BC: -16, DF_BA: 0.4}
problem:
  kind: beam
  title: Two spans with fixed ends
  joints: {A: 0, B: 6, C: 10}
  supports: {A: fixed, B: roller, C: fixed}
  loads:
    - {udl: 15, member: AB}
    - {udl: 12, member: BC}
  method: moment-distribution
  find: [M_AB, M_BA, M_CB]
