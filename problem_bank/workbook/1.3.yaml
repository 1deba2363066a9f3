topic: indeterminacy
level: 1
question: >-
  A stable plane truss has 6 joints, 9 members and 3 reactions. How is it classified?
options:
  - Determinate externally, indeterminate internally
  - Indeterminate externally, determinate internally
  - Determinate both externally and internally
  - Indeterminate both externally and internally
answer: C
explanation: >-
  Externally, r − 3 = 0. Internally, m − (2j − 3) = 9 − 9 = 0. So equilibrium alone gives every reaction and member
  force.
