topic: cables
level: 2
question: A suspension cable of span $L$ and central dip $d$ has a horizontal pull $H$. What equivalent uniform load do its hangers exert on the stiffening girder?
options:
  - $4Hd/L^2$
  - $8HL/d^2$
  - $8Hd/L^2$
  - $Hd/8L^2$
answer: C
erratum: The notes answer with the cable's tension, T = √(H² + V²). The equivalent uniform load is 8Hd/L².
explanation: The cable stays a parabola, so the hangers pull evenly with some $w_e$. Moments about the lowest point give $Hd = w_e L^2/8$. Each end of the cable then has a vertical pull of $w_e L/2$.
