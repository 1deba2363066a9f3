topic: matrix-methods
level: 1
question: >-
  Which statements about the flexibility matrix of a stable, linear elastic structure are true?
options:
  - Its entries are movements caused by unit forces
  - It is square and symmetric
  - Every entry is positive
  - Every entry on its leading diagonal is positive
answer: [A, B, D]
explanation: >-
  Entry $f_{ij}$ is the movement at $i$ under a unit force at $j$, and the reciprocal theorem makes it equal to
  $f_{ji}$. A force does positive work on its own movement, so the diagonal is positive. The other entries may have
  either sign.
