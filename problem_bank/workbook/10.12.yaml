topic: cables
level: 1
reconstructed: true
printed: {max(T): 160√2, min(T): 160, V_A: 160}
problem:
  kind: cable
  title: Greatest and least tension in a level cable
  span: 16
  dip: 4
  loads: [{udl: 20}]
  find: [max(T), min(T)]
