topic: influence-lines
level: 2
question: >-
  A train of loads crosses a symmetrical three-hinged arch of span 20 m and rise 4 m. The thrust is greatest with the
  20 kN wheel on the crown and the rest of the train on one half. The vertical reaction under the other half is then
  12.5 kN. What is that thrust?
options:
  - "25 kN"
  - "62.5 kN"
  - "31.25 kN"
  - "12.5 kN"
answer: C
explanation: >-
  The influence line for thrust peaks at the crown, which is why the heavy wheel goes there. Moments about the crown
  hinge for the unloaded half give $4H$ = 12.5 × 10, so $H$ = 31.25 kN. The 20 kN wheel alone would give $WL/4h$ = 25
  kN.
