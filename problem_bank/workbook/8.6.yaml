topic: plastic
level: 2
reconstructed: true
printed: {hinge_length: L/8}
erratum:
  hinge_length: >-
    The workbook rounds L(1 − 1/1.12) to L/8, but it is 0.107L, which is nearer L/9. L/8 belongs to a shape factor of
    1.14.
problem:
  kind: beam
  title: Length of the plastic hinge in an I-beam
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: [{point: W, at: L/2}]
  shape_factor: 1.12
  method: plastic
  find: [hinge_length]
