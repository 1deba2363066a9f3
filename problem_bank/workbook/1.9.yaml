topic: indeterminacy
level: 2
question: >-
  A plane frame has a fixed support, a pin and a linear spring. Its members form two closed loops, not counting those
  closed by the ground. One connection releases a horizontal force. At two other places a column is pinned to a beam
  that runs on unbroken. What is the degree of static indeterminacy?
options:
  - '4'
  - '6'
  - '5'
  - '9'
answer: B
explanation: >-
  The spring gives one reaction, so there are 3 + 2 + 1 = 6, of which 3 are redundant. The loops add 6. A column
  pinned to an unbroken beam loses only its own end moment, so there are 1 + 1 + 1 = 3 releases. The degree is 3 + 6 −
  3 = 6.
