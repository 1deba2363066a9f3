topic: influence-lines
level: 2
reconstructed: true
printed: {max(BM): M}
problem:
  kind: beam
  title: Greatest moment under a moving couple
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  moving: {moment: M}
  method: influence-line
  find: [max(BM)]
