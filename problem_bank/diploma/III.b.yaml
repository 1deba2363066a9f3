topic: trusses
level: 1
reconstructed: true
printed: {F_CD: 115.47, F_BC: -57.73, F_BD: -115.47, F_AD: 115.47}
problem:
  kind: truss
  title: Cantilever truss with a load at its tip
  statement: >-
    In a cantilever truss, BCD is an equilateral triangle of side $L$, with BC horizontal and D above it. B is pinned
    to a wall, and a horizontal bar AD joins D to a pin A on the same wall. A load of 100 kN hangs from C. Find the
    forces in CD, BC, BD and AD.
  joints: {A: [0, sqrt(3) L/2], B: [0, 0], C: [L, 0], D: [L/2, sqrt(3) L/2]}
  members: [CD, BC, BD, AD]
  supports: {A: pin, B: pin}
  loads: [{point: 100, at: C}]
  method: joints
  find: [F_CD, F_BC, F_BD, F_AD]
