topic: slope-deflection
level: 2
question: >-
  Statement I: adding distributed moments to fixed-end moments, as moment distribution does, follows from the
  slope-deflection equations. Statement II: the slope-deflection method finds the joint movements first, and the end
  moments from them. Which is right?
options:
  - Both are true, and II explains I
  - Both are true, but II does not explain I
  - I is true and II is false
  - I is false and II is true
answer: B
explanation: >-
  A slope-deflection equation is a fixed-end moment plus terms for the movements of the ends. Balancing and carrying
  over build up those same terms, so I is true. II is true too, but it gives only the order of the working in the
  other method.
