topic: matrix-methods
level: 2
question: Which of these are true of stiffness matrices of linear elastic structures?
options:
  - They are symmetric
  - That of an element with no supports is singular
  - That of a stable, supported structure is singular
  - The entries in every column always add up to zero
answer: [A, B]
erratum: The notes give a zero determinant and zero column sums as general properties. The first holds only before supports are applied, and the second fails for a beam, whose columns mix forces and moments.
explanation: Symmetry follows from the reciprocal theorem. A free element can move as a rigid body with no force, so its determinant is zero; enough supports remove that. Each column of a free element is a set of forces in equilibrium, but that makes a plain sum of zero only in cases such as a bar.
