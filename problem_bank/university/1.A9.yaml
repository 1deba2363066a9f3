topic: basics
level: 1
question: Which conditions must the elastic analysis of any structure satisfy?
options:
  - Equal strain energy in all members
  - Equal numbers of reactions and equations of equilibrium
  - Equilibrium of forces
  - Compatibility of displacements
  - The force-displacement relations of the members
answer: [C, D, E]
explanation: "The forces must balance, the deformed members must fit each other and the supports, and each member's deformation must match its force. Reactions and equations need not be equal in number: an indeterminate structure may have more reactions."
