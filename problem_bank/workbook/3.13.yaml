topic: trusses
level: 1
question: >-
  A section through a truss cuts a chord and two members that meet at joint A, which is 8 m from the chord's line.
  Left of the section act a 50 kN upward reaction, 12 m to the left of A, and a 20 kN downward load, 6 m to the left
  of A. How large is the force in the chord?
options:
  - 75 kN
  - 60 kN
  - 90 kN
  - 30 kN
answer: B
explanation: >-
  Moments about A remove the other two cut members: 50 × 12 − 20 × 6 − 8F = 0, so F = 60 kN. The load turns the left
  part the opposite way to the reaction, so its moment is subtracted.
