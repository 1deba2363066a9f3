topic: indeterminacy
level: 1
question: >-
  A stable plane truss has 16 members, 8 joints and 3 reactions. Which describes it?
options:
  - Statically determinate
  - Statically indeterminate, but kinematically determinate
  - Statically and kinematically indeterminate
  - Statically determinate, but kinematically indeterminate
answer: C
printed: C
explanation: >-
  It has $m + r − 2j$ = 16 + 3 − 16 = 3 redundants. Its joints have $2j − r$ = 13 unknown movements. Neither count is
  zero.
