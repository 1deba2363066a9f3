topic: indeterminacy
level: 2
reconstructed: true
printed: {Dk_rigid: 15, Dk: 30}
problem:
  kind: frame
  title: Degrees of freedom of a three-storey frame
  statement: A plane frame with rigid joints has two bays and three storeys. Its foot A is fixed, B is pinned and C is on a roller. Find its kinematic indeterminacy with inextensible members, and then with extensible ones.
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3], G: [0, 6], H: [4, 6], J: [8, 6], K: [0, 9], L: [4, 9], M: [8, 9]}
  members: [AD, BE, CF, DG, EH, FJ, GK, HL, JM, DE, EF, GH, HJ, KL, LM]
  supports: {A: fixed, B: pin, C: roller}
  method: indeterminacy
  find: [Dk_rigid, Dk]
