topic: indeterminacy
level: 1
question: >-
  In a plane frame, m members meet at an internal hinge. How many extra equations does the hinge give?
options:
  - m − 1
  - m
  - m + 1
  - 2m − 3
answer: A
explanation: >-
  All m end moments are zero. Moment equilibrium of the joint already says that they add up to zero, so only m − 1 of
  these conditions are new. Put another way, m − 1 members can each turn relative to the remaining one.
