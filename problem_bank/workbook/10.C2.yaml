topic: influence-lines
level: 3
reconstructed: true
printed: {max(BM@5): 562.5, min(BM@5): -375, max(BM): 577.35, min(BM): -375, argmax(BM): 4.226}
erratum: >-
  The working says that the greatest hogging moment comes with the load at the quarter span. It is the section that is
  at the quarter span; the load is on the crown.
problem:
  kind: arch
  title: One load rolling over a three-hinged arch
  shape: parabolic
  hinges: 3
  span: 20
  rise: 3
  moving: {loads: [300]}
  find: [max(BM@5), min(BM@5), max(BM), min(BM)]
