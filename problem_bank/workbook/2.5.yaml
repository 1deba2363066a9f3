topic: indeterminacy
level: 2
question: >-
  A plane frame of 7 members stands on a fixed support, a pin and a roller. It has three free rigid joints, a hinge
  between two members, and a connection between two members that lets them slide past each other horizontally. Find
  its kinematic indeterminacy, both with and without axial deformation. Each member's fixed length is an independent
  condition.
answer: 20 with axial deformation, and 13 without.
keywords: [['20', twenty], ['13', thirteen]]
explanation: >-
  The rigid joints have 3 × 3 = 9 freedoms. The hinge has 4, with its second rotation, and the sliding connection has
  4, with its second horizontal movement. The pin adds 1 and the roller 2, which makes 20. Seven members that keep
  their length leave 13.
