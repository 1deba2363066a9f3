topic: indeterminacy
level: 2
question: A plane frame stands on one fixed support and two pins. Its members form four closed loops, not counting those closed by the ground. One internal hinge joins two members, and all other joints are rigid. What is its degree of static indeterminacy?
options: ["14", "15", "16", "11"]
answer: B
explanation: The 7 reactions give 7 − 3 = 4 redundants, and the loops give 3 × 4 = 12. The hinge releases 2 − 1 = 1 moment. The degree is 4 + 12 − 1 = 15.
