topic: plastic
level: 2
reconstructed: true
printed: {W: 4Mp/L}
problem:
  kind: frame
  title: Collapse of a low fixed portal
  joints: {A: [0, 0], B: [0, L/2], C: [L, L/2], D: [L, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads:
    - {point: W, at: B, dir: right}
    - {point: 2W, member: BC, at: L/2}
  method: plastic
  find: [W]
