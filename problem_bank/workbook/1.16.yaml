topic: indeterminacy
level: 1
question: >-
  A plane truss has 6 members and 6 pin joints, and stands on a pin and a roller. How is it classified?
options:
  - Unstable
  - Stable and determinate
  - Stable, and indeterminate to degree 1
  - Stable, and indeterminate to degree 3
answer: A
explanation: >-
  Six joints need 2 × 6 − 3 = 9 members to keep their shape. Three are missing, and there is no spare reaction to
  replace them: m + r − 2j = −3. Parts of the truss can move with no member changing length.
