topic: slope-deflection
level: 2
reconstructed: true
options:
  - "30/3EI anticlockwise"
  - "60/7EI anticlockwise"
  - "90/EI anticlockwise"
  - "75/EI anticlockwise"
printed: {theta_C: -60/7EI, theta_B: 120/7EI}
problem:
  kind: frame
  title: Rotation of a pinned end under a joint couple
  joints: {A: [0, 0], B: [0, 4], C: [3, 4]}
  members: [AB, BC]
  supports: {A: pin, C: pin}
  loads: [{moment: 30, at: B}]
  method: slope-deflection
  find: [theta_C]
