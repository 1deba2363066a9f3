topic: indeterminacy
level: 1
reconstructed: true
printed: {Ds: 3}
problem:
  kind: frame
  title: Closed box frame
  joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
  members: [AB, BC, CD, DA]
  supports: {A: pin, D: roller}
  method: indeterminacy
  find: [Ds, Dse, Dsi]
