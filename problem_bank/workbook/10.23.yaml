topic: arches
level: 1
question: >-
  Why can an arch have a smaller section than a simple beam with the same span and vertical loads?
options:
  - The moment of its horizontal thrust cancels much of the beam moment
  - Its vertical reactions are smaller
  - It carries no axial force
  - Its rib is mainly in tension
answer: A
explanation: >-
  At a height $y$ above the supports, the moment in the arch is the beam moment less $Hy$. Most of the load is then
  carried in direct compression, which uses the whole section. Arch dams work in the same way, in plan.
