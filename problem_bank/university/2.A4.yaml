topic: indeterminacy
level: 2
question: A propped cantilever is fixed at A and rests on a roller at B. With joints at A and B only, how many degrees of freedom has it?
options:
  - 1 if it can change length, and 0 if it cannot
  - 3 if it can change length, and 2 if it cannot
  - 1, whether or not it can change length
  - 2 if it can change length, and 1 if it cannot
answer: D
erratum: The notes' example works out r − e = 4 − 3 = 1. That is the static indeterminacy; degrees of freedom are counted from the movements of the joints.
explanation: The degrees of freedom, or kinematic indeterminacy, are the independent joint movements. A has none. B can turn, and can slide if the beam stretches. Four reactions less three equations gives the static indeterminacy, which is a different count.
