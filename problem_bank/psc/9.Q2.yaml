topic: influence-lines
level: 2
reconstructed: true
printed: {position: 4.33}
problem:
  kind: beam
  title: Where three wheels give equal reactions
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving: {loads: [15, 10, 5], gaps: [1, 1], when: V_A = V_B}
  method: influence-line
  find: [position]
