topic: moment-distribution
level: 3
reconstructed: true
printed: {V_D: 24.58, H_D: -4, FEM_BC: -16, DF_BA: 4/7, DF_CB: 1/2}
problem:
  kind: frame
  title: Portal that sways because one foot is pinned
  joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: pin}
  loads: [{udl: 12, member: BC}]
  method: moment-distribution
  find: [M_BA, M_AB, M_CB, V_D, H_D]
