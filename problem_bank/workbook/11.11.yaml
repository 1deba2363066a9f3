topic: matrix-methods
level: 1
question: >-
  Statement I: the stiffness and flexibility matrices of a linear elastic structure are symmetric. Statement II: the
  entries on the leading diagonal of such a matrix are always equal. Which is right?
options:
  - Both are true, and II explains I
  - Both are true, but II does not explain I
  - I is true and II is false
  - I is false and II is true
answer: C
explanation: >-
  Maxwell's reciprocal theorem gives $f_{12} = f_{21}$, and so $k_{12} = k_{21}$. It says nothing about the diagonal,
  where each entry depends on the members at its own coordinate.
