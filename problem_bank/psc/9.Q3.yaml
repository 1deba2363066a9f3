topic: influence-lines
level: 2
reconstructed: true
printed: {max(V_A): 17.06}
problem:
  kind: beam
  title: Greatest reaction under a train of wheels
  joints: {A: 0, B: 15}
  supports: {A: pin, B: roller}
  moving: {loads: [1, 8, 2, 10], gaps: [2, 2, 2]}
  method: influence-line
  find: [max(V_A)]
