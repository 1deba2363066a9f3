topic: indeterminacy
level: 2
question: >-
  A braced plane frame has two free rigid joints, one fixed support and two pinned supports. Two members are hinged
  separately to the first pin, and one to the second. If the members keep their lengths, neither free joint can
  translate. Find the kinematic indeterminacy, both with and without axial deformation.
answer: 9 with axial deformation, and 5 without.
keywords: [['9', nine], ['5', five]]
explanation: >-
  The rigid joints have 2 × 3 = 6 freedoms. The first pin allows two separate rotations and the second allows one,
  which makes 9. Without axial deformation the four translations go, and the five rotations remain. No more than four
  can be removed, however many members brace the joints.
