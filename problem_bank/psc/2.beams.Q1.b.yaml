topic: indeterminacy
level: 1
question: A beam with no internal hinge carries only vertical load. Leaving out horizontal reactions, it has three unknown reactions. What is its degree of static indeterminacy?
options: ["0", "1", "2", "3"]
answer: B
explanation: With the horizontal reactions left out, ΣH = 0 must be left out too. That leaves ΣV = 0 and ΣM = 0 for three unknowns, so the degree is 3 − 2 = 1.
