topic: moment-distribution
level: 1
reconstructed: true
printed: {M_BA: 3WL/16, FEM_AB: -WL/8, DF_BA: 1/2}
problem:
  kind: beam
  title: Two equal spans with central loads
  joints: {A: 0, B: L, C: 2L}
  supports: {A: pin, B: roller, C: roller}
  loads: [{point: W, at: L/2}, {point: W, at: 3L/2}]
  method: moment-distribution
  find: [M_BA]
