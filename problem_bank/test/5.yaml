topic: slope-deflection
level: 1
options:
  - "3EI/L² anticlockwise"
  - "5EI/L² anticlockwise"
  - "6EI/L² anticlockwise"
  - "4EI/L² anticlockwise"
printed: {M_AB: -6EI/L^2}
problem:
  kind: beam
  title: Moment from a unit end displacement without rotation
  statement: >-
    A uniform beam AB of length $L$ is fixed at A. End B is moved down by one unit and is not allowed to turn. Find
    the moment at A.
  joints: {A: 0, B: L}
  supports: {A: fixed, B: fixed}
  loads: [{settlement: 1, at: B}]
  method: slope-deflection
  find: [M_AB]
