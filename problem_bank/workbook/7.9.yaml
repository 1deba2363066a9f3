topic: slope-deflection
level: 2
question: >-
  A portal ABCD has fixed feet A and D, and columns 5 m high. Its only horizontal load is 10 kN to the left, halfway
  up AB. The end moments of AB are 15 and 10 kN m, and $M_{CD}$ is 20 kN m, all clockwise. What is $M_{DC}$?
options:
  - 20 kN m clockwise
  - Zero
  - 45 kN m anticlockwise
  - 20 kN m anticlockwise
answer: D
explanation: >-
  Moments about B for column AB give $5H_A$ = 15 + 10 + 10 × 2.5, so $H_A$ = 10 kN to the right. That balances the
  whole load, and leaves no shear in CD. Its two end moments must then cancel.
