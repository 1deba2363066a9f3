topic: moment-distribution
level: 2
options:
  - "3wL/4"
  - "3wL/8"
  - "5wL/4"
  - "5wL/8"
printed: {V_B: 5wL/4}
problem:
  kind: beam
  title: Middle reaction of two equal spans
  joints: {A: 0, B: L/2, C: L}
  supports: {A: pin, B: roller, C: roller}
  loads: [{udl: 2w}]
  method: moment-distribution
  find: [V_B]
