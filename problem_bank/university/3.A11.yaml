topic: cables
level: 1
question: Which are the two usual ways to carry a suspension cable over the top of a tower?
options:
  - Through the girder's central hinge
  - Over a guide pulley
  - On a row of hangers
  - On a saddle that rests on rollers
answer: [B, D]
explanation: A pulley lets the cable slide, so its tension is the same on both sides. A saddle is clamped to the cable and rolls on the tower, so the horizontal pull is the same on both sides.
