topic: columns
level: 1
printed: {P_euler: 67.185, Le: 3000 mm}
problem:
  kind: column
  title: Crippling load of a round strut pinned at both ends
  length: 3
  ends: pinned-pinned
  E: 2e5 N/mm^2
  section: {shape: circle, d: 50 mm}
  find: [P_euler]
