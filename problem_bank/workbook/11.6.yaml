topic: matrix-methods
level: 1
question: >-
  A stable structure has two independent joint movements. What is the size of its stiffness matrix?
options:
  - 1 × 1
  - 2 × 1
  - 2 × 2
  - It depends on the number of redundants
answer: C
explanation: >-
  The matrix has a row and a column for each degree of freedom, so its order is the kinematic indeterminacy. The
  redundants set the order of the matrix in the flexibility method.
