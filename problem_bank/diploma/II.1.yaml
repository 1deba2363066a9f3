topic: columns
level: 1
question: >-
  A long column has length $L$ and rigidity $EI$. Which of these Euler loads are right for their end conditions?
options:
  - "Both ends pinned: $π^{2}EI/L^2$"
  - "One end fixed and the other free: $π^{2}EI/2L^2$"
  - "Both ends fixed: $4π^{2}EI/L^2$"
  - "One end fixed and the other pinned: about $2π^{2}EI/L^2$"
answer: [A, C, D]
erratum: >-
  The solution's table keeps the effective length in formulas that already have the factors 1/4, 4 and 2, so it counts
  the end conditions twice. Those formulas need the actual length.
explanation: >-
  Euler's load is $π^{2}EI$ over the square of the effective length. In the order given, the effective lengths are $L$,
  $2L$, $L/2$ and about $L/√2$. So a column that is fixed at one end and free at the other carries $π^{2}EI/4L^2$.
