topic: influence-lines
level: 1
reconstructed: true
printed: {V_A: 19, V_B: 11}
problem:
  kind: beam
  title: Reactions under three wheels, from influence lines
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving: {loads: [15, 10, 5], gaps: [1, 1], when: position = 3}
  method: influence-line
  find: [V_A, V_B]
