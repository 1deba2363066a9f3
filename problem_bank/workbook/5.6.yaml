topic: energy
level: 2
reconstructed: true
printed: {dv_A: M L (h + L/2)/EI}
problem:
  kind: frame
  title: Bent cantilever with a couple at its tip
  joints: {C: [0, 0], B: [0, h], A: [L, h]}
  members: [CB, BA]
  supports: {C: fixed}
  loads: [{moment: M, at: A}]
  method: castigliano
  find: [dv_A]
