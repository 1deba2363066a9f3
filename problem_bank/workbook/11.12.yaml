topic: matrix-methods
level: 2
question: >-
  One structure is analysed by the stiffness method and by the flexibility method. Which statements about the matrices
  that must be inverted are true?
options:
  - They always have the same order
  - The stiffness matrix has a row for each unknown joint movement
  - The flexibility matrix has a row for each redundant
  - Each is always the inverse of the other
answer: [B, C]
explanation: >-
  Their orders are the kinematic and the static indeterminacy, which usually differ. A stiffness matrix and a
  flexibility matrix are inverses only when they belong to the same structure and the same coordinates.
