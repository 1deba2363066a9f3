topic: moment-distribution
level: 2
question: >-
  A beam AB is deep at A and becomes steadily shallower towards B, which is fixed. A couple turns the end A. What is
  the carry-over factor from A to B?
options:
  - Exactly 1/2
  - More than 1/2
  - Between 0 and 1/2
  - Zero
answer: C
explanation: >-
  The factor is 1/2 only for a uniform member. A flexible part attracts less moment, so less than half reaches the
  shallow end. From the shallow end to a fixed deep end, the factor is more than 1/2.
