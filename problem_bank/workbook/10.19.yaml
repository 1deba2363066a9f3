topic: arches
level: 2
reconstructed: true
printed: {max(BM): wL^2/64, min(BM): -wL^2/64, H: wL^2/(16h), V_A: 3wL/8}
problem:
  kind: arch
  title: Moments in a parabolic arch with half its span loaded
  shape: parabolic
  hinges: 3
  span: L
  rise: h
  loads: [{udl: w, to: L/2}]
  find: [max(BM), min(BM), argmax(BM), argmin(BM)]
