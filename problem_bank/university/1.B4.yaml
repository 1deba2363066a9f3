topic: matrix-methods
level: 3
reconstructed: true
printed: {M_CB: 14.68, M_BA: 11.76, M_AB: 2.92, BM_BC@2: 36.78, H_D: -3.67, V_D: 25.73}
rounding: The flexibilities are cut to two figures and their inverse to three, and the thrust is a small difference of their products.
problem:
  kind: frame
  title: Portal with one fixed and one pinned foot, by flexibility
  joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
  members: {AB: {EI: 1.5EI}, BC: {EI: 2EI}, CD: {EI: 1.5EI}}
  supports: {A: fixed, D: pin}
  loads: [{point: 50, member: BC, at: 2}]
  method: flexibility
  layout: transformation
  redundants: [H_D, V_D]
  find: [M_CB, M_BA, M_AB, BM_BC@2]
