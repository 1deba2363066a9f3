topic: indeterminacy
level: 2
reconstructed: true
printed: {Dk: 22, Dk_rigid: 12}
problem:
  kind: frame
  title: Freedoms of a two-storey frame with a hinge and a pinned beam end
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3], G: [0, 6], H: [4, 6], J: [8, 6]}
  members: [AD, BE, CF, DE, EF, DG, EH, FJ, GH, HJ]
  hinges: [H]
  releases: {FE: moment}
  supports: {A: fixed, B: fixed, C: pin}
  method: indeterminacy
  find: [Dk, Dk_rigid]
