topic: indeterminacy
level: 1
reconstructed: true
printed: {Ds: 11, Dse: 5, Dsi: 6}
problem:
  kind: frame
  title: Indeterminacy of a frame of two bays and two storeys
  statement: A plane frame with rigid joints has two bays and two storeys. Its feet A and B are fixed, and C is pinned. Find its degree of static indeterminacy, and the external and internal parts of it.
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3], G: [0, 6], H: [4, 6], J: [8, 6]}
  members: [AD, BE, CF, DG, EH, FJ, DE, EF, GH, HJ]
  supports: {A: fixed, B: fixed, C: pin}
  method: indeterminacy
  find: [Ds, Dse, Dsi]
