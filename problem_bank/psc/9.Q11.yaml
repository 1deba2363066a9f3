topic: influence-lines
level: 2
reconstructed: true
printed: {max(BM@7): 114.85, IL(BM@7)@7: 4.55}
problem:
  kind: beam
  title: Greatest moment at a section under four wheels
  joints: {A: 0, B: 20}
  supports: {A: pin, B: roller}
  moving: {loads: [4, 10, 13, 2], gaps: [2, 2, 2]}
  method: influence-line
  find: [max(BM@7)]
