topic: plastic
level: 1
reconstructed: true
printed: {P: 6Mp/L}
problem:
  kind: beam
  title: Span that collapses as a propped cantilever
  joints: {A: 0, B: L}
  supports: {A: fixed, B: roller}
  loads: [{point: P, at: L/2}]
  method: plastic
  find: [P]
