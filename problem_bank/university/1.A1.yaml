topic: indeterminacy
level: 1
question: A rigid plane structure has two fixed supports and one pinned support. It has no internal hinge, and its members form no closed loop. What is its degree of static indeterminacy?
answer: Five.
keywords: [["5", five]]
explanation: The supports give 3 + 2 + 3 = 8 reactions. Equilibrium gives three equations, which leaves 5 redundants.
