topic: influence-lines
level: 2
printed: {position: 4.67}
problem:
  kind: beam
  title: Where a rolling uniform load makes one reaction twice the other
  joints: {A: 0, B: 20}
  supports: {A: pin, B: roller}
  moving: {udl: 5, length: 4, when: V_A = 2V_B}
  method: influence-line
  find: [position]
