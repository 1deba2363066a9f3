topic: slope-deflection
level: 3
question: >-
  A portal ABCD has pinned feet A and D, and columns 4 m high. The left column AB carries 10 kN/m to the right over
  its whole height. With clockwise end moments positive, what is $M_{BC} + M_{CB}$?
options:
  - 40 kN m
  - 80 kN m
  - 160 kN m
  - Zero
answer: B
explanation: >-
  The columns give $H_A = (M_{BA} − 80)/4$ and $H_D = M_{CD}/4$. These and the 40 kN of load add up to zero, so
  $M_{BA} + M_{CD}$ = −80 kN m. At each corner, the moment in the beam is equal and opposite to that in the column.
