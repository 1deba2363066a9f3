topic: indeterminacy
level: 1
question: A beam has eight reaction components and one internal hinge. What is its degree of static indeterminacy under general loading?
options: ["3", "4", "5", "6"]
answer: B
explanation: Equilibrium of the whole beam gives three equations, which leaves 8 − 3 = 5 reactions. The moment at the hinge is zero, which is one more equation, so the degree is 4.
