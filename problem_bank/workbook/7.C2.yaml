topic: slope-deflection
level: 2
reconstructed: true
printed: {M_BC: 10.87, M_CB: 13.04, M_AB: -5.43, M_CD: -6.52, M_EC: -3.26, FEM_BC: 25, theta_B: -10.8696/EI}
problem:
  kind: frame
  title: Frame with a couple at the middle of a beam
  joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0], E: [8, 4]}
  members: [AB, BC, CD, CE]
  supports: {A: fixed, D: fixed, E: fixed}
  loads: [{moment: 100, member: BC, at: 2}]
  method: slope-deflection
  find: [M_BC, M_CB, M_AB, M_CD, M_DC, M_CE, M_EC]
