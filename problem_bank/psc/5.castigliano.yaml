topic: energy
level: 1
question: A linearly elastic structure stores strain energy U. What does the partial derivative of U with respect to one of its loads W give?
options: [The stiffness at W, The work done by W, The reaction that W causes, The movement of the point under W in the direction of W]
answer: D
explanation: This is Castigliano's second theorem. For bending it gives $δ = ∫M(∂M/∂W)dx/EI$, and for a truss $δ = ΣPkL/AE$ with $k = ∂P/∂W$. Where no load acts, add a dummy one and set it to zero after differentiating.
