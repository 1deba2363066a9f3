topic: indeterminacy
level: 1
reconstructed: true
printed: {Ds: 4, Dse: 1, Dsi: 3}
problem:
  kind: truss
  title: Five joints, each joined to all the others
  joints: {A: [0, 0], B: [4, 0], C: [5, 3], D: [2, 5], E: [-1, 3]}
  members: [AB, BC, CD, DE, EA, AC, AD, BD, BE, CE]
  supports: {A: pin, B: pin}
  method: indeterminacy
  find: [Ds, Dse, Dsi]
