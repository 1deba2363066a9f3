topic: trusses
level: 2
reconstructed: true
printed: {F_AB: P/2, F_BE: -3P/8, F_AE: 5P/8, V_A: -3P/8}
problem:
  kind: truss
  title: Three member forces under a horizontal load
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [8, 3], E: [4, 3]}
  members: [AB, BC, CD, DE, AE, BE, BD]
  supports: {A: pin, C: roller}
  loads: [{point: P, at: D, dir: right}]
  method: joints
  find: [F_AB, F_BE, F_AE]
