topic: plastic
level: 3
reconstructed: true
printed: {W: 1.854Mp, H_D: -0.75Mp, H_A: 0.177Mp, BM_AB@6: -0.938Mp}
erratum:
  H_A: >-
    The size is right, but its arrow points to the right. D resists only 0.75Mp of the side load of 0.927Mp, so A also
    pushes to the left.
problem:
  kind: frame
  title: Collapse of a portal with unequal legs and strengths
  joints: {A: [0, 0], B: [0, 6], C: [7, 6], D: [7, 2]}
  members: {AB: {Mp: 2Mp}, BC: {Mp: 2Mp}, CD: {Mp: 1.5Mp}}
  supports: {A: fixed, D: fixed}
  loads:
    - {point: W/2, at: B, dir: right}
    - {point: W, member: BC, at: 3}
  method: plastic
  find: [W, H_A, H_D, M_BC]
