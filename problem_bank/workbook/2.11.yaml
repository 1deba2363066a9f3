topic: indeterminacy
level: 1
question: >-
  A stable plane truss has 6 joints, 9 members and 3 reactions. Which description fits it?
options:
  - Statically and kinematically determinate
  - Statically determinate, and kinematically indeterminate to degree 9
  - Statically determinate, and kinematically indeterminate to degree 12
  - Statically indeterminate to degree 3, and kinematically to degree 9
answer: B
explanation: >-
  The unknown forces match the equations: m + r − 2j = 9 + 3 − 12 = 0. The unknown joint movements number 2j − r = 9.
  The two counts measure different things, so one can be zero while the other is large.
