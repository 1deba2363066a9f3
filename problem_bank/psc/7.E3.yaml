topic: arches
level: 1
reconstructed: true
printed: {H: wL^2/8h, V_B: wL/2}
problem:
  kind: arch
  title: Three-hinged arch under a uniform load
  hinges: 3
  span: L
  rise: h
  loads: [{udl: w}]
  find: [H, V_A, V_B]
