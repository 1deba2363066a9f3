topic: energy
level: 2
reconstructed: true
printed: {dh_C: -WL/4AE}
problem:
  kind: truss
  title: Horizontal deflection of two unequal struts
  joints: {A: [0, 0], C: [L/sqrt(2), L/sqrt(2)], B: [sqrt(2) L, 0]}
  members: {AC: {}, BC: {AE: 2AE}}
  supports: {A: pin, B: pin}
  loads: [{point: W, at: C}]
  method: unit-load
  find: [dh_C]
