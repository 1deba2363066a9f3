topic: columns
level: 1
printed: {P_euler: 16.796, Le: 6000 mm}
problem:
  kind: column
  title: Crippling load of a round strut with one end fixed and one free
  length: 3
  ends: fixed-free
  E: 2e5 N/mm^2
  section: {shape: circle, d: 50 mm}
  find: [P_euler]
