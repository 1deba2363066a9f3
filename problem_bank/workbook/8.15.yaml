topic: plastic
level: 1
reconstructed: true
printed: {P: 2Mp/L}
problem:
  kind: frame
  title: Sway collapse of a pinned portal
  joints: {A: [0, 0], B: [0, L], C: [b, L], D: [b, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, D: pin}
  loads: [{point: P, at: B, dir: right}]
  method: plastic
  find: [P]
