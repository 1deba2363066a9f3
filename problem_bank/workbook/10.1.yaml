topic: arches
level: 1
reconstructed: true
printed: {H: 200, V_B: 80}
problem:
  kind: arch
  title: Three-hinged arch loaded near one support
  shape: parabolic
  hinges: 3
  span: 40
  rise: 8
  loads: [{udl: 100, to: 8}]
  find: [H, V_B]
