topic: moment-distribution
level: 3
reconstructed: true
printed: {M_A: -2M_0/3}
problem:
  kind: beam
  title: Stepped fixed beam under two couples
  joints: {A: 0, C: L/4, D: 3L/4, B: L}
  members: {AC: {EI: 2EI}, DB: {EI: 2EI}}
  supports: {A: fixed, B: fixed}
  loads: [{moment: M_0, at: C}, {moment: -M_0, at: D}]
  method: column-analogy
  find: [M_A]
