topic: arches
level: 1
question: >-
  At a section of an arch the axis rises at $α$ to the horizontal. The forces on the part to its left add up to $H$ to
  the right and $V$ upward. What is the normal thrust at the section?
options:
  - $H$ sin $α$ + $V$ cos $α$
  - $H$ cos $α$ + $V$ sin $α$
  - $V$ cos $α$ − $H$ sin $α$
  - $H$ cos $α$ − $V$ sin $α$
answer: B
erratum: >-
  The solution offers $V$ sin $α$ − $H$ cos $α$ as a second form of the radial shear. The sine and cosine are swapped:
  it is $V$ cos $α$ − $H$ sin $α$.
explanation: >-
  The normal thrust is the component along the tangent, $H$ cos $α$ + $V$ sin $α$. The component across the tangent is
  the radial shear, $V$ cos $α$ − $H$ sin $α$.
