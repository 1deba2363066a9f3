topic: arches
level: 1
reconstructed: true
printed: {BM@4: 240, H: 80, V_A: 120, V_B: 40}
problem:
  kind: arch
  title: Moment under a load at the quarter point of an arch
  shape: parabolic
  hinges: 3
  span: 16
  rise: 4
  loads: [{point: 160, at: 4}]
  find: [BM@4, H]
