topic: arches
level: 2
reconstructed: true
printed: {H_A: 4}
problem:
  kind: frame
  title: Three hinges with supports at different levels
  statement: >-
    A three-hinged arch ACB has its crown hinge C 8 m right of support A and 4 m above it. Support B is 10 m right of
    C and 5 m below it. AC carries 1 kN per horizontal metre. Find the horizontal thrust and the vertical reactions.
    They do not depend on the shape between the hinges, so the ribs may be drawn straight.
  joints: {A: [0, 0], C: [8, 4], B: [18, -1]}
  members: [AC, CB]
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{udl: 1, member: AC, per: horizontal}]
  method: statics
  find: [H_A, V_A, V_B]
