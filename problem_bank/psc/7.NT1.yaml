topic: arches
level: 2
reconstructed: true
printed: {H: 2, V_A: 3.2, R_A: 3.77, R_B: 2.15, N_left@4: 3.19, SF_left@4: 2.02, max(BM): 7.68}
problem:
  kind: arch
  title: Normal thrust and radial shear in a three-hinged arch
  shape: parabolic
  hinges: 3
  span: 20
  rise: 4
  loads: [{point: 4, at: 4}]
  find: [H, R_A, R_B, N_left@4, SF_left@4, max(BM), min(BM)]
