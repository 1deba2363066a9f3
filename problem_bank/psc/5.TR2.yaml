topic: energy
level: 2
reconstructed: true
printed: {F_AB: -10, F_BC: -10, F_CD: 10√2, F_BD: 0, F_AD: -10√2, F_ED: 20}
problem:
  kind: truss
  title: Deflection of a cantilever truss
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 4], E: [0, 4]}
  members: [AB, CD, BC, BD, AD, ED]
  supports: {A: pin, E: pin}
  loads: [{point: 10, at: C}]
  method: castigliano
  find: [dv_B]
