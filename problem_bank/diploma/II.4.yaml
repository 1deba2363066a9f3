topic: deflection
level: 1
printed: {dv_B: 6.25}
problem:
  kind: beam
  title: Deflection of a uniformly loaded cantilever
  units: N mm
  joints: {A: 0, B: 2 m}
  E: 10000
  section: {shape: rectangle, b: 120, d: 200}
  supports: {A: fixed}
  loads: [{udl: 2500 N/m}]
  find: [dv_B]
