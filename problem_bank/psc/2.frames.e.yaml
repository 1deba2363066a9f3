topic: indeterminacy
level: 2
question: A plane frame with rigid joints stands on two fixed supports, a pin and a roller. Its members form six closed loops, not counting those closed by the ground. What is its degree of static indeterminacy?
options: ["12", "18", "24", "27"]
answer: C
explanation: There are 3 + 3 + 2 + 1 = 9 reactions, so 9 − 3 = 6 are redundant. Each closed loop adds three internal redundants, 18 in all. The degree is 6 + 18 = 24.
