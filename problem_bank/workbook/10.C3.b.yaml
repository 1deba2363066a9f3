topic: arches
level: 2
printed: {H: 2.99}
problem:
  kind: arch
  title: Thrust of a 20 m two-hinged arch under a point load
  shape: parabolic
  hinges: 2
  span: 20
  rise: 6
  loads: [{point: 10, at: 3}]
  find: [H]
