topic: influence-lines
level: 3
reconstructed: true
printed: {argmax(BM): 0.211L}
problem:
  kind: arch
  title: Section of greatest moment under one rolling load
  statement: >-
    A load $W$ rolls across a symmetrical three-hinged parabolic arch of span $L$ and rise $h$. How far from the
    nearer support does the greatest sagging moment occur, and what is that moment?
  shape: parabolic
  hinges: 3
  span: L
  rise: h
  moving: {loads: [W]}
  find: [argmax(BM), max(BM)]
