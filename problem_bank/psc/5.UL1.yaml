topic: energy
level: 2
reconstructed: true
printed: {dv_C: -135/EI, V_A: 120, V_B: 240}
problem:
  kind: beam
  title: Deflection at the end of an overhang
  joints: {A: 0, B: 6, C: 8}
  members: {AB: {EI: 2EI}}
  supports: {A: pin, B: roller}
  loads: [{udl: 45}]
  method: unit-load
  find: [dv_C]
