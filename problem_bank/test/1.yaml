topic: basics
level: 1
question: >-
  Consider a statically determinate structure. (a) Equilibrium alone is enough to analyse it. (b) A change of
  temperature stresses it. (c) Its bending moments do not depend on its material or cross-sections. Which of these are
  true?
options:
  - a, b and c
  - a and b
  - a and c
  - b and c
answer: C
printed: C
explanation: >-
  Equilibrium fixes every force, and its equations contain neither $E$ nor $I$. The structure is free to expand, so a
  change of temperature moves it without stressing it.
