topic: slope-deflection
level: 1
reconstructed: true
printed: {theta_Q: 15/EI}
problem:
  kind: beam
  title: Rotation of a joint under a couple
  joints: {P: 0, Q: 4, R: 7}
  supports: {P: fixed, Q: roller, R: roller}
  loads: [{moment: 30, at: Q}]
  method: slope-deflection
  find: [theta_Q]
