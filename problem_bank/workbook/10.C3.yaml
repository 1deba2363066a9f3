topic: arches
level: 3
reconstructed: true
printed: {H: 5Wa(L - a)(L^2 + La - a^2)/(8hL^3)}
problem:
  kind: arch
  title: Thrust of a two-hinged parabolic arch under a point load
  shape: parabolic
  hinges: 2
  span: L
  rise: h
  loads: [{point: W, at: a}]
  find: [H]
