topic: slope-deflection
level: 1
question: >-
  Span BC of a continuous beam is 8 m long and carries 15 kN/m downward. B is its left end, and no support sinks. With
  clockwise positive, what is the slope-deflection equation for $M_{BC}$, in kN m?
options:
  - $0.25EI(2θ_B + θ_C) − 80$
  - $0.25EI(2θ_B + θ_C) + 80$
  - $0.25EI(θ_B + 2θ_C) − 80$
  - $0.25EI(2θ_B + θ_C) − 120$
answer: A
explanation: >-
  The fixed-end moment at the left end is $−wL^2/12$ = −80 kN m. To it add $2EI/L$ = $0.25EI$, times twice the near
  rotation plus the far one.
