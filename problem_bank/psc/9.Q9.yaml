topic: influence-lines
level: 1
reconstructed: true
printed: {IL(BM@3)@3: 2.1}
problem:
  kind: beam
  title: Greatest moment at a section under two wheels
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving: {loads: [5, 10], gaps: [1], reversible: true}
  method: influence-line
  find: [max(BM@3)]
