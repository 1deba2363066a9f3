topic: matrix-methods
level: 3
reconstructed: true
printed: {H_D: -76.3, V_D: 32.7, M_D: -207.1}
problem:
  kind: frame
  title: Fixed portal with unequal legs by the flexibility method
  joints: {A: [0, 0], B: [0, 10], C: [10, 10], D: [10, 5]}
  members: {AB: {EI: 4EI}, BC: {EI: 4EI}, CD: {}}
  supports: {A: fixed, D: fixed}
  loads: [{point: 111.2, at: B, dir: right}]
  method: flexibility
  redundants: [H_D, V_D, M_D]
  find: [H_D, V_D, M_D]
