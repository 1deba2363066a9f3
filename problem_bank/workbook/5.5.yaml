topic: energy
level: 2
reconstructed: true
printed: {dv_A: 0}
problem:
  kind: beam
  title: Cantilever with a force and an opposing couple at its tip
  joints: {B: 0, A: 3L}
  supports: {B: fixed}
  loads:
    - {point: P, at: A}
    - {moment: -2PL, at: A}
  method: unit-load
  find: [dv_A]
