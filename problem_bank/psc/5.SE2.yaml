topic: energy
level: 2
reconstructed: true
printed: {V_A: 30, V_C: 30}
problem:
  kind: beam
  title: Deflection of a stepped beam by strain energy
  joints: {A: 0, B: 4, C: 8}
  members: {BC: {EI: 2EI}}
  supports: {A: pin, C: roller}
  loads: [{point: 60, at: B}]
  method: strain-energy
  find: [dv_B]
