topic: indeterminacy
level: 2
reconstructed: true
printed: {Ds: 11, Dse: 6, Dsi: 6}
problem:
  kind: frame
  title: Two-bay, two-storey frame with one hinge
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3], G: [0, 6], H: [4, 6], J: [8, 6]}
  members: [AD, BE, CF, DE, EF, DG, EH, FJ, GH, HJ]
  hinges: [J]
  supports: {A: fixed, B: fixed, C: fixed}
  method: indeterminacy
  find: [Ds, Dse, Dsi]
