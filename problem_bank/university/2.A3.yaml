topic: matrix-methods
level: 1
printed: {K: "[[4EI/L, 2EI/L], [2EI/L, 4EI/L]]"}
problem:
  kind: beam
  title: Stiffness matrix of a beam element
  statement: >-
    A beam element AB has length L and uniform rigidity EI. Its ends can turn but cannot deflect. Write its stiffness
    matrix for the clockwise rotations of A and B.
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  coordinates: [theta_A, theta_B]
  method: stiffness
  find: [K]
