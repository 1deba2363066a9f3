topic: indeterminacy
level: 1
question: >-
  Two members of a plane frame meet at an internal hinge. Allowing for axial deformation, what degrees of freedom does
  that joint have?
options:
  - Two translations only
  - Two translations and one rotation
  - Two translations and two rotations
  - Four translations and two rotations
answer: C
explanation: >-
  The pin makes the two ends move together, horizontally and vertically. It lets each end turn by its own amount, so
  there are four freedoms, one more than at a rigid joint.
