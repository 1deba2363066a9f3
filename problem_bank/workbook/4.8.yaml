topic: basics
level: 1
question: >-
  Which descriptions fit, in order, moment distribution, slope deflection, Kani's method and the force method?
options:
  - Hardy Cross's method; displacement equations; rotation contributions; flexibility method
  - Rotation contributions; displacement equations; Hardy Cross's method; flexibility method
  - Hardy Cross's method; flexibility method; rotation contributions; displacement equations
  - Flexibility method; Hardy Cross's method; displacement equations; rotation contributions
answer: A
explanation: >-
  Hardy Cross devised moment distribution. Slope deflection writes end moments in terms of joint displacements. Kani's
  method iterates on rotation contributions. The force method's coefficients are displacements per unit force, which
  are flexibilities.
