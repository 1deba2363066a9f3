topic: arches
level: 2
question: >-
  A three-hinged arch ACB is made of two quarter circles, AC of radius $2R$ and CB of radius $R$, which meet at the
  crown hinge C. A load $W$ acts downward at C. What is the resultant reaction at A?
options:
  - $W/2$, at 45° to the horizontal
  - $W/√3$, at 30° to the horizontal
  - $W/√2$, at 45° to the horizontal
  - $2W/3$, at 60° to the horizontal
answer: C
erratum: >-
  After finding $H = W/2$, the working writes $H$ in place of $W$ and ends with $H/√2$. The resultant is $W/√2$.
explanation: >-
  Each rib is loaded only at its two hinges, so its reaction acts along its chord, which slopes at 45°. Then $V_A = H
  = V_B$, and vertical equilibrium makes each $W/2$. The resultant is $W/√2$.
