topic: matrix-methods
level: 1
question: Which of these are ways to invert a matrix?
options:
  - Taking the reciprocal of every entry
  - Gauss-Jordan elimination
  - Dividing its adjoint by its determinant
  - Dividing its transpose by its trace
  - Cholesky factorisation, if it is symmetric and positive definite
answer: [B, C, E]
explanation: The adjoint suits a small matrix worked by hand. Elimination, factorisation and partitioning suit larger ones. Reciprocals serve only for the diagonal entries of a diagonal matrix.
