topic: indeterminacy
level: 1
question: >-
  A stable plane structure with no closed loop has one fixed support, two rollers and one internal release, such as a
  hinge between two members. What is its degree of static indeterminacy?
options:
  - '0'
  - '1'
  - '2'
  - '3'
answer: B
explanation: >-
  There are 3 + 1 + 1 = 5 reactions. Equilibrium gives three equations and the release gives a fourth, so one reaction
  is redundant.
