topic: arches
level: 2
printed: {H: 12.22, V_A: 8, V_B: 4, R_A: 14.61, R_B: 12.85}
erratum: The thrust is written as 44000/400, which would be 110 kN. The upper integral is 44000/9, and that gives the printed 12.22 kN.
problem:
  kind: arch
  title: Reactions of a two-hinged parabolic arch
  shape: parabolic
  hinges: 2
  span: 30
  rise: 5
  loads: [{point: 12, at: 10}]
  find: [H, V_A, V_B, R_A, R_B]
