topic: force-methods
level: 1
question: In the flexibility method, what is the primary structure?
options:
  - The stable, determinate structure left when the redundants are released
  - The structure with every joint locked against movement
  - The mechanism left when one more restraint than the redundants is released
  - The given structure with its loads taken off
answer: A
explanation: Statics alone can solve the primary structure, both under the loads and under a unit value of each redundant. The redundants are then chosen to close the gaps at the releases. Locking the joints is the first step of the stiffness method.
