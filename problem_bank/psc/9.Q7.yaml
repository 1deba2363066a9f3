topic: influence-lines
level: 2
reconstructed: true
printed: {max(SF@5): 3, max(SF@8): 1.875}
problem:
  kind: beam
  title: Greatest shears under a short uniform load
  joints: {A: 0, B: 16}
  supports: {A: pin, B: roller}
  moving: {udl: 1, length: 6}
  method: influence-line
  find: [max(SF@5), max(SF@8)]
