topic: influence-lines
level: 1
question: >-
  The influence line for a member of a bridge truss is a triangle with a base of 18 m and a peak of 1, tension being
  positive. It is zero elsewhere. The deck carries uniform dead and live loads that total 30 kN/m, and both can cover
  the whole span. What is the design force in the member?
options:
  - "540 kN tension"
  - "270 kN compression"
  - "270 kN tension"
  - "135 kN tension"
answer: C
explanation: >-
  The force from a uniform load is its intensity times the area of the influence line under it. The area is 18 × 1/2 =
  9 m, so the force is 30 × 9 = 270 kN, in tension.
