topic: indeterminacy
level: 1
question: The supports of a plane truss give four reaction components. What is its external static indeterminacy?
options: ["0", "2", "1", "4"]
answer: C
explanation: The truss as a whole has three equations of equilibrium, so 4 − 3 = 1 reaction is redundant. The number of bars affects only the internal indeterminacy.
