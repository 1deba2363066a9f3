topic: indeterminacy
level: 1
question: A beam with one internal hinge carries only vertical load. Leaving out horizontal reactions, it has four unknown reactions. What is its degree of static indeterminacy?
options: ["0", "1", "2", "3"]
answer: B
explanation: ΣV = 0 and ΣM = 0 leave 4 − 2 = 2 reactions. The hinge joins two members, so it gives 2 − 1 = 1 more equation, and the degree is 1.
