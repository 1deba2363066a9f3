topic: finite-elements
level: 1
question: Where should nodes be placed in a finite element model of a beam?
options:
  - At every point of contraflexure
  - Only at the supports
  - Where the cross-section changes suddenly
  - Where a spread load changes its intensity
  - Under each concentrated load
answer: [C, D, E]
explanation: The assumed field is smooth within an element, so any sudden change of load, geometry or material belongs at a node. Nothing changes suddenly at a point of contraflexure.
