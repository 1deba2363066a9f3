topic: energy
level: 3
reconstructed: true
printed: {U: W^2 L^3/(10.35 EI)}
problem:
  kind: beam
  title: Strain energy of a tapered cantilever
  joints: {A: 0, B: L}
  EI: EI(1 + x/L)
  supports: {B: fixed}
  loads: [{point: W, at: A}]
  method: strain-energy
  find: [U]
