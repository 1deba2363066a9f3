topic: force-methods
level: 2
question: >-
  Clapeyron's theorem links the moments at three successive supports of a continuous beam. How is it applied at a
  fixed end?
options:
  - The moment at that end is taken as zero
  - An imaginary span of zero length is added beyond that end
  - The end span is taken as three quarters of its length
  - The moment at that end is taken as $wL^2/12$
answer: B
explanation: >-
  For constant $EI$ and sagging moments, $M_{A}L_1 + 2M_B(L_1 + L_2) + M_{C}L_2 = −6a_{1}x_1/L_1 − 6a_{2}x_2/L_2$. Each $a$ is
  the area of a free moment diagram, and $x$ is its centroid's distance from the outer support. A span of zero length
  cannot bend, so it holds the end level and gives the extra equation needed.
