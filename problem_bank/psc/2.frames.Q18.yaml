topic: indeterminacy
level: 2
reconstructed: true
printed: {Ds: 9, Dse: 3, Dsi: 6, Dk_rigid: 13}
problem:
  kind: frame
  title: Indeterminacy of a frame with an overhang
  statement: A plane frame with rigid joints has two bays and two storeys, and its top beam overhangs to a free end K. Its foot A is fixed, B is pinned and C is on a roller. Find its static indeterminacy, and its kinematic indeterminacy with axial deformation neglected.
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3], G: [0, 6], H: [4, 6], J: [8, 6], K: [10, 6]}
  members: [AD, BE, CF, DG, EH, FJ, DE, EF, GH, HJ, JK]
  supports: {A: fixed, B: pin, C: roller}
  method: indeterminacy
  find: [Ds, Dk_rigid]
