topic: moment-distribution
level: 2
reconstructed: true
printed: {M_AB: -77.19, M_BA: 37.621, M_BD: -8.645, M_BC: -28.977, M_DB: -4.323, V_A: 67.914, V_C: 20.341, DF_BA: 0.407}
problem:
  kind: frame
  title: Two-span beam built into a column
  joints: {A: [0, 3], B: [5, 3], C: [8, 3], D: [5, 0]}
  members: {AB: {EI: 2EI}, BC: {}, BD: {}}
  supports: {A: fixed, C: roller, D: fixed}
  loads:
    - {point: 100, member: AB, at: 2}
    - {udl: 20, member: BC}
  method: moment-distribution
  find: [M_AB, M_BA, M_BC, M_BD, M_DB, V_A, V_C]
