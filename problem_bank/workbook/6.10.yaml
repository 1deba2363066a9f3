topic: moment-distribution
level: 1
reconstructed: true
printed: {M_BA: M/2, M_BC: M/2, DF_BA: 1/2}
problem:
  kind: beam
  title: Couple shared by two members
  joints: {A: 0, B: 4, C: 7}
  supports: {A: fixed, B: roller, C: roller}
  loads: [{moment: M, at: B}]
  method: moment-distribution
  find: [M_BA, M_BC]
