topic: basics
level: 1
question: >-
  Which hand method best suits each of these, in order: a multistorey frame; a structure with few redundants; a box
  frame of varying section; a structure with few degrees of freedom?
options:
  - Column analogy; force method; Kani's method; displacement method
  - Kani's method; force method; column analogy; displacement method
  - Kani's method; displacement method; column analogy; force method
  - Force method; Kani's method; displacement method; column analogy
answer: B
explanation: >-
  Kani's iteration takes in the sway of every storey without simultaneous equations. The column analogy suits one
  closed ring, and a varying section only changes the width of the analogous column. Otherwise choose the method with
  fewer unknowns: redundants for the force method, and freedoms for the displacement method.
