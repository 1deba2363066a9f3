topic: matrix-methods
level: 1
question: What are the generalised coordinates of a system?
options:
  - A smallest set of independent quantities that fixes its configuration
  - The positions of all its joints before it is loaded
  - The axes along and across each of its members
  - The directions in which its supports give reactions
answer: A
explanation: There is one for each degree of freedom, and they may be translations or rotations. Every other displacement can be written in terms of them.
