topic: plastic
level: 3
reconstructed: true
printed: {W: 6Mp/L, H_A: -4Mp/L, H_D: -2Mp/L, M_BC: 0}
problem:
  kind: frame
  title: Collapse of a square portal loaded on a column and the beam
  joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads:
    - {point: W, member: AB, at: L/2, dir: right}
    - {point: W, member: BC, at: L/2}
  method: plastic
  find: [W, H_A, H_D, M_BC]
