topic: indeterminacy
level: 1
question: A plane frame with rigid joints stands on one fixed support and two pins. Its members form four closed loops, not counting those closed by the ground. What is its degree of static indeterminacy?
options: ["16", "12", "8", "19"]
answer: A
explanation: There are 3 + 2 + 2 = 7 reactions, so 7 − 3 = 4 are redundant. The four loops add 3 × 4 = 12 internal redundants. The degree is 16.
