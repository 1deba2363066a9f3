topic: trusses
level: 1
question: >-
  A member of a determinate truss carries no force under the dead load. May it be left out?
options:
  - Yes, since it only adds weight
  - Yes, provided that it is not a chord
  - No, because it carries the largest secondary stress
  - No, because other loads may stress it and the truss needs it for stability
answer: D
explanation: >-
  The force is zero for that one loading only. Wind, an earthquake or a moving load can put force in the member, and
  it may also brace a strut against buckling. A determinate truss with any member removed is a mechanism.
