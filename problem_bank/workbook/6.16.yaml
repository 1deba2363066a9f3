topic: moment-distribution
level: 2
reconstructed: true
printed: {dv_B: WL^3/24EI}
problem:
  kind: beam
  title: Rigid block carried by two fixed beams
  joints: {A: 0, B: L, C: L + b, D: 2L + b}
  members: {BC: {EI: rigid}}
  supports: {A: fixed, D: fixed}
  loads: [{point: W, member: BC, at: b/2}]
  method: stiffness
  find: [dv_B]
