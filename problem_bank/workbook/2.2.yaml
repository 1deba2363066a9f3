topic: indeterminacy
level: 1
reconstructed: true
printed: {Dk_rigid: 3, Dk: 6}
problem:
  kind: frame
  title: Freedoms of a portal, without and with axial deformation
  joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  method: indeterminacy
  find: [Dk_rigid, Dk]
