topic: arches
level: 1
question: >-
  A three-hinged arch has level supports A and D, 5 m apart. It carries a vertical load of 40 kN whose resultant is 2
  m from D, measured horizontally. What is the vertical reaction at A?
options:
  - "24 kN"
  - "20 kN"
  - "16 kN"
  - It depends on the rise
answer: C
explanation: >-
  With level supports, the thrust at A passes through D and has no moment about it. The vertical reactions are then
  those of a simple beam: $5V_A$ = 40 × 2, so $V_A$ = 16 kN.
