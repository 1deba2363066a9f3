topic: cables
level: 1
options:
  - "8100 kN"
  - "10000 kN"
  - "9500 kN"
  - None of these
printed: {max(T): 8077, min(T): 7500, V_A: 3000}
problem:
  kind: cable
  title: Greatest and least tension in a 150 m cable
  statement: >-
    A cable hangs between level supports 150 m apart, with a central dip of 15 m. It carries 40 kN per horizontal
    metre. Find its greatest and least tensions. The options are for the greatest, to two figures.
  span: 150
  dip: 15
  loads: [{udl: 40}]
  find: [max(T), min(T)]
