topic: energy
level: 1
reconstructed: true
printed: {dv_B: PL^3/3EI}
problem:
  kind: beam
  title: Tip deflection of a cantilever by strain energy
  joints: {A: 0, B: L}
  supports: {A: fixed}
  loads: [{point: P, at: B}]
  method: strain-energy
  find: [dv_B]
