topic: columns
level: 1
printed: {P_euler: 134.371, Le: 2121.32 mm}
problem:
  kind: column
  title: Crippling load of a round strut with one end fixed and one pinned
  length: 3
  ends: fixed-pinned
  E: 2e5 N/mm^2
  section: {shape: circle, d: 50 mm}
  find: [P_euler]
