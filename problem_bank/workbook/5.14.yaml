topic: energy
level: 2
question: >-
  On a linearly elastic beam, a load $W_1$ alone at point 1 deflects point 2 by $δ_2$. A load $W_2$ alone at point 2
  deflects point 1 by $δ_1$. What is $δ_1/δ_2$?
options:
  - $W_1/W_2$
  - '1'
  - $W_2/W_1$
  - $(W_2/W_1)^2$
answer: C
explanation: >-
  By Betti's theorem, each load does the same work in moving through the deflection that the other causes. So $W_1 δ_1
  = W_2 δ_2$, and the ratio is $W_2/W_1$.
