topic: moment-distribution
level: 1
reconstructed: true
printed: {M_A: -PL/4, V_A: P/2}
problem:
  kind: beam
  title: Fixed beam loaded at a central hinge
  joints: {A: 0, C: L/2, B: L}
  hinges: [C]
  supports: {A: fixed, B: fixed}
  loads: [{point: P, at: C}]
  find: [M_A, V_A]
