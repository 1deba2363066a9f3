topic: energy
level: 2
reconstructed: true
printed: {dh_C: WL^3/8EI}
problem:
  kind: frame
  title: Horizontal deflection of a bent cantilever
  joints: {A: [0, 0], B: [0, L], C: [L/2, L]}
  members: {AB: {EI: 2EI}, BC: {}}
  supports: {A: fixed}
  loads: [{point: W, at: C}]
  method: castigliano
  find: [dh_C]
