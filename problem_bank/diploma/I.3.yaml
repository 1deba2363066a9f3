topic: columns
level: 1
question: >-
  What is the core of a solid circular section of diameter $d$?
options:
  - A central circle of diameter $d/4$
  - A central circle of diameter $d/3$
  - A central circle of diameter $d/8$
  - A central circle of diameter $d/2$
answer: A
explanation: >-
  There is no tension while the bending stress $Pe/Z$ is at most the direct stress $P/A$. So $e$ may reach $Z/A = d/8$
  in any direction, which marks out a circle of diameter $d/4$.
