topic: influence-lines
level: 2
question: >-
  A beam ABCDE rests on simple supports at A, C and D. It has an internal hinge at B and a free end at E. Which
  statements about the influence line for the upward reaction at C are true?
options:
  - It is zero at A and at D
  - Its greatest ordinate is at C
  - It is straight from B to E
  - It is negative between D and E
answer: [A, C, D]
explanation: >-
  By Müller-Breslau's principle, remove support C and lift that point by 1. BCDE turns about D as one straight piece,
  so B rises by more than 1 and E drops. AB turns about A to follow the hinge. The peak is therefore at B.
