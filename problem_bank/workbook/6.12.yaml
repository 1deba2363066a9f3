topic: moment-distribution
level: 1
reconstructed: true
printed: {M: 2EI/L}
problem:
  kind: beam
  title: Stiffness of a beam bent symmetrically
  statement: >-
    A simply supported beam AB has span L and constant EI. A couple M acts clockwise at A, and an equal one
    anticlockwise at B. Find the stiffness for this loading: the M for a unit rotation of each end.
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: [{moment: M, at: A}, {moment: -M, at: B}]
  such_that: {theta_A: 1}
  method: slope-deflection
  find: [M]
