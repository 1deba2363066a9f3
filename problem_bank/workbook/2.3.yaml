topic: indeterminacy
level: 2
question: >-
  A plane frame has 11 members and 7 free rigid joints. Its supports are one fixed end, one pin, one roller, and one
  that slides horizontally but cannot turn. What is its kinematic indeterminacy, first with axial deformation and then
  without? Each member's fixed length is an independent condition.
options:
  - 21 and 10
  - 25 and 14
  - 24 and 13
  - 26 and 15
answer: B
explanation: >-
  The rigid joints have 7 × 3 = 21 freedoms. The pin adds a rotation, the roller a rotation and a slide, and the
  sliding support a slide, which makes 25. Eleven members that keep their length remove 11, and leave 14.
