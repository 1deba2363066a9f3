topic: slope-deflection
level: 2
question: >-
  A portal ABCD has columns AB and CD, both 4 m high. A is fixed and D is pinned. A force $P$ acts to the right at
  beam level. With clockwise end moments positive, what is the shear equation?
options:
  - $(M_{BC} + M_{CB})/4 + P = 0$
  - $(M_{AB} + M_{BA})/4 + M_{CD}/4 − P = 0$
  - $(M_{AB} + M_{BA})/4 + M_{CD}/4 + P = 0$
  - $M_{BA}/4 + M_{CD}/4 + P = 0$
answer: C
explanation: >-
  Take moments about the top of each column. The reaction at its foot, to the right, is the sum of its end moments
  over its height, and $M_{DC}$ is zero at the pin. The two reactions and $P$ must add up to zero.
