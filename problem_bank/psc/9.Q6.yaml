topic: influence-lines
level: 2
reconstructed: true
printed: {position: 2.07}
erratum: The shear is written with the lengths of the two trapezia swapped and 0.4 in place of the ordinate 0.6. It should come to 7x − 14.5 kN, which is zero at the printed position.
problem:
  kind: beam
  title: Where a rolling uniform load gives no shear at a section
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving: {udl: 10, length: 3, when: SF@4 = 0}
  method: influence-line
  find: [position]
