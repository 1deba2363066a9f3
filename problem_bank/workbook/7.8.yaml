topic: slope-deflection
level: 1
reconstructed: true
printed: {theta_R: -7.5/EI, theta_Q: 15/EI}
problem:
  kind: beam
  title: Rotation of a pinned far end
  joints: {P: 0, Q: 4, R: 7}
  supports: {P: fixed, Q: roller, R: roller}
  loads: [{moment: 30, at: Q}]
  method: slope-deflection
  find: [theta_R]
