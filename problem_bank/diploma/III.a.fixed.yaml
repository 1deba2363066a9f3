topic: columns
level: 1
printed: {P_euler: 268.742, Le: 1500 mm}
problem:
  kind: column
  title: Crippling load of a round strut fixed at both ends
  length: 3
  ends: fixed-fixed
  E: 2e5 N/mm^2
  section: {shape: circle, d: 50 mm}
  find: [P_euler]
