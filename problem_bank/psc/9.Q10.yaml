topic: influence-lines
level: 2
reconstructed: true
problem:
  kind: beam
  title: Greatest moment at a section under a short uniform load
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving: {udl: 5, length: 4}
  method: influence-line
  find: [max(BM@3)]
