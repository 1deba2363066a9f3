topic: matrix-methods
level: 2
question: >-
  Consider the stiffness matrix of a linear elastic structure. (a) The coefficient $k_{ji}$ is the force at $j$ for a
  unit displacement at $i$ alone. (b) The matrix is square and symmetric. (c) It can be written for an unstable
  structure as well as a stable one. Which of these are true?
options:
  - a, b and c
  - a and b
  - a and c
  - b and c
answer: A
printed: B
erratum: >-
  The key gives B, rejecting (c). An unstable structure does have a stiffness matrix; what it lacks is the inverse.
explanation: >-
  Statement (a) is the definition, and (b) follows from the reciprocal theorem. Each column is found with every other
  coordinate held, so an unstable structure has a stiffness matrix too; the matrix of an unsupported beam element is
  an example. It is singular, so there is no flexibility matrix.
