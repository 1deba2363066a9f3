topic: moment-distribution
level: 1
reconstructed: true
printed: {M_BA: 6.25, V_A: 6.875, V_B: 26.25, V_C: 6.875}
problem:
  kind: beam
  title: Two equal spans with simply supported ends
  joints: {A: 0, B: 2, C: 4}
  supports: {A: pin, B: roller, C: roller}
  loads:
    - {point: 20, member: AB, at: 1}
    - {udl: 10, member: BC}
  method: moment-distribution
  find: [M_BA, V_A, V_B, V_C]
