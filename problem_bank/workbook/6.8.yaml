topic: moment-distribution
level: 2
reconstructed: true
printed: {COF_AB: 1}
problem:
  kind: beam
  title: Carry-over through a central hinge
  joints: {A: 0, C: L, B: 2L}
  hinges: [C]
  supports: {A: roller, B: fixed}
  find: [COF_AB]
