topic: energy
level: 1
reconstructed: true
printed: {dv_C: PL^3/48EI}
problem:
  kind: beam
  title: Central deflection of a simple beam by strain energy
  joints: {A: 0, C: L/2, B: L}
  supports: {A: pin, B: roller}
  loads: [{point: P, at: C}]
  method: strain-energy
  find: [dv_C]
