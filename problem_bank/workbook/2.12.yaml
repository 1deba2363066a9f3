topic: indeterminacy
level: 2
question: >-
  A plane frame of 10 members stands on fixed supports. It has three free rigid joints, and four more joints that each
  have one release. What is its kinematic indeterminacy if axial deformation is neglected? Each member's fixed length
  is an independent condition.
options:
  - '15'
  - '25'
  - '11'
  - '21'
answer: A
explanation: >-
  A rigid joint has three freedoms, and a release adds a fourth. That makes 3 × 3 + 4 × 4 = 25. Ten members that keep
  their length remove 10, and leave 15.
