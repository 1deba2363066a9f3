topic: finite-elements
level: 2
question: A two-node bar element has length $L$, area $A$ and modulus $E$. Its displacement is taken as $u = a_0 + a_1 x$, with $x$ from node 1. Derive its shape functions and stiffness matrix. Which of these are right?
options:
  - The stiffness matrix is $AE/L$ times [2, 1; 1, 2]
  - The strain varies linearly from node 1 to node 2
  - The stiffness matrix is $AE/L$ times [1, −1; −1, 1]
  - $N_1 = x/L$ and $N_2 = 1 − x/L$
  - $N_1 = 1 − x/L$ and $N_2 = x/L$
answer: [C, E]
explanation: Putting $u = u_1$ at $x = 0$ and $u = u_2$ at $x = L$ gives $u = (1 − x/L)u_1 + (x/L)u_2$. The strain is the constant $(u_2 − u_1)/L$, so B = [−1/L, 1/L]. Integrating $B^T E B$ over the volume $AL$ gives the stiffness matrix.
