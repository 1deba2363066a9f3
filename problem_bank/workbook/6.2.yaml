topic: moment-distribution
level: 1
reconstructed: true
printed: {DF_CB: 0.4, DF_CD: 0.6, DF_BA: 0.5, DF_BC: 0.5}
problem:
  kind: beam
  title: Distribution factors of a beam with an overhang
  joints: {A: 0, B: 6, C: 10, D: 14, E: 14 + a}
  members: {AB: {EI: 1.5EI}, CD: {EI: 2EI}}
  supports: {A: fixed, B: roller, C: roller, D: roller}
  method: moment-distribution
  find: [DF_CB, DF_CD, DF_BA, DF_BC]
