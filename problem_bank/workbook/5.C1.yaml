topic: force-methods
level: 3
reconstructed: true
printed: {F_BE: 63.64, F_BC: 134.99, F_FE: -135, F_FB: -45, F_EC: 45, F_FC: -63.63, F_AB: 180, F_CD: 90, V_D: 90}
problem:
  kind: truss
  title: Truss with a cross-braced panel and the same L/A in every bar
  joints: {A: [0, 0], B: [9, 0], C: [18, 0], D: [27, 0], F: [9, 9], E: [18, 9]}
  members: {AB: {}, BC: {}, CD: {}, FE: {}, FB: {}, EC: {}, AF: {AE: sqrt(2) AE}, FC: {AE: sqrt(2) AE},
    BE: {AE: sqrt(2) AE}, DE: {AE: sqrt(2) AE}}
  supports: {A: pin, D: roller}
  loads:
    - {point: 180, at: F}
    - {point: 90, at: F, dir: right}
  method: consistent-deformation
  redundants: [F_BE]
  find: [F_BE, F_AB, F_BC, F_CD, F_FE, F_FB, F_EC, F_AF, F_FC, F_DE]
