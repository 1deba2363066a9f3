topic: trusses
level: 1
question: >-
  In a plane truss, only CB and CD meet at joint C, and they are not in line. At joint B, only BC, BA and one more
  member meet, and no two are in line. Neither joint has a load or a support. What is the force in BA?
options:
  - Zero
  - A tension that depends on the loads elsewhere
  - A compression that depends on the loads elsewhere
  - It cannot be found from equilibrium
answer: A
explanation: >-
  Two forces that are not in line can balance only if both are zero, so CB and CD carry nothing. That leaves two
  members at B, not in line, and the same rule makes both of them zero.
