topic: matrix-methods
level: 2
question: A rotation matrix turns a member's local axes into the global axes. Which of these are true of it?
options:
  - Its determinant is zero
  - Its inverse is its transpose
  - It is square, with real entries
  - It leaves the origin where it is
  - It is always symmetric
answer: [B, C, D]
explanation: Its entries are direction cosines. It turns vectors about the origin and keeps their lengths, so it is orthogonal, with determinant 1. In a plane it has sin θ on one side of the diagonal and −sin θ on the other.
