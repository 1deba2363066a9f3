topic: influence-lines
level: 1
question: >-
  A symmetrical three-hinged arch has span $L$ and rise $h$. What is the influence line for its horizontal thrust?
options:
  - A parabola with a peak of $L/4h$ at the crown
  - A rectangle of height $L/8h$
  - A triangle with a peak of $L/4h$ at the crown
  - A triangle with a peak of $L/2h$ at the crown
answer: C
explanation: >-
  With the unit load at $x$ on the left half, moments about the crown for the right half give $H = x/2h$. On the right
  half, $H = (L − x)/2h$. These straight lines meet at the crown, where $H = L/4h$.
