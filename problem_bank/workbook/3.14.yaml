topic: trusses
level: 1
question: >-
  Why does the method of joints, in a plane truss, look for a joint with no more than two unknown forces?
options:
  - A joint gives only two independent equations of equilibrium
  - No more than two members at a joint can carry force
  - The third equation is kept for finding the reactions
  - A joint with three unknown forces makes the truss indeterminate
answer: A
explanation: >-
  All the forces at a joint pass through one point, so taking moments tells nothing new. Only ΣH = 0 and ΣV = 0
  remain, and they give two unknowns.
