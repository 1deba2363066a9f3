topic: matrix-methods
level: 1
question: The stiffness method is called the displacement method, after its unknowns. It has a third name, after the condition that its equations express. What is that condition?
answer: Equilibrium of the joints.
keywords: [[equilibrium, balance]]
explanation: The effects of the separate joint displacements are added together. Each equation then balances the forces or moments at one coordinate, so it is also called the equilibrium method.
