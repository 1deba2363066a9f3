topic: influence-lines
level: 2
reconstructed: true
printed: {min(SF@5): -2.75}
erratum: With the 8 kN wheel at the section, the ordinate under the 4 kN wheel is written as 8/20. It is 1/20, which gives the printed 0.15 kN.
problem:
  kind: beam
  title: Greatest negative shear under four wheels
  joints: {A: 0, B: 20}
  supports: {A: pin, B: roller}
  moving: {loads: [4, 6, 8, 5], gaps: [2, 2, 2]}
  method: influence-line
  find: [min(SF@5)]
