topic: cables
level: 2
question: A light cable carries vertical loads. At any point, what does its horizontal tension times its depth below the chord joining the supports equal?
options:
  - The bending moment at that point of a simple beam with the same span and loads
  - The shear at that point of a simple beam with the same span and loads
  - The bending moment at that point of a fixed beam with the same span and loads
  - Zero, because a cable cannot bend
answer: A
explanation: The moment in the cable is zero, so the moment of the horizontal tension must cancel the simple beam's moment. This is the general cable theorem, and it holds for supports at different levels too. For a uniform load it gives $H = wL^2/8d$.
