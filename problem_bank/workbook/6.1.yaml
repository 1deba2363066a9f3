topic: moment-distribution
level: 1
reconstructed: true
printed: {DF_BE: 1/4}
problem:
  kind: frame
  title: Distribution factor at a joint of four members
  joints: {A: [0, 4L], B: [4L, 4L], C: [8L, 4L], D: [4L, 7L], E: [4L, 0]}
  members: [AB, BC, BD, BE]
  supports: {A: fixed, C: fixed, D: pin, E: fixed}
  method: moment-distribution
  find: [DF_BE]
