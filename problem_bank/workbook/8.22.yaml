topic: plastic
level: 1
question: >-
  Statement I: a solid circle has a smaller shape factor than a rectangle. Statement II: a circle has more of its area
  near the neutral axis than a rectangle has. Which is right?
options:
  - Both are true, and II explains I
  - Both are true, but II does not explain I
  - I is true and II is false
  - I is false and II is true
answer: D
explanation: >-
  Area near the neutral axis is lightly stressed at first yield, and so adds to the reserve of strength. A circle
  therefore has the larger shape factor: about 1.7, against 1.5.
