topic: indeterminacy
level: 2
reconstructed: true
printed: {Dk: 6, Dk_rigid: 2}
erratum: >-
  The closing note lists a sway as well as the two joint rotations, which would make 3. Inclined members that keep
  their length prevent the sway, so the printed 2 stands.
problem:
  kind: frame
  title: Freedoms of a cross-braced portal
  joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}
  members: [AB, BC, CD, AC, BD]
  supports: {A: fixed, D: fixed}
  method: indeterminacy
  find: [Dk, Dk_rigid]
