topic: indeterminacy
level: 2
reconstructed: true
printed: {Dk: 4, Dk_rigid: 2}
problem:
  kind: frame
  title: Freedoms of a T-frame whose beam is held at both ends
  joints: {A: [0, 3], B: [4, 3], C: [8, 3], D: [4, 0]}
  members: [AB, BC, BD]
  supports: {A: fixed, C: pin, D: fixed}
  method: indeterminacy
  find: [Dk, Dk_rigid]
