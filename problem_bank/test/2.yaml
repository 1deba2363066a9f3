topic: indeterminacy
level: 1
question: >-
  A pin-jointed plane frame, built up of triangles, has 11 members and 7 joints. What kind of frame is it?
options:
  - Perfect
  - Redundant
  - Deficient
  - None of these
answer: A
printed: A
explanation: >-
  A perfect frame has $m = 2j − 3$ members, suitably arranged. Here 2 × 7 − 3 = 11. More members would make it
  redundant, and fewer would make it deficient.
