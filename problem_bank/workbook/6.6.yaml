topic: moment-distribution
level: 1
reconstructed: true
printed: {M_A: M}
problem:
  kind: beam
  title: Couple at the prop of a hinged beam
  joints: {A: 0, C: L/2, B: L}
  hinges: [C]
  supports: {A: fixed, B: roller}
  loads: [{moment: M, at: B}]
  method: statics
  find: [M_A]
