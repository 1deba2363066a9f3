topic: force-methods
level: 1
question: Which of these methods take redundant forces or moments as their unknowns?
options:
  - Slope deflection
  - Kani's method
  - The column analogy
  - Consistent deformation
  - Clapeyron's three-moment equation
answer: [C, D, E]
explanation: A force method releases the redundants and finds them from compatibility. The flexibility matrix method is another. Slope deflection and Kani's method are displacement methods, based on the rotations and sways of the joints.
