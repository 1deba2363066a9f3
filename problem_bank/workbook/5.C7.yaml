topic: energy
level: 3
reconstructed: true
printed: {dh_D: 996/EI, theta_D: -48/EI, V_D: 21}
problem:
  kind: frame
  title: Movement and rotation at the roller of a portal
  joints: {A: [0, 0], B: [0, 5], C: [4, 5], D: [4, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, D: roller}
  loads:
    - {point: 12, member: AB, at: 3, dir: right}
    - {point: 24, member: BC, at: 2}
  method: unit-load
  find: [dh_D, theta_D]
