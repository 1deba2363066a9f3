topic: trusses
level: 2
question: >-
  The reaction at support A of a truss has a downward component of 500 N. Apart from a horizontal chord, two members
  meet at A: AC, which carries no force, and AD, which rises at 45°. What is the force in AD?
options:
  - 500 N, tension
  - 500√2 N, compression
  - 500√2 N, tension
  - 250√2 N, tension
answer: C
explanation: >-
  Only AD can balance the vertical reaction. It must pull A upward, so it is in tension, and F sin 45° = 500 gives F =
  500√2 N. Picking out the zero-force members first is what leaves this one unknown.
