topic: arches
level: 2
reconstructed: true
printed: {H: 312.5, V_A: 375, V_B: 125, min(BM): -312.5}
problem:
  kind: arch
  title: Three-hinged arch loaded over half its span
  shape: parabolic
  hinges: 3
  span: 20
  rise: 4
  loads: [{udl: 50, from: 0, to: 10}]
  find: [H, V_A, V_B, max(BM), min(BM)]
