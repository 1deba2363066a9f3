topic: influence-lines
level: 3
reconstructed: true
printed: {max(BM): 1070.77, max(SF): 258.889}
problem:
  kind: beam
  title: Absolute maximum moment and shears under four wheels
  joints: {A: 0, B: 18}
  supports: {A: pin, B: roller}
  moving: {loads: [100, 80, 60, 80], gaps: [3, 2, 2]}
  method: influence-line
  find: [max(BM), max(SF), min(SF)]
