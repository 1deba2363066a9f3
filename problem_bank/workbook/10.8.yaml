topic: influence-lines
level: 1
reconstructed: true
printed: {max(H): L/(4h), argmax(H): L/2}
problem:
  kind: arch
  title: Greatest thrust under a rolling unit load
  statement: >-
    A unit load rolls across a symmetrical three-hinged parabolic arch AB, of span $L$ and rise $h$. Find the greatest
    horizontal thrust, and the load's distance from A when it occurs.
  shape: parabolic
  hinges: 3
  span: L
  rise: h
  moving: {loads: [1]}
  find: [max(H), argmax(H)]
