topic: energy
level: 1
question: >-
  A linearly elastic beam has strain energy U, deflection y and bending moment M, and carries a point load W. Signs
  apart, what do ∂U/∂W, dy/dx, EI d²y/dx² and dM/dx give, in order?
options:
  - Slope; deflection; bending moment; shear force
  - Deflection; slope; bending moment; shear force
  - Deflection; slope; shear force; load intensity
  - Shear force; slope; bending moment; deflection
answer: B
explanation: >-
  By Castigliano's theorem, ∂U/∂W is the deflection at W, in its direction. The first derivative of the deflection is
  the slope, and the second is the curvature M/EI. The moment changes along the beam at a rate equal to the shear.
