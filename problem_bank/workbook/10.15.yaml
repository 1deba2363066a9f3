topic: cables
level: 2
reconstructed: true
printed: {max(T): sqrt(110^2 + 200^2), H: 200, V_B: 110}
problem:
  kind: cable
  title: Greatest tension in a cable with supports at different levels
  span: 20
  level_B: 1
  dip: {at: 8, value: 2}
  loads: [{udl: 10}]
  find: [max(T)]
