topic: moment-distribution
level: 2
question: >-
  A portal has fixed feet and a level, uniform beam under a uniform downward load. The left column is 3 m high with
  rigidity $2EI$. The right one is 2 m high with rigidity $EI$. Which way does the beam sway?
options:
  - To the right
  - To the left
  - It does not sway, as the load is vertical
  - It depends on the size of the load
answer: B
explanation: >-
  Hold the beam against sway. Each column then pushes it inward with a shear $6EIθ/h^2$, which is $1.33EIθ$ on the
  left and $1.5EIθ$ on the right. The right joint also turns further, as its column has the smaller $EI/h$. So the
  right column pushes harder, and the released beam moves left.
