topic: indeterminacy
level: 1
question: A rigid plane body is held by three reaction forces. Which arrangements leave it unstable?
options:
  - All three are parallel
  - Two are parallel, on different lines, and the third crosses them
  - Their lines all pass through one point
  - Their lines form a triangle
answer: [A, C]
explanation: Parallel reactions cannot resist a force at right angles to them. Reactions through one point cannot resist a moment about that point. Having three reactions is therefore necessary, but not enough.
