topic: energy
level: 2
reconstructed: true
options:
  - PL²/2EI
  - PL³/3EI
  - PL³/2EI
  - "2PL²/EI"
printed: {dh_C: PL^3/2EI}
problem:
  kind: frame
  title: Sideways deflection of a bent cantilever
  joints: {A: [0, 0], B: [0, L], C: [L/2, L]}
  members: [AB, BC]
  supports: {A: fixed}
  loads: [{point: 2P, at: C}]
  method: castigliano
  find: [dh_C]
