topic: indeterminacy
level: 2
question: A plane truss tower has 15 members, 8 joints and 4 reaction components. Which of these are true?
options:
  - Its external static indeterminacy is 1
  - Its internal static indeterminacy is 3
  - Its total static indeterminacy is 3
  - Its kinematic indeterminacy is 12
answer: [A, C, D]
explanation: Externally 4 − 3 = 1 reaction is redundant, and internally 15 − (2 × 8 − 3) = 2 members are, which makes 3. Each joint can move in two directions and the supports prevent four of those movements, leaving 16 − 4 = 12.
