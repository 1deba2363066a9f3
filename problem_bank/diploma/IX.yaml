topic: moment-distribution
level: 2
reconstructed: true
printed: {M_AB: 15, M_BA: 30, M_BC: -30, M_CB: 30, M_CD: -30, M_DC: -15, FEM_BC: -60, DF_BA: 0.333}
problem:
  kind: frame
  title: Symmetrical portal with a loaded beam
  joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
  members: {AB: {}, BC: {EI: 3EI}, CD: {}}
  supports: {A: fixed, D: fixed}
  loads: [{udl: 20, member: BC}]
  method: moment-distribution
  find: [M_AB, M_BA, M_BC, M_CB, M_CD, M_DC]
