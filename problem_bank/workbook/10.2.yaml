topic: arches
level: 1
reconstructed: true
printed: {H: wR/2}
problem:
  kind: arch
  title: Thrust of a three-hinged semicircular arch
  shape: circular
  hinges: 3
  span: 2R
  rise: R
  loads: [{udl: w}]
  find: [H]
