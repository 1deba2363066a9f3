topic: moment-distribution
level: 1
question: >-
  Uniform members DA, DB and DC meet at a rigid joint D that can only turn. Each has a distribution factor of 1/3, and
  A is fixed. An overhang of length $L$ is also joined at D, with a load $P$ across its tip. How large is the moment
  at A?
options:
  - $PL/3$
  - $PL/8$
  - $PL/6$
  - $PL/2$
answer: C
explanation: >-
  The overhang puts a moment $PL$ on the joint and has no stiffness to resist it. DA takes a third, and half of that
  carries over to the fixed end: $PL/6$.
