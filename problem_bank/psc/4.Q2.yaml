topic: trusses
level: 1
reconstructed: true
printed: {F_AD: -10, F_CD: 0, V_B: 0}
problem:
  kind: truss
  title: Square truss loaded along its diagonal
  joints: {A: [0, 0], B: [2, 0], C: [0, 2], D: [2, 2]}
  members: [AB, AC, BD, CD, AD]
  supports: {A: pin, B: roller}
  loads: [{point: 10, at: D, dir: 225}]
  method: joints
  find: [F_AD, F_AB, F_AC, F_BD, F_CD]
