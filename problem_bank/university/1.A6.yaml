topic: indeterminacy
level: 1
question: A pin-jointed plane frame has $m$ members, $j$ joints and $r$ reactions. What is its total degree of static indeterminacy?
options:
  - $m + r − 3j$
  - $m + r − 2j$
  - $3m + r − 3j$
  - $2j − r$
answer: B
erratum: The notes give m = 2j − 3 as the internal indeterminacy. That is the number of members in a perfect frame; the indeterminacy is m − (2j − 3).
explanation: There are $m + r$ unknown forces and two equations at each joint. The total is the external part, $r − 3$, plus the internal part, $m − (2j − 3)$.
