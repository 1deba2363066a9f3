topic: arches
level: 2
reconstructed: true
printed: {BM@6: 232.5, N@6: 324.133, SF@6: 0, H: 307.5, V_A: 282.5, V_B: 127.5}
problem:
  kind: arch
  title: Moment, thrust and radial shear in a three-hinged arch
  shape: parabolic
  hinges: 3
  span: 24
  rise: 4
  loads:
    - {udl: 30, to: 12}
    - {point: 50, at: 18}
  find: [BM@6, N@6, SF@6, H]
