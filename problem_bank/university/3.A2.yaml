topic: cables
level: 1
question: What is the only kind of internal force that a perfectly flexible cable carries?
answer: Axial tension.
keywords: [[tension, tensile, pull]]
explanation: A cable has no stiffness in bending and goes slack if pushed. It takes up the shape in which tension along its length balances the loads.
