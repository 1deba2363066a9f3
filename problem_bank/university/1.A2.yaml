topic: indeterminacy
level: 1
question: What does the kinematic indeterminacy, or kinematic redundancy, of a structure count?
options:
  - The reactions beyond those that equilibrium can find
  - The members that could be removed without a collapse
  - The independent joint translations and rotations that are unknown
  - The joint movements that the supports prevent
answer: C
explanation: Under load the joints move and turn. Each independent movement that no support prevents is one unknown of a displacement method. Surplus reactions and members make up the static indeterminacy instead.
