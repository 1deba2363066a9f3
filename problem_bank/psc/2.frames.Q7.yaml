topic: indeterminacy
level: 2
reconstructed: true
printed: {Ds: 4, Dk_rigid: 6}
problem:
  kind: frame
  title: Static and kinematic indeterminacy of a two-bay frame
  statement: A plane frame with rigid joints has two bays and one storey. Its foot A is fixed, and B and C are pinned. Find its static indeterminacy, and its kinematic indeterminacy with axial deformation neglected.
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]}
  members: [AD, BE, CF, DE, EF]
  supports: {A: fixed, B: pin, C: pin}
  method: indeterminacy
  find: [Ds, Dk_rigid]
