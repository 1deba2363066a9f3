topic: force-methods
level: 2
reconstructed: true
printed: {F_AC: 20.712, F_BD: 20.712, F_AB: -14.645}
problem:
  kind: truss
  title: Braced square with a diagonal made too short
  joints: {A: [0, 4], B: [4, 4], C: [4, 0], D: [0, 0]}
  members: [AB, BC, CD, DA, AC, BD]
  A: 800 mm^2
  E: 2e5 N/mm^2
  supports: {D: pin, C: roller}
  loads: [{lack_of_fit: -2.5 mm, member: AC}]
  method: consistent-deformation
  redundants: [F_AC]
  find: [F_AC, F_BD, F_AB, F_BC, F_CD, F_DA]
