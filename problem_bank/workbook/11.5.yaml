topic: matrix-methods
level: 1
reconstructed: true
printed: {F_11: L/3EI, F_12: -L/6EI, K_11: 4EI/L, K_12: 2EI/L}
problem:
  kind: beam
  title: Flexibility matrix from a stiffness matrix
  statement: >-
    The coordinates of a simply supported beam AB are its clockwise end rotations. Its stiffness matrix is 2EI/L times
    the matrix with rows (2, 1) and (1, 2). Find its flexibility matrix.
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  coordinates: [theta_A, theta_B]
  method: stiffness
  find: [F]
