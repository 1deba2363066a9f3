topic: slope-deflection
level: 2
reconstructed: true
printed: {M_AB: -4.892, M_BA: -0.784, M_CD: 4.757, M_DC: 5.712, theta_B: 0.001027, theta_C: -0.0003581}
problem:
  kind: beam
  title: Three spans with two sinking supports
  joints: {A: 0, B: 4, C: 8, D: 14}
  supports: {A: fixed, B: roller, C: roller, D: fixed}
  E: 200 GPa
  I: 4e7 mm^4
  loads:
    - {settlement: 3 mm, at: B}
    - {settlement: 5 mm, at: C}
  method: slope-deflection
  find: [M_AB, M_BA, M_CD, M_DC, theta_B, theta_C]
