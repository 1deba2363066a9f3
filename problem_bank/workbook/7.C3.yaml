topic: slope-deflection
level: 3
reconstructed: true
printed: {M_BA: 14.25, M_CB: 8.20, M_DC: -1.30, H_A: 2.375, V_D: 22.49, theta_B: 11.7671/EI, dh_B: -14.9030/EI}
erratum: >-
  The equation for M_CB is first simplified to −24 + 2EIθ_B + 2EIθ_C. It should be 24 + EIθ_B + 2EIθ_C, which the
  later lines use.
problem:
  kind: frame
  title: Portal with unequal legs that sways under a central load
  joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 2]}
  members: {AB: {EI: 2EI}, BC: {EI: 2EI}, CD: {}}
  supports: {A: pin, D: fixed}
  loads: [{point: 48, member: BC, at: 2}]
  method: slope-deflection
  find: [M_BA, M_CB, M_DC, H_A, V_A, V_D]
