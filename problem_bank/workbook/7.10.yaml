topic: slope-deflection
level: 2
reconstructed: true
printed: {M_BC: 3EI theta/L, theta_C: -3theta/2}
problem:
  kind: beam
  title: Propped member whose chord turns
  joints: {B: 0, C: L}
  supports: {B: fixed, C: roller}
  loads: [{settlement: L theta, at: C, dir: up}]
  method: slope-deflection
  find: [M_BC, theta_C]
