topic: influence-lines
level: 2
question: >-
  Wheels of 80, 60, 100, 120 and 40 kN, listed from left to right, cross a simple span AB of 40 m. They are close
  enough together to stay on the span near C, which is 15 m from A. Which wheel stands at C when the moment there is
  greatest?
options:
  - The 120 kN wheel
  - The 100 kN wheel
  - The 60 kN wheel
  - The 40 kN wheel
answer: B
explanation: >-
  The critical wheel is the one that changes which side has the greater average load as it crosses C. With the 100 kN
  wheel just left of C, 240/15 exceeds 160/25. With it just right of C, 140/15 is less than 260/25.
