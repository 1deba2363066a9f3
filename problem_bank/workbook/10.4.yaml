topic: arches
level: 3
reconstructed: true
printed: {H: wL^2/(2(sqrt(h1) + sqrt(h2))^2)}
problem:
  kind: arch
  title: Thrust of a parabolic arch with supports at different levels
  statement: >-
    A three-hinged parabolic arch of span $L$ has its crown hinge $h_1$ above support A and $h_2$ above support B. It
    carries $w$ per unit horizontal length over the whole span. Find the horizontal thrust.
  shape: parabolic
  hinges: 3
  span: L
  rise: h1
  level_B: h1 - h2
  loads: [{udl: w}]
  find: [H]
