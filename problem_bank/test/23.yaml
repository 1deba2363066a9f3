topic: moment-distribution
level: 1
question: >-
  Four members of the same length and $EI$ are rigidly joined at B, which can turn but not move. End A is free, C is
  fixed, and D and E are pinned. What are the distribution factors of BA, BC and BD?
options:
  - "0, 0.4, 0.6"
  - "0, 0.3, 0.7"
  - "0, 0.4, 0.3"
  - None of these
answer: C
printed: C
explanation: >-
  In units of $I/L$, the stiffnesses are 0 for the overhang BA, 1 for BC, and 3/4 each for BD and BE. Dividing by
  their sum, 2.5, gives 0, 0.4, 0.3 and 0.3.
