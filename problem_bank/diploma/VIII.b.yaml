topic: force-methods
level: 1
printed: {BM@A: -15, BM@B: -15, dv@2: 0.0002 m}
problem:
  kind: beam
  title: Fixed beam with a central load
  statement: >-
    A beam AB of span 4 m is fixed at both ends, and carries 30 kN at midspan. Its $EI$ is 50000 kN m². Find the
    bending moments at A and B, and the deflection under the load.
  joints: {A: 0, B: 4}
  supports: {A: fixed, B: fixed}
  EI: 5e4
  loads: [{point: 30, at: 2}]
  method: moment-area
  find: [BM@A, BM@B, dv@2]
