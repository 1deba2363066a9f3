topic: moment-distribution
level: 1
question: >-
  Which of these definitions from moment distribution are right?
options:
  - The carry-over factor is the moment induced at the far end divided by the moment applied at the near end
  - The carry-over factor is the moment applied at the near end divided by the moment induced at the far end
  - The stiffness factor is the moment that turns the end of a member through one radian
  - The distribution factor is the share of a joint's moment that one member takes
answer: [A, C, D]
erratum: >-
  The solution defines the carry-over factor upside down, as applied moment over induced moment. That would make it 2
  rather than 1/2.
explanation: >-
  A uniform member with a fixed far end has a stiffness of $4EI/L$ and a carry-over factor of 1/2. Its distribution
  factor is its stiffness over the sum of those at the joint, so the factors at a joint add up to 1.
