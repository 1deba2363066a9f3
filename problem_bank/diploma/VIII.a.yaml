topic: deflection
level: 2
printed: {theta_A: 0.004, dv@3: 3.66 mm}
erratum:
  dv@3: >-
    The last line gives 0.004 × 1.91 as 3.66, with no unit. With the lever arm unrounded, 0.004 × 1.917 m is 7.67 mm.
problem:
  kind: beam
  title: Two equal loads on a simple beam, by moment area
  joints: {A: 0, B: 6}
  supports: {A: pin, B: roller}
  EI: 20000
  loads:
    - {point: 20, at: 2}
    - {point: 20, at: 4}
  method: moment-area
  find: [theta_A, dv@3]
