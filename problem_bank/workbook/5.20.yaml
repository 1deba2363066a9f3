topic: energy
level: 1
question: >-
  On which principle does the unit load method for deflections rest?
options:
  - The principle of least work
  - The principle of virtual work
  - Saint-Venant's principle
  - The Müller-Breslau principle
answer: B
explanation: >-
  The unit load and the internal forces that balance it are a virtual system. Taken through the real deformations, its
  external work, 1 × δ, equals its internal work, such as ∫Mm dx/EI or ΣPkL/AE.
