topic: arches
level: 2
reconstructed: true
printed: {N@10: 10√5, SF@10: 0, BM@10: 50, H: 20, V_A: 30, V_B: 10}
problem:
  kind: arch
  title: Forces at the quarter point of a half-loaded arch
  shape: parabolic
  hinges: 3
  span: 40
  rise: 10
  loads: [{udl: 2, to: 20}]
  find: [N@10, SF@10, BM@10, theta@10]
