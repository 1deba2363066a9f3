topic: moment-distribution
level: 1
reconstructed: true
printed: {stiffness_O: 11EI/L}
problem:
  kind: frame
  title: Rotational stiffness of a joint
  joints: {O: [L, L], A: [0, L], B: [L, 2L], C: [2L, L], D: [L, 0]}
  members: [OA, OB, OC, OD]
  supports: {A: fixed, B: pin, C: fixed}
  find: [stiffness_O]
