topic: energy
level: 3
reconstructed: true
printed: {dv_C: 8.38 mm, dh_B: -4.8 mm, F_AD: 75, F_AE: -60, F_DC: 60, F_FC: -45}
problem:
  kind: truss
  title: Deflection of an underslung truss from its bar stresses
  statement: >-
    A truss spans 12 m from a pin at A, on the left, to a roller at B. Its level top chord AEFB has three 4 m bars.
    Posts ED and FC, 3 m long, hang below it, and the other bars are AD, DC, BC and DF. Loads of 45 kN act downward at
    E and F. The areas are 600 mm² for DC, 562.5 mm² for the posts and 750 mm² for the rest, so that every tie is
    stressed to 100 N/mm² and every strut to 80 N/mm². With E = 2 × 10⁵ N/mm², find the vertical deflection of C and
    the horizontal movement of B.
  joints: {A: [0, 0], E: [4, 0], F: [8, 0], B: [12, 0], D: [4, -3], C: [8, -3]}
  members: {AE: {}, EF: {}, FB: {}, DC: {A: 600 mm^2}, ED: {A: 562.5 mm^2}, FC: {A: 562.5 mm^2}, AD: {}, DF: {}, BC: {}}
  A: 750 mm^2
  E: 2e5 N/mm^2
  supports: {A: pin, B: roller}
  loads:
    - {point: 45, at: E}
    - {point: 45, at: F}
  method: unit-load
  find: [dv_C, dh_B]
