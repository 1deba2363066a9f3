topic: influence-lines
level: 2
question: >-
  A beam ABCD rests on simple supports at A, B and D, and has an internal hinge at C. What is the influence line for
  the upward reaction at A?
options:
  - A straight line from 1 at A to zero at B, and zero beyond B
  - A straight line from 1 at A through zero at B to a negative peak at C, then straight back to zero at D
  - A smooth curve from 1 at A through zero at B to zero at D
  - A straight line from 1 at A to zero at D
answer: B
explanation: >-
  Remove support A and lift that end by 1. ABC turns about B as one piece, so the hinge C drops, and CD turns about D
  to follow it. The beam is determinate, so both pieces stay straight.
