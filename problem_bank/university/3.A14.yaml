topic: cables
level: 1
question: What does the stiffening girder of a suspension bridge do?
options:
  - It removes the horizontal pull from the cable
  - It carries the uniform dead load in bending, in place of the cable
  - It resists shear and bending from live loads
  - It spreads live loads along the cable, which then keeps its shape
answer: [C, D]
explanation: A bare cable would change shape as a load crossed. The girder passes that load to the hangers as a nearly uniform pull, and carries the difference in shear and bending. The cable takes the uniform dead load directly.
