topic: arches
level: 2
reconstructed: true
printed: {max(BM): 93.213, argmax(BM): 8, H: 10.66, V_A: 29.33, V_B: 10.67, y@8: 13.267}
problem:
  kind: arch
  title: Greatest moment in a semicircular arch
  shape: circular
  hinges: 3
  span: 30
  rise: 15
  loads: [{point: 40, at: 8}]
  find: [max(BM), argmax(BM), H]
