topic: indeterminacy
level: 1
question: >-
  A fully triangulated plane truss has 9 joints and 16 members, and stands on a pin and a roller. How is it
  classified?
options:
  - Stable and determinate
  - Stable, and internally indeterminate to degree 1
  - Stable, and externally indeterminate to degree 1
  - Unstable
answer: B
explanation: >-
  Three reactions match the three equations of the whole truss, so it is externally determinate. Nine joints need 2 ×
  9 − 3 = 15 members, so one of the 16 is redundant.
