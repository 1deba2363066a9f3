topic: matrix-methods
level: 1
question: >-
  Statement I: the leading diagonal of a flexibility matrix is positive. Statement II: a force acting alone on a
  stable structure moves its own point in the sense of that force. Which is right?
options:
  - Both are true, and II explains I
  - Both are true, but II does not explain I
  - I is true and II is false
  - I is false and II is true
answer: A
explanation: >-
  A diagonal entry is the movement along a unit force at its own coordinate. The force stores strain energy, so that
  movement is positive. Movements at the other coordinates may go either way.
