topic: force-methods
level: 2
reconstructed: true
printed: {F_AC: 10.305, F_BD: 10.305, F_AB: -7.286}
problem:
  kind: truss
  title: Braced square with one diagonal cooled
  joints: {A: [0, 4], B: [4, 4], C: [4, 0], D: [0, 0]}
  members: [AB, BC, CD, DA, AC, BD]
  A: 800 mm^2
  E: 2e5 N/mm^2
  alpha: 1.1e-5
  supports: {D: pin, C: roller}
  loads: [{temperature: -20, member: AC}]
  method: consistent-deformation
  redundants: [F_AC]
  find: [F_AC, F_BD, F_AB, F_BC, F_CD, F_DA]
