topic: matrix-methods
level: 1
question: >-
  The coordinates 1 and 2 of a structure are rotations. A unit rotation at 1, with 2 held, needs a moment of $0.5EI$
  at 2. What moment is needed at 1 for a unit rotation at 2, with 1 held?
options:
  - $EI$
  - $−0.5EI$
  - $0.25EI$
  - $0.5EI$
answer: D
explanation: >-
  The coefficient $k_{ij}$ is the force at $i$ for a unit movement at $j$ alone. So the first moment is $k_{21}$ and
  the second is $k_{12}$. By the reciprocal theorem they are equal.
