topic: indeterminacy
level: 1
reconstructed: true
printed: {Dk: 6, Ds: 3}
problem:
  kind: frame
  title: Static and kinematic indeterminacy of a fixed portal
  joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  method: indeterminacy
  find: [Dk, Ds]
