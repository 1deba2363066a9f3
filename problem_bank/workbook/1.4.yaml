topic: indeterminacy
level: 2
question: >-
  A cantilever truss projects from two pins, one above the other on a wall, with no member between the pins. Two of
  its rectangular panels have both diagonals, and the rest of it is simply triangulated. What is its degree of static
  indeterminacy?
options:
  - '2'
  - '3'
  - '1'
  - '0'
answer: A
explanation: >-
  Two pins give four reactions, one more than the three equations. That extra reaction does the work of the missing
  member between the pins, so the two cancel. Each second diagonal is redundant, which leaves 1 − 1 + 2 = 2.
