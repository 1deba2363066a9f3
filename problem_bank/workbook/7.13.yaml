topic: slope-deflection
level: 2
question: >-
  Statement I: moment distribution, slope deflection and Kani's method are all displacement methods. Statement II:
  moment distribution reaches the end moments without working out the joint rotations. Which is right?
options:
  - Both are true, and II explains I
  - Both are true, but II does not explain I
  - I is true and II is false
  - I is false and II is true
answer: B
explanation: >-
  All three enforce equilibrium at joints whose movements are unknown, and that makes them displacement methods.
  Moment distribution does so by repeated balancing, with no rotation written down. That is a feature of its
  arithmetic, and not the reason for its class.
