topic: indeterminacy
level: 1
reconstructed: true
printed: {Dk: 9, Ds: 0, Dse: 0}
problem:
  kind: truss
  title: Static and kinematic indeterminacy of a six-joint truss
  joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [3, 3], F: [6, 3]}
  members: [AB, BC, CD, AE, EF, FD, BE, CF, BF]
  supports: {A: pin, D: roller}
  method: indeterminacy
  find: [Dk, Ds]
