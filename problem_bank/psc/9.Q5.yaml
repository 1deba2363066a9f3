topic: influence-lines
level: 1
problem:
  kind: beam
  title: Greatest positive shear under one wheel
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  moving: {loads: [10]}
  method: influence-line
  find: [max(SF@3)]
