topic: moment-distribution
level: 2
options:
  - wL²/16 hogging
  - wL²/4 hogging
  - wL²/8 hogging
  - "3wL²/16 hogging"
printed: {BM@B: -wL^2/16}
problem:
  kind: beam
  title: Moment over the middle support of two equal spans
  joints: {A: 0, B: L/2, C: L}
  supports: {A: pin, B: roller, C: roller}
  loads: [{udl: 2w}]
  method: moment-distribution
  find: [BM@B]
