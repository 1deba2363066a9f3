topic: arches
level: 2
reconstructed: true
printed: {max(BM): 200, argmax(BM): 30, SF_left@10: 18.57, H: 150, V_A: 80, V_B: 160}
problem:
  kind: arch
  title: Greatest moment in a parabolic arch
  shape: parabolic
  hinges: 3
  span: 40
  rise: 8
  loads:
    - {point: 40, at: 10}
    - {udl: 10, from: 20}
  find: [max(BM), argmax(BM), SF_left@10]
