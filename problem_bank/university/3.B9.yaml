topic: arches
level: 3
reconstructed: true
printed: {H: 133.33, V_A: 65, V_B: 135, BM@5: 25, min(BM): -14.06}
erratum: >-
  The working stops after the stretch from A to the 50 kN load, where the moment reaches 25 kN m. The greatest moment
  in the arch is 56.25 kN m, under the spread load and 7.5 m from B.
problem:
  kind: arch
  title: Parabolic arch with supports at different levels
  shape: parabolic
  hinges: 3
  span: 25
  rise: 3
  level_B: -3.75
  loads:
    - {point: 50, at: 5}
    - {udl: 10, from: 10}
  find: [H, max(BM), min(BM)]
