topic: influence-lines
level: 1
reconstructed: true
printed: {max(BM@0.4L): 0.24WL}
problem:
  kind: beam
  title: Greatest moment at a section under one rolling load
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  moving: {loads: [W]}
  method: influence-line
  find: [max(BM@0.4L)]
