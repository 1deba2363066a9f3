topic: moment-distribution
level: 3
reconstructed: true
printed: {M_BA: 26.17, M_CB: 13.08, FEM_BC: -40, DF_BA: 1/3, DF_CB: 1/2}
problem:
  kind: frame
  title: Pinned portal with unequal legs
  joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 3]}
  members: [AB, BC, CD]
  supports: {A: pin, D: pin}
  loads: [{udl: 30, member: BC}]
  method: moment-distribution
  find: [M_BA, M_CB]
