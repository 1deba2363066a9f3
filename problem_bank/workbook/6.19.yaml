topic: moment-distribution
level: 2
question: >-
  A portal sways while its joints B and C are held against rotation. Column AB has height $L$, rigidity $EI$ and a
  fixed foot. Column CD has height $L/2$, rigidity $EI/2$ and a pinned foot. What is $M_{BA}/M_{CD}$?
options:
  - 1/2
  - '2'
  - '4'
  - '1'
answer: D
explanation: >-
  Both tops move by the same $δ$. The fixed column takes $6EIδ/L^2$. The pinned one takes $3(EI/2)δ/(L/2)^2$, which is
  also $6EIδ/L^2$.
