topic: energy
level: 2
reconstructed: true
printed: {dv_C: WL^3/6EI}
problem:
  kind: frame
  title: Vertical deflection of a bent cantilever
  joints: {A: [0, 0], B: [0, L], C: [L/2, L]}
  members: {AB: {EI: 2EI}, BC: {}}
  supports: {A: fixed}
  loads: [{point: W, at: C}]
  method: castigliano
  find: [dv_C]
