topic: arches
level: 1
question: A horizontal beam, curved in plan, carries vertical loads. Which of these act on its cross-sections in general?
options:
  - Twisting moment
  - Axial thrust
  - Vertical shear
  - Bending moment about the vertical axis
  - Bending moment about a horizontal axis
answer: [A, C, E]
explanation: The loads lie to one side of the tangent at a section, so they twist it as well as bend and shear it. Axial force and bending in plan would need horizontal loads.
