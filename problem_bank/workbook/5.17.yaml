topic: energy
level: 1
question: >-
  An indeterminate, linearly elastic structure on unyielding supports carries loads. Of all the values of a redundant
  reaction R that satisfy equilibrium, which is the true one?
options:
  - The one that makes the strain energy zero
  - The one that makes the strain energy greatest
  - The one that makes the strain energy least
  - The one that shares the strain energy equally between the members
answer: C
explanation: >-
  ∂U/∂R is the movement of the support along R, which is zero if it does not yield. U is a quadratic in R that curves
  upward, so this is a minimum: the theorem of least work. If the support moves, ∂U/∂R equals that movement instead.
