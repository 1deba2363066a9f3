topic: influence-lines
level: 1
reconstructed: true
printed: {SF@4: 8}
erratum: >-
  The working calls 8 t the maximum shear, but that is the shear with the whole span loaded. A moving load that covers
  only the 12 m right of the section gives 9 t.
problem:
  kind: beam
  title: Shear from the area of an influence line
  units: t m
  joints: {A: 0, B: 16}
  supports: {A: pin, B: roller}
  loads: [{udl: 2}]
  method: influence-line
  find: [SF@4]
