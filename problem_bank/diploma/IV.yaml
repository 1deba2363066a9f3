topic: trusses
level: 2
reconstructed: true
printed: {F_AC: -0.666, F_AD: 0.577, F_CD: 1.154, F_BC: -1.334, F_BD: 1.155, V_A: 0.333, V_B: 0.667}
problem:
  kind: truss
  title: Triangular truss with one load
  statement: >-
    A truss spans 7.5 m from a pin at A to a roller at B. Its rafters AC and BC both rise at 30° to the apex C. Joint
    D is on the bottom tie ADB, 5 m from A, and is joined to C. A load of 1 kN hangs from D. Find the forces in AC,
    AD, CD, BC and BD, and the reactions.
  joints: {A: [0, 0], D: [5, 0], B: [7.5, 0], C: [3.75, 3.75/sqrt(3)]}
  members: [AC, AD, CD, BC, BD]
  supports: {A: pin, B: roller}
  loads: [{point: 1, at: D}]
  method: joints
  find: [F_AC, F_AD, F_CD, F_BC, F_BD, V_A, V_B]
