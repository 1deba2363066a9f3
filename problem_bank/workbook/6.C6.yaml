topic: moment-distribution
level: 3
reconstructed: true
printed: {M_AC: -42, M_CA: -18, M_BC: 18, V_A: 23, V_B: 9}
problem:
  kind: beam
  title: Fixed beam with a change of section
  joints: {A: 0, C: 4, B: 8}
  members: {AC: {EI: 2EI}}
  supports: {A: fixed, B: fixed}
  loads: [{point: 32, at: 3}]
  method: moment-distribution
  find: [M_AC, M_CA, M_BC, V_A, V_B]
