topic: matrix-methods
level: 1
question: What are the basic unknowns of the stiffness matrix method?
answer: "The displacements of the joints: their translations and rotations."
keywords: [[displacement, translation, deflection, movement, degrees of freedom, degree of freedom]]
explanation: The equations of joint equilibrium are solved for the displacements first. The member forces are worked out from those afterwards.
