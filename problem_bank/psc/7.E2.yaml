topic: arches
level: 1
reconstructed: true
problem:
  kind: arch
  title: Three-hinged arch with a load at its crown
  hinges: 3
  span: L
  rise: h
  loads: [{point: W, at: L/2}]
  find: [H, V_A, V_B]
