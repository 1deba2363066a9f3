topic: matrix-methods
level: 2
question: For its two end moments, a beam element has the flexibility matrix $L/6EI$ times [2, −1; −1, 2]. What is the first diagonal entry of its stiffness matrix?
options:
  - $3EI/L$
  - $4EI/L$
  - $2EI/L$
  - $6EI/L$
answer: B
explanation: The stiffness matrix is the inverse of the flexibility matrix, which here is $EI/L$ times [4, 2; 2, 4]. The reciprocal of the single entry $L/3EI$ is $3EI/L$, the stiffness with the far end free to turn. So $k = 1/f$ holds entry by entry only when the coordinates are not coupled.
