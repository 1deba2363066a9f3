topic: energy
level: 2
reconstructed: true
printed: {dv_C: 3WL/4AE, F_AC: -W/√2, F_BC: -W/√2}
problem:
  kind: truss
  title: Vertical deflection of two unequal struts
  joints: {A: [0, 0], C: [L/sqrt(2), L/sqrt(2)], B: [sqrt(2) L, 0]}
  members: {AC: {}, BC: {AE: 2AE}}
  supports: {A: pin, B: pin}
  loads: [{point: W, at: C}]
  method: unit-load
  find: [dv_C]
