topic: energy
level: 1
question: >-
  A uniform bar stores strain energy $U_1$ under a pull $W_1$ alone, and $U_2$ under a pull $W_2$ alone. It stores $U$
  when both act together. Which is true?
options:
  - $U = U_1 + U_2$
  - $U > U_1 + U_2$
  - $U < U_1 + U_2$
  - $U = U_1 − U_2$
answer: B
erratum: >-
  The paper prints the same option as both A and D. Option D has been replaced here.
explanation: >-
  Strain energy is $W^{2}L/2AE$, so it cannot be superposed. Squaring $W_1 + W_2$ gives the two separate energies and an
  extra $W_{1}W_{2}L/AE$, which is positive.
