topic: influence-lines
level: 2
reconstructed: true
printed: {max(BM@8): 251.21, max(SF@8): 30.2, min(SF@8): -8.2}
problem:
  kind: beam
  title: Greatest moment and shears at a section under four wheels
  joints: {A: 0, B: 30}
  supports: {A: pin, B: roller}
  moving: {loads: [8, 15, 15, 10], gaps: [2, 2, 2]}
  method: influence-line
  find: [max(BM@8), max(SF@8), min(SF@8)]
