topic: basics
level: 1
question: >-
  Which of these are force methods?
options:
  - The theorem of three moments
  - Moment distribution
  - Consistent deformation
  - Slope deflection
answer: [A, C]
explanation: >-
  The three-moment equation solves for support moments, and consistent deformation for redundant forces, both from
  compatibility. Slope deflection solves for joint rotations and sways. Moment distribution solves the same
  equilibrium equations by iteration, so it too is a displacement method.
