topic: indeterminacy
level: 1
reconstructed: true
printed: {Ds: 3, Dse: 3, Dsi: 0}
problem:
  kind: frame
  title: Indeterminacy of a portal with fixed feet
  statement: A portal frame ABCD has rigid joints at B and C and fixed feet at A and D. Find its degree of static indeterminacy, and the external and internal parts of it.
  joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  method: indeterminacy
  find: [Ds, Dse, Dsi]
