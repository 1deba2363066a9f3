topic: arches
level: 1
question: >-
  Consider an arch. (a) A section carries only shear and moment. (b) Arching reduces the bending moment in the span.
  (c) With two hinges it is indeterminate to the first degree. (d) A section carries shear, moment and normal thrust.
  Which of these are true?
options:
  - a, b, c and d
  - a, b and c
  - b, c and d
  - a, c and d
answer: C
printed: C
explanation: >-
  The supports push inward, which adds a normal thrust at every section and takes $Hy$ off the beam moment. A
  two-hinged arch has four reactions and three equations of equilibrium.
