topic: influence-lines
level: 2
question: >-
  The end span AB of a compound beam rests on a simple support at A. At B it is hinged to the rest of the beam, which
  is stable by itself. What is the influence line for the reaction at A?
options:
  - "1 all along AB, and zero beyond B"
  - A straight line from 1 at A to zero at B, and negative beyond B
  - A straight line from 1 at A to zero at B, and zero beyond B
  - A curve from 1 at A to zero at the far end
answer: C
explanation: >-
  Remove support A and lift that end by 1. AB turns freely about the hinge, so no force reaches the rest of the beam
  and it does not move. A load beyond the hinge therefore causes no reaction at A.
