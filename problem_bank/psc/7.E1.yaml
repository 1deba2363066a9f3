topic: arches
level: 1
reconstructed: true
printed: {H: Wa/2h, V_A: W(L - a)/L}
problem:
  kind: arch
  title: Three-hinged arch with a load on its left half
  statement: A three-hinged arch has level supports A and B, a span L, and a hinge at its crown, h above them. A load W acts at a distance a from A, to the left of the crown. Find the horizontal thrust and the vertical reactions.
  hinges: 3
  span: L
  rise: h
  assume: [a < L/2]
  loads: [{point: W, at: a}]
  find: [H, V_A, V_B]
