topic: energy
level: 1
options:
  - W²L²/4EI
  - WL³/6EI
  - W²L³/6EI
  - WL/EI
printed: {U: W^2L^3/6EI}
problem:
  kind: beam
  title: Strain energy of a cantilever
  joints: {A: 0, B: L}
  supports: {A: fixed}
  loads: [{point: W, at: B}]
  method: strain-energy
  find: [U]
