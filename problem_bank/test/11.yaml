topic: matrix-methods
level: 2
reconstructed: true
options:
  - "[[4EI, 4EI/3], [4EI/5, 52EI]]"
  - "[[4EI, 4EI/3], [4EI/3, 52EI/15]]"
  - "[[52EI/15, -4EI/3], [-4EI/3, 4EI]]"
  - "[[4EI, 4EI/3], [4EI/3, 4EI]]"
printed: {K_11: 4EI, K_21: 4EI/3, K_12: 4EI/3, K_22: 52EI/15}
erratum: >-
  The matrix that ends the working has $4EI$ at the bottom left. It is $4EI/3$, as found earlier and as option B has
  it.
problem:
  kind: beam
  title: Stiffness matrix of a three-span beam
  statement: >-
    A beam ABCD is fixed at A and D, and on rollers at B and C. AB and BC are 3 m long, and CD is 5 m. The rigidity is
    $2EI$ for BC and $EI$ elsewhere. Coordinates 1 and 2 are the clockwise rotations of B and C. Find the stiffness
    matrix. Each option is written row by row.
  joints: {A: 0, B: 3, C: 6, D: 11}
  members: {BC: {EI: 2EI}}
  supports: {A: fixed, B: roller, C: roller, D: fixed}
  coordinates: [theta_B, theta_C]
  method: stiffness
  find: [K]
