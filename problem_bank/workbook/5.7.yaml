topic: energy
level: 1
question: >-
  A truss carries a load P. Its bar AB, of length L and axial rigidity AE, meets two bars that are in line at an
  unloaded joint with no other member or support. How much strain energy does AB store?
options:
  - $P^2 L/(2AE)$
  - $P^2 L/(AE)$
  - $P^2 L/(4AE)$
  - Zero
answer: D
explanation: >-
  A bar stores $F^2 L/(2AE)$, where F is its own force and not the load on the truss. Resolving across the two bars in
  line shows that AB has no force, so it stores nothing, even though it may move.
