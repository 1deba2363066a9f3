topic: deflection
level: 2
printed: {dv_B: 4.96 mm}
erratum:
  dv_B: >-
    The last division is wrong, and the constant 3.646 is miscopied as 3.642 on the way. 3.646/726 is 0.00502 m.
problem:
  kind: beam
  title: Cantilever with an end load and a part-span load
  joints: {A: 0, B: 2}
  E: 11 kN/mm^2
  I: 66e6 mm^4
  supports: {A: fixed}
  loads:
    - {point: 1, at: B}
    - {udl: 2, to: 1.2}
  method: macaulay
  find: [dv_B]
