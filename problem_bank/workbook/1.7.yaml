topic: indeterminacy
level: 2
question: >-
  A rigid-jointed plane frame has two fixed supports and one pin. Its members form two closed loops, not counting
  those closed by the ground. Four sliding connections in its members each release one force. What is its degree of
  static indeterminacy?
options:
  - '11'
  - '3'
  - '9'
  - '7'
answer: D
explanation: >-
  The 3 + 3 + 2 = 8 reactions give 5 redundants, and the two loops give 6. Each sliding connection adds one equation,
  because one force is known to be zero there. The degree is 5 + 6 − 4 = 7.
