topic: moment-distribution
level: 2
reconstructed: true
printed: {M_AB: -113.8, M_BA: -79.41, M_CB: 56.53, H_A: -38.67, H_D: -11.29, DF_CB: 4/7}
problem:
  kind: frame
  title: Portal with one pinned foot under a side load
  joints: {A: [0, 0], B: [0, 5], C: [5, 5], D: [5, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: pin}
  loads: [{point: 50, at: B, dir: right}]
  method: moment-distribution
  find: [M_AB, M_BA, M_CB, H_A, H_D]
