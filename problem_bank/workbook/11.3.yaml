topic: matrix-methods
level: 2
reconstructed: true
printed: {K_11: 15EI/L^3, K_12: -3EI/L^2, K_22: 7EI/L}
problem:
  kind: beam
  title: Stiffness matrix at the middle of a propped cantilever
  statement: >-
    A beam ABC is fixed at A and on a roller at C, with AB = BC = L and constant EI. Coordinate 1 is the downward
    movement of B, and coordinate 2 is its clockwise rotation. C is free to turn. Find the stiffness matrix.
  joints: {A: 0, B: L, C: 2L}
  supports: {A: fixed, C: roller}
  coordinates: [dv_B, theta_B]
  method: stiffness
  find: [K]
