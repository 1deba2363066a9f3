topic: plastic
level: 1
question: >-
  In plastic theory, how does the strain vary through the depth of a beam that has partly yielded?
options:
  - Linearly
  - Linearly in the elastic core, and not at all outside it
  - As a parabola
  - It is constant on each side of the neutral axis
answer: A
explanation: >-
  Plane sections are taken to stay plane whether or not the material yields, so strain is proportional to distance
  from the neutral axis. It is the stress that stops growing at yield.
