topic: indeterminacy
level: 2
question: >-
  A stable plane frame with no closed loop has one fixed support, one pin and one roller. One internal hinge joins
  three members, and another joins two. What is its degree of static indeterminacy?
options:
  - '0'
  - '1'
  - '2'
  - '3'
answer: A
explanation: >-
  The 3 + 2 + 1 = 6 reactions are 3 more than the equations of the whole frame. The hinges release (3 − 1) + (2 − 1) =
  3 moments, so the frame is determinate. Counting each hinge as one release would wrongly give 1.
