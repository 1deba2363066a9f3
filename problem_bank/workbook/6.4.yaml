topic: moment-distribution
level: 1
question: >-
  The members that meet at a rigid joint B have rotational stiffnesses that add up to $11EI/L$. The joint cannot move
  sideways or vertically. How far does a couple $M$ at B turn it?
options:
  - $ML/(4EI)$
  - $ML/(11EI)$
  - $ML/(12EI)$
  - $11ML/EI$
answer: B
explanation: >-
  Every member at a rigid joint turns through the same angle $θ$, and takes its own stiffness times $θ$. These moments
  add up to $M$, so $θ$ is $M$ divided by the sum of the stiffnesses.
